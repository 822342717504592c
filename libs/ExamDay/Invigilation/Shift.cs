namespace ExamPlatform.ExamDay;

/// <summary>One duty that a room needs. What it asks of its holder stays with it, whoever it is handed to.</summary>
internal sealed class Shift(StaffedSession session)
{
    public StaffedSession Session { get; } = session;

    public bool NeedsChief { get; set; }

    /// <summary>When set, the shift is there for one of these lecturers to invigilate their own exam.</summary>
    public Workload[]? Lecturers { get; set; }

    public Workload? Holder { get; private set; }

    /// <summary>Its holder had this duty in the previous roster, and gives it up only to cure a shortage.</summary>
    public bool Kept { get; private set; }

    public void AssignTo(Workload? person)
    {
        Holder?.Remove(this);
        Holder = person;
        Kept = person is not null && Session.Had(person);
        person?.Add(this);
    }
}
