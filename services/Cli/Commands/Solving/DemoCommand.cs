using ExamPlatform.Samples;

namespace ExamPlatform.Cli;

internal static class DemoCommand
{
    private static readonly Option<bool> NoServe = new("--no-serve") { Description = "End once the result is printed." };

    private static readonly Option<string> Name =
        Parsers.Text("--name", "NAME", "The timetable. 'demo' by default.", Parsers.TimetableId);

    public static Verb Verb { get; } = new(
        "demo", "Solve a generated university of UKM's size, and keep the console open.", RunAsync)
    {
        Takes =
        [
            NoServe,
            Name,
            SolveCommand.Out,
            GenerateCommand.Scale,
            .. SolveFlags.Options,
            Server.Port,
            Server.GrpcPort,
            .. Flags.Client,
        ],
        Examples = ["exams demo", "exams demo --no-serve --seconds 5 --out out"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var (name, settings, folder) = (call.Get(Name) ?? "demo", SolveFlags.From(call), SolveCommand.WritableFolder(call));
        var tables = Task.Run(() => GenerateCommand.Tables(new SampleOptions { Scale = call.Get(GenerateCommand.Scale) ?? 1 }));
        var serves = !call.Get(NoServe) && call.ServerAddress() is null;
        var running = serves ? await new DataFolder(call.Settings().DataFolder).FindServerAsync(call.Interrupted) : null;
        await using var server = serves && running is null ? await Server.StartAsync(call, call.Settings()) : null;
        var client = server is null ? await call.ConnectAsync(create: true) : call.ConnectTo(server.Addresses.Grpc.ToString());
        await RefuseRealDataAsync(client, name, call.Interrupted);

        var input = new Input(await tables, new V1.ImportProblemRequest { Generated = true });
        var outcome =
            await new PlatformSolve(client, name, call.Interrupted).RunAsync(input, settings, "The demo", folder is not null);
        var exit = outcome.Report(call, folder);
        if ((server?.Addresses ?? running) is not { } addresses || call.Interrupted.IsCancellationRequested)
        {
            return exit;
        }

        Terminal.Note($"\nThe console is at {addresses.Console}{Names.Timetable(name)}", Style.Bold);
        if (server is not null)
        {
            await server.RunAsync(call.Interrupted);
        }

        return exit;
    }

    private static async Task RefuseRealDataAsync(PlatformClient client, string name, CancellationToken cancellation)
    {
        var timetables = client.AllTimetablesAsync(cancellation);
        if (await timetables.AnyAsync(known => Names.Id(known.Name) == name && !known.Generated, cancellation))
        {
            throw new CommandException($"The timetable {name} holds real data. Give the demo another --name.");
        }
    }
}
