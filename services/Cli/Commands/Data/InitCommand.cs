using ExamPlatform.Formats;

namespace ExamPlatform.Cli;

internal static class InitCommand
{
    private static readonly Argument<string> Folder =
        Parsers.Positional("DIR", "Where to write. By default, this folder.", optional: true);

    public static Verb Verb { get; } = new("init", "Write a commented template of the tables.", Run)
    {
        Takes = [Folder, Flags.Json],
        Examples = ["exams init autumn"],
    };

    private static Exit Run(Call call)
    {
        var folder = call.Get(Folder) ?? ".";
        var paths = Files.WriteNew(folder, Template.Files());
        return call.Answer(paths, $"Put your own rows in place of the examples, then run 'exams validate {folder}'.");
    }
}
