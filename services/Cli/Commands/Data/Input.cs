using ExamPlatform.Formats;
using Google.Protobuf;

namespace ExamPlatform.Cli;

/// <summary>The files of a problem and how to read them, here or by the platform.</summary>
internal sealed record Input(IReadOnlyList<InputFile> Files, V1.ImportProblemRequest Request)
{
    public const string Forms =
        "A folder or zip of tables, a workbook, an enrolments file, X.stu (UKM, or Carter with --periods) or X.exam (ITC2007).";

    private static readonly Option<string> Objective = Parsers.Choice(
        "--objective", "What two exams of one student cost. By default, the format's own.", "ukm", "carter", "itc2007");

    private static readonly Option<int?> Periods =
        Parsers.Number("--periods", "P", "The number of periods of a Carter instance.", 1, Limits.Slots);

    private static readonly Option<string[]> Set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Override a line of the settings table. May be repeated.",
    };

    public static Argument<string> Path { get; } = Parsers.Positional("INPUT", Forms);

    public static Option<bool> KeepSettings { get; } = new("--keep-settings")
    {
        Description = "Keep each --set that describes the files or the exam period for this timetable's later imports.",
    };

    public static Option[] Options { get; } = [Objective, Periods, Set];

    public static Input From(Call call, string path)
    {
        var request = new V1.ImportProblemRequest { Objective = call.Get(Objective) ?? "", Periods = call.Get(Periods) ?? 0 };
        request.KeepSettings = call.Get(KeepSettings);
        foreach (var setting in call.Get(Set) ?? [])
        {
            var (key, value) = setting.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] left, var right]
                ? (left, right)
                : throw new CommandException($"--set is '{setting}', but must be KEY=VALUE, such as seat-limit=2000.");
            request.Settings[key] = value;
        }

        return InputFiles.Gather(path) is [_, ..] files
            ? new Input(files, request)
            : throw new CommandException($"{path}: The folder holds no tables. 'exams init' writes a template.");
    }

    /// <summary>A timetable's name, for when the user gives none: that of the file or folder.</summary>
    public static string NameFor(string path)
    {
        var stem = Directory.Exists(path)
            ? new DirectoryInfo(System.IO.Path.GetFullPath(path)).Name
            : System.IO.Path.GetFileNameWithoutExtension(path);
        var name = string.Concat(stem.Select(letter => Parsers.IsIdLetter(letter) ? letter : '-').Take(Parsers.LongestId));
        return name.Trim('.', '-', '_') is [_, ..] usable ? usable : "timetable";
    }

    public ReadResult Read() => new Upload(Request, [.. Files]).Read();

    /// <summary>Reads the problem here, or ends the command with the findings.</summary>
    public ReadResult Require()
    {
        var result = Read();
        ReportText.Require(result.Report.ToMessage(), "The input");
        return result;
    }

    public Task<V1.ImportProblemResponse> ImportAsync(PlatformClient client, string? timetable, CancellationToken cancellation) =>
        client.ImportAsync(
            new V1.ImportProblemRequest(Request)
            {
                Parent = timetable is null ? "" : Contracts.Names.Timetable(timetable),
                ValidateOnly = timetable is null,
                Files = { Files.Select(ToMessage) },
            },
            cancellation);

    public static V1.File ToMessage(InputFile file) =>
        new() { Filename = file.Name, Content = UnsafeByteOperations.UnsafeWrap(file.Content) };
}
