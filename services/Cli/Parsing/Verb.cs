namespace ExamPlatform.Cli;

/// <summary>One command: what it takes, how it is used, and what it does.</summary>
internal sealed class Verb : Command
{
    public Verb(string name, string description, Func<Call, Task<Exit>> run)
        : base(name, description) => SetAction(line => (int)RunAsync(line, run).GetAwaiter().GetResult());

    public Verb(string name, string description, Func<Call, Exit> run)
        : this(name, description, call => Task.FromResult(run(call)))
    {
    }

    /// <summary>For a command that has nothing to check before it connects to the platform.</summary>
    public Verb(string name, string description, Func<Call, PlatformClient, Task<Exit>> run)
        : this(name, description, async call => await run(call, await call.ConnectAsync()))
    {
    }

    public Symbol[] Takes
    {
        init
        {
            Array.ForEach([.. value.OfType<Argument>()], Arguments.Add);
            Array.ForEach([.. value.OfType<Option>()], Options.Add);
            Array.ForEach([.. value.OfType<Command>()], Subcommands.Add);
        }
    }

    public required string[] Examples { get; init; }

    private static async Task<Exit> RunAsync(ParseResult line, Func<Call, Task<Exit>> run)
    {
        using var interrupts = new Interrupts();
        try
        {
            await using var call = new Call(line, interrupts.Token);
            return await run(call);
        }
        catch (Exception failure)
        {
            return Failures.Report(failure, interrupts.Token.IsCancellationRequested);
        }
    }
}
