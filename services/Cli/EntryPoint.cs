using System.CommandLine.Invocation;

namespace ExamPlatform.Cli;

internal static class EntryPoint
{
    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

        // An exam's code may begin with @, which would otherwise name a file of arguments.
        var line = Verbs.Root().Parse(
            arguments switch { [] => ["--help"], ["help", .. var topic] => [.. topic, "--help"], _ => arguments },
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        return line.Action is ParseErrorAction ? (int)Usage.Refuse(line) : line.Invoke();
    }
}
