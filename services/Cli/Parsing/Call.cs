using Google.Protobuf;

namespace ExamPlatform.Cli;

/// <summary>One run of a command: what was typed, the connection to the platform, and the form that the answer takes.</summary>
internal sealed class Call(ParseResult line, CancellationToken interrupted) : IAsyncDisposable
{
    private Connection? connection;

    public CancellationToken Interrupted => interrupted;

    /// <summary>For a call to the API that Ctrl-C may abandon.</summary>
    public Grpc.Core.CallOptions Options => new(cancellationToken: interrupted);

    public string Timetable => Get(Flags.Timetable);

    public string Revision => Names.Revision(Timetable, Get(Flags.Revision) ?? Names.Latest);

    private string? Token => Get(Flags.Token) ?? Settings().GetString("EXAMS_TOKEN");

    public T Get<T>(Argument<T> argument) => line.GetValue(argument)!;

    public T? Get<T>(Option<T> option) => line.GetValue(option);

    public bool Has(Option option) => line.GetResult(option) is { Implicit: false };

    /// <summary>Refuses an option that would otherwise be silently ignored beside another.</summary>
    public void Exclude(Option given, params Option[] others)
    {
        if (Has(given) && Array.Find(others, Has) is { } other)
        {
            throw new CommandException($"{given.Name} and {other.Name} do not go together.");
        }
    }

    /// <summary>The environment's settings, with --data overriding the store that they name.</summary>
    public PlatformSettings Settings()
    {
        var settings = PlatformSettings.FromEnvironment();
        return Get(Flags.Data) is { } folder ? settings with { DataFolder = folder, Database = null } : settings;
    }

    /// <summary>Null when the command is to use a store.</summary>
    public string? ServerAddress()
    {
        Exclude(Flags.Server, Flags.Data);
        return Get(Flags.Server) ?? (Has(Flags.Data) ? null : Settings().GetString("EXAMS_SERVER"));
    }

    /// <param name="create">Whether to make the store if there is none, which a command that only reads should not.</param>
    public async Task<PlatformClient> ConnectAsync(bool create = false) => ServerAddress() is { } server
        ? ConnectTo(server)
        : (connection ??= await Connection.ToStoreAsync(Settings(), Token, create, interrupted)).Client;

    public PlatformClient ConnectTo(string server) => (connection ??= Connection.ToServer(server, Token)).Client;

    /// <summary>Prints the answer, as JSON if that was asked for.</summary>
    public Exit Answer(Func<JsonNode> json, Action text, bool success = true)
    {
        if (Get(Flags.Json))
        {
            Console.Out.Write(Json.Text(json()));
        }
        else
        {
            text();
        }

        return success ? Exit.Done : Exit.Failed;
    }

    public Exit Answer(IMessage message, Action text, bool success = true) => Answer(() => Json.Of(message), text, success);

    public Exit Answer(IEnumerable<IMessage> messages, Action text, bool success = true) =>
        Answer(() => Json.Of(messages), text, success);

    /// <summary>For a command whose result is the files that it wrote.</summary>
    public Exit Answer(string[] paths, string? advice = null) => Answer(() => Json.Of(paths), () =>
    {
        Array.ForEach(paths, path => Terminal.Line(path));
        if (advice is not null)
        {
            Terminal.Note(advice);
        }
    });

    public ValueTask DisposeAsync() => connection?.DisposeAsync() ?? ValueTask.CompletedTask;
}
