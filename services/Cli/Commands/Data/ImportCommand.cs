namespace ExamPlatform.Cli;

internal static class ImportCommand
{
    public static Option<string> Name { get; } =
        Parsers.Text("--name", "NAME", "The timetable. By default, the name of the input's file or folder.", Parsers.TimetableId);

    public static Verb Verb { get; } = new("import", "Store the input as a timetable's newest data, and solve nothing.", RunAsync)
    {
        Takes = [Input.Path, Name, .. Input.Options, Input.KeepSettings, .. Flags.Client],
        Examples = ["exams import registry.xlsx --name autumn", "exams solve --name autumn --repair"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var path = call.Get(Input.Path);
        var (input, name) = (Input.From(call, path), call.Get(Name) ?? Input.NameFor(path));
        var read = await input.ImportAsync(await call.ConnectAsync(create: true), name, call.Interrupted);
        return ReportText.Answer(call, read, $"Version {read.ProblemVersion} of {name}'s data has {ReportText.Size(read)}.");
    }
}
