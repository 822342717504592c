using Npgsql;

namespace ExamPlatform.Cli;

/// <summary>These two work on the store itself, and so are the only commands that cannot use a remote platform.</summary>
internal static class BackupCommands
{
    private static readonly Argument<string> Archive =
        Parsers.Positional("FILE", "The backup, a zip archive. It holds students' names.");

    public static Verb Backup { get; } = new("backup", "Copy the whole store to one file, even while it is in use.", BackupAsync)
    {
        Takes = [Archive, Flags.Data, Flags.Json],
        Examples = ["exams backup exams-2027-01-04.zip"],
    };

    public static Verb Restore { get; } = new(
        "restore", "Fill an empty store from a backup, and verify every history.", RestoreAsync)
    {
        Takes = [Archive, Flags.Data, Flags.Json],
        Examples = ["exams restore exams-2027-01-04.zip --data restored"],
    };

    private static async Task<Exit> BackupAsync(Call call)
    {
        var (path, settings) = (call.Get(Archive), call.Settings());
        if (Path.Exists(path))
        {
            throw new CommandException($"{path} exists, and will not be overwritten.");
        }

        if (settings.Database is null)
        {
            new DataFolder(settings.DataFolder).RequireStore();
        }

        await using var postgres = await StartIfEmbeddedAsync(settings, call.Interrupted);
        await WithStoreAsync(
            settings.Database ?? postgres!.ConnectionString, store => BackupFile.WriteAsync(path, store, call.Interrupted));
        return call.Answer([path]);
    }

    private static async Task<Exit> RestoreAsync(Call call)
    {
        using var backup = BackupFile.Open(call.Get(Archive));
        var settings = call.Settings();
        await using var folderLock =
            settings.Database is null ? await new DataFolder(settings.DataFolder).LockAsync(call.Interrupted) : null;
        await using var postgres = await StartIfEmbeddedAsync(settings, call.Interrupted);
        settings = settings with { Database = settings.Database ?? postgres!.ConnectionString };

        // The services make their own tables as they start.
        await (await Connection.ToStoreAsync(settings, null, create: true, call.Interrupted)).DisposeAsync();
        await WithStoreAsync(settings.Database, store => backup.RestoreAsync(store, call.Interrupted));

        await using var restored = await Connection.ToStoreAsync(settings, null, create: true, call.Interrupted);
        var histories = new List<(string Name, V1.Verification Found)>();
        await foreach (var timetable in restored.Client.AllTimetablesAsync(call.Interrupted))
        {
            var found = await restored.Client.History.VerifyHistoryAsync(new() { Parent = timetable.Name }, call.Options);
            histories.Add((Names.Id(timetable.Name), found));
        }

        return call.Answer(
            () => new JsonObject(histories.Select(one => KeyValuePair.Create(one.Name, (JsonNode?)Json.Of(one.Found)))),
            Print,
            histories.TrueForAll(one => one.Found.Valid));

        void Print()
        {
            Terminal.Line($"Restored {Display.Count(histories.Count, "timetable")}.");
            TableText.Print(["Timetable", "Revisions>", "History"], histories.Select(one =>
                new[] { one.Name, $"{one.Found.RevisionCount}", one.Found.Valid ? "intact" : "fails verification" }));
        }
    }

    private static async Task<EmbeddedPostgres?> StartIfEmbeddedAsync(PlatformSettings settings, CancellationToken stop) =>
        settings.Database is null ? await EmbeddedPostgres.StartAsync(settings.DataFolder, stop) : null;

    private static async Task WithStoreAsync(string connectionString, Func<NpgsqlConnection, Task> work)
    {
        try
        {
            await using var store = new NpgsqlConnection(
                new NpgsqlConnectionStringBuilder(connectionString) { CommandTimeout = 0, Pooling = false }.ConnectionString);
            await store.OpenAsync();
            await work(store);
        }
        catch (Exception failure) when (failure is NpgsqlException or ArgumentException)
        {
            throw new CommandException($"Cannot use the database: {failure.Message}");
        }
    }
}
