using System.Text;
using ExamPlatform.V1;
using Google.Protobuf;

namespace ExamPlatform.WebConsole.Tests;

/// <summary>A small exam office's timetable, and what a colleague might do to it through the API.</summary>
internal sealed class TestTimetable(PlatformClient api)
{
    public const string Markup = "<script>alert(1)</script>";

    /// <summary>It shares students with MATH1, and needs escaping in an address.</summary>
    public const string OddCode = "ART/1&2#";

    public string Id { get; } = $"t{Guid.NewGuid():N}"[..12];

    /// <summary>Six exams in nine slots. Every timetable in three days has some cost, so no solve ends early at zero.</summary>
    public Dictionary<string, string> Files { get; } = new()
    {
        ["enrolments.csv"] = "student,exam,name\n" + string.Concat(
            from student in Enumerable.Range(1, 20)
            from exam in ExamsOf(student)
            select $"S{student:000},{exam},Student {student}\n"),
        ["exams.csv"] = $"""
            exam,title,minutes,department
            MATH1,Algebra,120,Science
            MATH2,Calculus,120,Science
            PHYS1,Mechanics,90,Science
            {OddCode},{Markup},60,Arts
            HIST1,Révolution française,120,Arts
            HIST2,Empires,120,Arts
            """,
        ["slots.csv"] = "slot,date,start,minutes\n" + string.Concat(
            from day in Enumerable.Range(11, 3)
            from hour in new[] { 9, 13, 17 }
            select $"D{day}H{hour},2027-01-{day},{hour:00}:00,180\n"),
        ["rooms.csv"] = "room,capacity\nHall,50\nAnnexe,40\n",
        ["staff.csv"] = "staff,name\n" + string.Concat(Enumerable.Range(1, 4).Select(number => $"T{number},Tutor {number}\n")),
    };

    public static async Task<TestTimetable> SolvedAsync(PlatformClient api)
    {
        var timetable = new TestTimetable(api);
        await timetable.ImportAsync();
        await timetable.SolveAsync();
        return timetable;
    }

    public string Url(string page = "") => $"/timetables/{Id}/{page}";

    public FilePayload[] Uploads() => [.. Files.Select(file => Upload(file.Key, file.Value))];

    public static FilePayload Upload(string name, string text) =>
        new() { Name = name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) };

    public async Task ImportAsync()
    {
        var files = Files.Select(file => new V1.File { Filename = file.Key, Content = ByteString.CopyFromUtf8(file.Value) });
        var answer = await api.ImportAsync(new() { Parent = Names.Timetable(Id), Files = { files } });
        Assert.True(answer.Accepted, answer.Report.ToString());
    }

    public async Task SolveAsync()
    {
        using var deadline = new CancellationTokenSource(Eventually.Deadline);
        var solve = await api.Solves.StartSolveAsync(
            new() { Parent = Names.Timetable(Id), Settings = new() { Moves = 2000, Threads = 1 } });
        Assert.Equal(SolveState.Succeeded, (await api.WaitForSolveAsync(solve.Name, null, deadline.Token)).State);
    }

    public async Task<Revision> LatestAsync() => await api.History.GetRevisionAsync(new() { Name = Names.Revision(Id) });

    public async Task<V1.Placement> PlacementAsync(string exam) =>
        (await LatestAsync()).Placements.Single(placement => placement.Exam == exam);

    public async Task<IList<Alternative>> AlternativesAsync(string exam) =>
        (await api.Explanations.RankSlotsAsync(new() { Revision = Names.Revision(Id), Exam = exam })).Alternatives;

    /// <summary>The costliest slot that the exam may move to.</summary>
    public async Task<Alternative> OpenSlotAsync(string exam) =>
        (await AlternativesAsync(exam)).Last(option => !option.Current && option.Blockers.Count == 0);

    public async Task<Revision> MoveAsync(string exam, string reason) =>
        await ChangeAsync(new() { Exam = exam, Slot = (await OpenSlotAsync(exam)).Slot }, reason);

    public async Task<Revision> ChangeAsync(Move move, string reason) =>
        await api.Editing.MoveExamAsync(new() { Parent = Names.Timetable(Id), Move = move, Reason = reason });

    private static string[] ExamsOf(int student) => student switch
    {
        <= 10 => ["MATH1", "MATH2", "PHYS1"],
        <= 15 => ["MATH1", OddCode],
        _ => ["HIST1", "HIST2"],
    };
}
