namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>One duty that a room needs. What it asks of its holder stays with it, whoever it is handed to.</summary>
internal sealed class Place(Post post)
{
    public Post Post { get; } = post;

    public bool NeedsChief { get; set; }

    /// <summary>When set, the place is there for one of these lecturers to invigilate their own exam.</summary>
    public Rota[]? Lecturers { get; set; }

    public Rota? Holder { get; private set; }

    /// <summary>Its holder had this duty in the previous roster, and gives it up only to cure a shortage.</summary>
    public bool Kept { get; private set; }

    public void HandTo(Rota? person)
    {
        Holder?.Remove(this);
        Holder = person;
        Kept = person is not null && Post.Had(person);
        person?.Add(this);
    }
}
