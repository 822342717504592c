namespace ExamPlatform.Domain;

/// <summary>These apply only to a problem that has staff.</summary>
internal sealed record InvigilationSettings
{
    public int StudentsPerInvigilator { get; init; } = 50;

    public int LeastPerRoom { get; init; } = 1;

    public int DutiesPerDay { get; init; } = 2;

    public OwnExam OwnExam { get; init; } = OwnExam.May;

    /// <summary>In a room with so many candidates.</summary>
    public int NeededFor(int headcount) =>
        headcount == 0 ? 0 : Math.Max(LeastPerRoom, (headcount + StudentsPerInvigilator - 1) / StudentsPerInvigilator);
}

/// <summary>Whether lecturers invigilate in a room where their own exam is sat.</summary>
internal enum OwnExam
{
    May,

    /// <summary>An exam with lecturers on the staff who are available then has one of them in one of its rooms.</summary>
    Must,
    MustNot,
}
