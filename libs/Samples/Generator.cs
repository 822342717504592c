namespace ExamPlatform.Samples;

internal sealed record SampleOptions
{
    public const double LeastScale = 0.05;
    public const double GreatestScale = 30;

    public ulong Seed { get; init; } = 1;

    /// <summary>Times UKM's size. Each whole or started unit brings another set of UKM's rooms.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>A Law faculty on its own calendar, within the same totals.</summary>
    public bool WithLaw { get; init; } = true;

    /// <summary>How many invigilators. By default 300 for each set of rooms.</summary>
    public int? Staff { get; init; }

    public double AccommodatedPercent { get; init; } = 2;
}

/// <param name="Students">Who each key stands for.</param>
internal sealed record Sample(Problem Problem, StudentIdentity[] Students);

/// <summary>
/// Makes up a university with the totals, calendar and rooms that the paper gives for UKM. None of it is UKM's data.
/// </summary>
internal static class Generator
{
    private const int Exams = 818;
    private const int Students = 14_047;
    private const int Enrolments = 75_857;
    private const int SeatLimit = 2_400;
    private const int Staff = 300;

    public static Sample Generate(SampleOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Scale, SampleOptions.LeastScale);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Scale, SampleOptions.GreatestScale);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Staff ?? 0, nameof(options.Staff));
        ArgumentOutOfRangeException.ThrowIfLessThan(options.AccommodatedPercent, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.AccommodatedPercent, 100);

        var random = new SampleRandom(options.Seed);
        var sites = (int)Math.Ceiling(options.Scale);
        var curriculum = new Curriculum(Scaled(Exams), options.Scale, options.WithLaw ? sites : 0, random);
        var enrolled = Registration.Enrol(curriculum, Scaled(Students), Scaled(Enrolments), random);
        var identities = enrolled.Select((_, key) => People.Student(key, random)).ToArray();
        var students = People.Accommodate(enrolled, options.AccommodatedPercent, random);
        var slots = Campus.Slots(options.WithLaw);
        var staff = People.Staff(options.Staff ?? (Staff * sites), curriculum.Exams, slots, random);
        var exams = People.WithLecturers(curriculum.Exams, staff, random);
        var problem = new Problem(exams, slots, Campus.Rooms(sites, options.WithLaw, students), students)
        {
            Staff = staff,
            Rules = [new AloneInRoom(curriculum.Isolated) { Source = "isolated exams" }],
            Settings = new() { SeatLimit = SeatLimit * sites, TimeZone = Campus.TimeZone },
            Generated = true,
        };
        return new Sample(problem, identities);

        int Scaled(int total) => (int)Math.Round(total * options.Scale);
    }
}
