namespace ExamPlatform.Exports.Tests;

/// <summary>
/// A timetable small enough to check by eye. It has a cross-listed exam split over two rooms, an unplaced exam, a student with
/// extra time in a room alone (A11), an erased student, a candidate with no record, and a change to summer time.
/// </summary>
internal static class College
{
    public const int Calculus = 0, Poetry = 1, Torts = 2;
    public const int Friday = 0, Monday = 1, MondayAfternoon = 2;
    public const int Hall = 0, Annex = 1, Quiet = 2;

    public static readonly RevisionData Spring = new(
        "spring",
        3,
        new(2027, 2, 1, 12, 30, 0, TimeSpan.Zero),
        new(
            [
                new("MATH101")
                {
                    Title = "Calculus", Department = "Science", Minutes = 120, CrossListings = [new("ENG101", "", "Engineering")],
                },
                new("0042") { Title = "Poetry, \"old\"; and new", Department = "Arts", Minutes = 90, OutsideCandidates = 1 },
                new("LAW200") { Title = "Torts" },
            ],
            [
                new("1", 1, 1) { Start = new(2027, 3, 26, 9, 0, 0), Minutes = 180 },
                new("10", 4, 10) { Start = new(2027, 3, 29, 9, 0, 0), Minutes = 180 },
                new("11", 4, 11) { Start = new(2027, 3, 29, 14, 0, 0), Minutes = 180 },
            ],
            [new("Hall", 3), new("Annex", 2), new("Quiet", 1) { Reserved = true }],
            [
                new(0, [Calculus, Poetry]),
                new(1, [Calculus, Torts]),
                new(2, [Calculus]) { Accommodation = new() { ExtraPercent = 25, RoomAlone = true } },
                new(3, [Calculus, Poetry]),
                new(4, [Calculus]),
            ])
        {
            Staff = [new("S1") { Name = "Ann Chief" }, new("S2") { Name = "Bob Second" }, new("S3")],
            Settings = new() { TimeZone = "Europe/London" },
        },
        new([new(Friday, [new(Hall, 3), new(Annex, 1), new(Quiet, 1, Apart: true)]), new(Monday, [new(Hall, 3)]), null])
        {
            Seats =
            [
                [new(0, Hall, 1), new(1, Hall, 2), new(2, Quiet, 1), new(3, Hall, 3), new(4, Annex, 1)],
                [new(-1, Hall, 3), new(0, Hall, 1), new(3, Hall, 2)],
                [],
            ],
            Duties =
            [
                new(Friday, Hall, 0, true), new(Friday, Annex, 2, true), new(Friday, Quiet, 1, true), new(Monday, Hall, 0, true),
            ],
        },
        new Dictionary<int, StudentIdentity>
        {
            [0] = new("A9", "Zoë Müller"),
            [1] = new("A10", "Ben Tenth"),
            [2] = new("A11", "Cara Eleventh"),
            [4] = new("A12", "Dev Twelfth"),
        });

    /// <summary>The next revision, in which Poetry is in the afternoon and S2 has taken it over from S1.</summary>
    public static readonly RevisionData Moved = Spring with
    {
        Number = 4,
        Timetable = Spring.Timetable.With(Poetry, new(MondayAfternoon, [new(Hall, 3)])) with
        {
            Duties = [.. Spring.Timetable.Duties[..3], new(MondayAfternoon, Hall, 1, true)],
        },
    };

    public static RevisionData With(Func<Problem, Problem> change) => Spring with { Problem = change(Spring.Problem) };

    public static RevisionData Titled(string title) =>
        With(problem => problem with { Exams = [problem.Exams[0] with { Title = title }, .. problem.Exams[1..]] });

    public static RevisionData Named(string name) => Spring with
    {
        Students = new Dictionary<int, StudentIdentity>(Spring.Students) { [0] = new("A9", name) },
    };

    public static ExportedFile Export(
        this RevisionData edition, ExportFormat format, ExportView view = ExportView.Master, string of =
            null, RevisionData since = null) =>
        Exporter.Export(new() { Format = format, View = view, Of = of }, edition, since);
}
