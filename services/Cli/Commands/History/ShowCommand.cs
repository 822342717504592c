using ExamPlatform.V1;

namespace ExamPlatform.Cli;

internal static class ShowCommand
{
    private const int MostEvents = 5;

    private static readonly Argument<string> Which =
        Parsers.Positional("REVISION", "The same as --revision.", Parsers.Revision, optional: true);
    private static readonly Option<bool> Summary = new("--summary") { Description = "Leave out the list of exams." };

    public static Verb Verb { get; } = new("show", "Print the timetable at a revision or a time.", RunAsync)
    {
        Takes = [Flags.Timetable, Which, Flags.Revision, Summary, .. Flags.Client],
        Examples = ["exams show autumn", "exams show autumn published --summary", "exams show autumn --at 2027-01-04T09:00"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        if (call.Get(Which) is not null && call.Has(Flags.Revision))
        {
            throw new CommandException("Name the revision once.");
        }

        var name = call.Get(Which) is { } which ? Names.Revision(call.Timetable, which) : call.Revision;
        var client = await call.ConnectAsync();
        var revision = await client.History.GetRevisionAsync(new() { Name = name }, call.Options);
        var problem = await client.Timetables.GetProblemAsync(new() { Parent = revision.Name }, call.Options);
        if (call.Get(Summary))
        {
            revision.Placements.Clear();
        }

        return call.Answer(revision, () =>
        {
            PrintExams(revision, problem);
            ScoreText.Verdict($"Revision {revision.Number} of {call.Timetable}", revision.Score, problem.Generated);
            PrintOrigin(revision);
            ScoreText.Print(revision.Score, revision.UnplacedExams);
        });
    }

    private static void PrintExams(Revision revision, Problem problem)
    {
        var exams = problem.Exams.ToDictionary(exam => exam.Code);
        var placed = revision.Placements.ToLookup(placement => placement.Slot);
        TableText.Print(
            ["Slot", "Starts", "Exam", "Title", "Seats>", "", "Rooms"],
            problem.Slots.SelectMany(slot => placed[slot.Code].Select(placement => new[]
            {
                slot.Code,
                Display.Start(slot.Start),
                string.Join(" / ", exams[placement.Exam].CrossListedCodes.Prepend(placement.Exam)),
                exams[placement.Exam].Title,
                Display.Number(exams[placement.Exam].Headcount),
                placement.Pinned ? "pinned" : "",
                Display.Rooms(placement),
            })));
        if (placed.Count > 0)
        {
            Terminal.Line();
        }
    }

    private static void PrintOrigin(Revision revision) => TableText.Facts(
        ("What", Display.Remarks(
            (true, revision.Kind.ToString().ToLowerInvariant()),
            (revision.RevertedTo > 0, $"back to revision {revision.RevertedTo}"),
            (true, $"{Display.Count(revision.ChangeCount, "exam")} changed"),
            (revision.Published, "published"))),
        ("Who", revision.Author),
        ("When", Display.Time(revision.CreateTime)),
        ("Why", revision.Reason),
        ("Delta", revision.ParentNumber == 0 ? "" : Display.Delta(revision.Delta)),
        ("Events", Display.ListUpTo(revision.EventIds, MostEvents)),
        ("Search", revision.Solver is null ? "" : Display.Search(revision.Solver)),
        ("Data", $"version {revision.ProblemVersion}"),
        ("Trace", revision.TraceId),
        ("Hash", revision.Hash));
}
