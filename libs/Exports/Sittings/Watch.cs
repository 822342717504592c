namespace ExamPlatform.Exports;

/// <summary>A room session as its invigilators need it, accommodations included.</summary>
internal sealed class Watch
{
    private Watch(RoomSession session)
    {
        Session = session;
        Exams = [.. session.Exams];
        Accommodated = [.. Exams.SelectMany(session.Candidates).Where(candidate => candidate.Accommodation is not null)];
        var lengths = Exams.Select(exam => exam.Sitting.When!.Minutes).Concat(Accommodated.Select(one => one.When.Minutes));
        When = session.Lasting(lengths.DefaultIfEmpty(session.Slot.Minutes).Max());
    }

    public RoomSession Session { get; }

    public ExamInRoom[] Exams { get; }

    public Candidate[] Accommodated { get; }

    /// <summary>Until the last candidate is done.</summary>
    public When When { get; }

    public string ExamCodes => string.Join("; ", Exams.Select(exam => exam.Sitting.Exam.Codes()));

    public static Watch[] All(Edition edition) => Array.ConvertAll(RoomSession.All(edition), session => new Watch(session));

    /// <summary>Each invigilator's duties in order of time, by the invigilator's code.</summary>
    public static ILookup<string, Turn> Roster(IEnumerable<Watch> watches) => watches
        .SelectMany(watch => watch.Session.Team.Select(member => (member.Person.Code, Duty: new Turn(watch, member.Chief))))
        .ToLookup(duty => duty.Code, duty => duty.Duty, StringComparer.Ordinal);
}

/// <summary>One invigilator's duty in a room session.</summary>
internal sealed record Turn(Watch Watch, bool Chief)
{
    public string Role => Chief ? "chief" : "invigilator";
}
