namespace ExamPlatform.Cli;

internal static class SolveCommand
{
    private const string MainCalendar = "main";

    private static readonly Argument<string> Path =
        Parsers.Positional("INPUT", $"{Input.Forms} Leave it out to solve the data that --name already has.", optional: true);

    private static readonly Option<bool> NoHistory =
        new("--no-history") { Description = "Run the same stages with no database, and commit nothing." };

    private static readonly Option<string> Calendar = Parsers.Text(
        "--calendar",
        "CALENDAR",
        $"Move only this calendar's exams, around the latest revision. The main one is '{MainCalendar}'.");

    private static readonly Option<bool> Repair =
        new("--repair") { Description = "Mend the latest revision under the newest data, moving as little as possible." };

    private static readonly Option<int?> Replicas =
        Parsers.Number("--replicas", "N", "Search on this many workers with different seeds, and keep the best.", 1, 64);

    public static Option<string> Out { get; } = Parsers.Text("--out", "DIR", "Write timetable.csv and summary.json here.");

    public static Verb Verb { get; } = new(
        "solve", "Make a timetable and commit it as a revision. Ctrl-C keeps the best so far.", RunAsync)
    {
        Takes =
        [
            Path, Out, ImportCommand.Name, .. SolveFlags.Options, .. Input.Options, Input.KeepSettings, NoHistory, Calendar,
            Repair, Replicas, Flags.Reason, .. Flags.Client,
        ],
        Examples =
        [
            "exams solve tables/ --name autumn --seconds 30 --out out",
            "exams solve --name autumn --calendar law",
            "exams solve hec-s-92.stu --periods 18 --moves 50000000 --seed 3 --no-history",
        ],
    };

    /// <summary>The folder in --out, if any. It is tried first, or a long solve could end with nowhere to write.</summary>
    public static string? WritableFolder(Call call) => call.Get(Out) is { } folder ? Files.RequireWritable(folder) : null;

    private static async Task<Exit> RunAsync(Call call)
    {
        call.Exclude(NoHistory, Flags.Server, Calendar, Repair, Replicas, Input.KeepSettings);
        var settings = SettingsOf(call);
        var input = InputOf(call);
        var folder = WritableFolder(call);
        var name = call.Get(ImportCommand.Name) ?? Input.NameFor(call.Get(Path));
        var outcome = call.Get(NoHistory)
            ? LocalSolve.Run(input!, settings, call.Interrupted)
            : await new PlatformSolve(await call.ConnectAsync(create: input is not null), name, call.Interrupted)
                .RunAsync(input, settings, call.Get(Flags.Reason) ?? "", withFiles: folder is not null);
        return outcome.Report(call, folder);
    }

    private static V1.SolveSettings SettingsOf(Call call)
    {
        var settings = SolveFlags.From(call);
        (settings.Repair, settings.Replicas) = (call.Get(Repair), call.Get(Replicas) ?? 0);
        if (call.Get(Calendar) is { } calendar)
        {
            settings.Calendar = calendar == MainCalendar ? "" : calendar;
        }

        return settings;
    }

    private static Input? InputOf(Call call) => call.Get(Path) switch
    {
        { } path => Input.From(call, path),
        _ when Array.Find([.. Input.Options, Input.KeepSettings, NoHistory], call.Has) is { } option =>
            throw new CommandException($"{option.Name} needs an INPUT."),
        _ when call.Has(ImportCommand.Name) => null,
        _ => throw new CommandException("Name an INPUT, or with --name a timetable that has its data already."),
    };
}
