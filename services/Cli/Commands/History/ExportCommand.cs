using ExamPlatform.Formats;

namespace ExamPlatform.Cli;

internal static class ExportCommand
{
    private const string StandardOutput = "-";

    private static readonly string[] Formats = ["csv", "xlsx", "pdf", "ics", "json"];

    private static readonly Option<string> Format =
        Parsers.Choice("--format", "By default, the ending of --out, or else csv.", Formats);

    private static readonly Option<string> View = Parsers.Choice(
        "--view",
        "master (the default), department, room, student, invigilator, door-list, attendance or affected.",
        "master", "department", "room", "student", "invigilator", "door-list", "attendance", "affected");

    private static readonly Option<string> Of = Parsers.Text(
        "--of",
        "CODE",
        "Only this department, room, student or invigilator; for door lists and attendance, this room, exam or date.");

    private static readonly Option<string> Since = Parsers.Text(
        "--since",
        "REVISION",
        "What people were last told: for the affected, and for calendars to cancel what has gone.",
        Parsers.Revision);

    private static readonly Option<string> Out =
        Parsers.Text("--out", "PATH", "A file, a folder, or - for standard output. By default, a file in this folder.");

    public static Verb Verb { get; } = new("export", "Write a revision as a spreadsheet, a PDF, a calendar or JSON.", RunAsync)
    {
        Takes = [Flags.Timetable, Format, Out, View, Of, Flags.Revision, Since, .. Flags.Client],
        Examples =
        [
            "exams export autumn --format pdf --out timetable.pdf",
            "exams export autumn --view student --of A104233 --out mine.ics",
            "exams export autumn --view affected --since published --out -",
        ],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var path = call.Get(Out) ?? ".";
        var ending = Array.Find(Formats, format => path.EndsWith($".{format}", StringComparison.OrdinalIgnoreCase));
        var request = new V1.ExportRevisionRequest
        {
            Name = call.Revision,
            Format = call.Get(Format) ?? ending ?? "csv",
            View = call.Get(View) ?? "",
            Of = call.Get(Of) ?? "",
            Since = call.Get(Since) ?? "",
        };
        var file = (await (await call.ConnectAsync()).ExportAsync(request, call.Interrupted)).Single();
        foreach (var warning in file.Warnings)
        {
            Terminal.Note($"warning: {warning}", Style.Yellow);
        }

        if (path == StandardOutput)
        {
            await using var output = Console.OpenStandardOutput();
            file.Content.WriteTo(output);
            return Exit.Done;
        }

        // The calendars of many people come as one zip, which no program could open if it were named .ics.
        if (ending == "ics" && file.Filename.EndsWith(".zip", StringComparison.Ordinal))
        {
            throw new CommandException(
                "This view has a calendar for each. Choose one with --of, or give --out a name that ends in .zip.");
        }

        var written = Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
            ? Files.Write(path, [new InputFile(file.Filename, file.Content.ToByteArray())])
            : [Files.Write(path, file.Content.Span)];
        return call.Answer(written);
    }
}
