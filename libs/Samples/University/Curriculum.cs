namespace ExamPlatform.Samples;

/// <param name="Core">For each year, the exams that nearly all of its students sit.</param>
/// <param name="Popularity">Its share of the students, relative to other programmes.</param>
internal sealed record Programme(int[][] Core, int[] Electives, int Popularity);

/// <summary>Exactly so many exams, arranged in programmes. Neighbouring programmes make a faculty.</summary>
internal sealed class Curriculum
{
    private const int Years = 3;
    private const int LawYears = 4;
    private const int CorePerYear = 4;
    private const double CoreShare = 0.7;
    private const string General = "General Studies";

    private static readonly string[] CoreTitles = ["Introduction to #", "#", "Advanced #", "Practice of #"];
    private static readonly string[] ElectiveTitles =
        ["Topics in #", "Research Methods in #", "Case Studies in #", "Seminar in #"];

    private readonly List<Exam> exams = [];
    private readonly SampleRandom random;

    public Curriculum(int examCount, double scale, int lawSchools, SampleRandom random)
    {
        this.random = random;
        var shrink = scale / Math.Ceiling(scale);
        var wide = Prospectus.UniversityWide;
        UniversityWide = [.. Enumerable.Range(0, (int)Math.Ceiling(scale) * wide.Length).Select(number => (
            Add(new($"UNI{1001 + number}") { Title = wide[number % wide.Length].Title, Department = General, Minutes = 120 }),
            (int)(wide[number % wide.Length].Students * shrink)))];
        var lawCore = Math.Max(1, (int)Math.Round(CorePerYear * shrink));
        Law = [.. Enumerable.Range(0, lawSchools).Select(school => AddProgramme(Prospectus.Law, school, LawYears, lawCore, 1))];

        var left = examCount - exams.Count;
        var count = Math.Max(1, (int)Math.Round(left * CoreShare / (Years * CorePerYear)));
        var electives = left - (count * Years * CorePerYear);
        var subjects = Prospectus.Subjects;
        Programmes = [.. Enumerable.Range(0, count).Select(number => AddProgramme(
            subjects[number % subjects.Length], number / subjects.Length, Years, CorePerYear, (electives + number) / count))];

        // Listening and practical papers need quiet; they are taken from the least popular programmes, as they are small.
        Isolated = [.. Programmes.OrderBy(programme => programme.Popularity).Take((int)Math.Ceiling(3 * scale))
            .Select(programme => programme.Core[^1][0]).Order()];
        foreach (var exam in Programmes.Where((_, number) => number % 5 == 0).Select(programme => programme.Core[0][0]))
        {
            exams[exam] = exams[exam] with { CrossListings = [new($"X{exams[exam].Code}", exams[exam].Title, General)] };
        }
    }

    public IReadOnlyList<Exam> Exams => exams;

    public (int Exam, int Students)[] UniversityWide { get; }

    public Programme[] Law { get; }

    public Programme[] Programmes { get; }

    public int[] Isolated { get; }

    /// <summary>The programmes of the faculty that this one is in.</summary>
    public Programme[] FacultyOf(int programme)
    {
        var first = programme - (programme % Prospectus.SubjectsPerFaculty);
        return Programmes[first..Math.Min(Programmes.Length, first + Prospectus.SubjectsPerFaculty)];
    }

    /// <param name="repeat">How often the subject has been used before, as it must be in a larger university.</param>
    private Programme AddProgramme(Subject subject, int repeat, int years, int corePerYear, int electives)
    {
        var isLaw = subject == Prospectus.Law;
        int[][] core = [.. Enumerable.Range(0, years).Select(year => AddExams(year + 1, corePerYear, _ => CoreTitles[year]))];
        var options = AddExams(years + 1, electives, number => ElectiveTitles[number % ElectiveTitles.Length]);
        return new Programme(core, options, random.Pick([2, 3, 4, 5, 6, 8, 10, 14, 22]));

        int[] AddExams(int level, int count, Func<int, string> title) =>
        [
            .. Enumerable.Range(0, count).Select(number => Add(new($"{subject.Prefix}{level}{(repeat * 20) + number + 1:000}")
            {
                Title = title(number / subject.Topics.Length).Replace("#", subject.Topics[number % subject.Topics.Length]),
                Department = repeat == 0 ? subject.Faculty : $"{subject.Faculty} {repeat + 1}",
                Minutes = isLaw ? Campus.LawMinutes : random.Pick([120, 120, 120, 120, 90, 90, 60]),
                Calendar = isLaw ? Campus.LawCalendar : "",
            })),
        ];
    }

    private int Add(Exam exam)
    {
        exams.Add(exam);
        return exams.Count - 1;
    }
}
