namespace ExamPlatform.Cli;

internal static class ValidateCommand
{
    public static Verb Verb { get; } = new("validate", "Report every problem in the input, and solve nothing.", RunAsync)
    {
        Takes = [Input.Path, .. Input.Options, .. Flags.Client],
        Examples = ["exams validate autumn/", "exams validate registry.xlsx --set date-order=day-first"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var input = Input.From(call, call.Get(Input.Path));
        var read = call.Has(Flags.Server)
            ? await input.ImportAsync(await call.ConnectAsync(), timetable: null, call.Interrupted)
            : input.Read().ToMessage();
        return ReportText.Answer(call, read, $"The input is valid: {ReportText.Size(read)}.");
    }
}
