using ExamPlatform.Timetables;
using Npgsql;

namespace ExamPlatform.Platform.Tests;

/// <summary>Each .sql file here is a database as a release left it. None may ever be regenerated to make a test pass.</summary>
public class StoredHistoryTests
{
    private static readonly string Folder = Path.Combine(Checkout.Root, "tests", "Platform.Tests", "Stores");

    public static TheoryData<string> Stores => [.. Directory.GetFiles(Folder, "*.sql").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Stores))]
    public async Task A_store_of_an_earlier_release_opens_verifies_and_goes_on(string store)
    {
        await using var platform = await TestPlatform.StartAsync(await RestoreAsync(store));
        var office = new Office(platform.Client, "autumn");

        await office.AssertVerifiesAsync();

        var history = await office.HistoryAsync();
        Assert.Equal(Enum.GetValues<V1.RevisionKind>().Skip(1), history.Select(revision => revision.Kind).Distinct().Order());
        Assert.Equal(College.Raw, (await office.GetAsync(Names.Published)).Score.Raw);
        Assert.Equal(["MATH", "PHYS"], (await office.StudentAsync("U-ONE", "1")).Sittings.Select(sitting => sitting.Exam));
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.CodeNotFound, () => office.StudentAsync("U-FOUR"));
        Assert.Single(await office.Client.AllParkedEventsAsync(new()).ToListAsync());
        Assert.Equal(2, (await office.SendAsync(new(office.Move("PHYS", "3")) { RequestId = "kept" })).Number);

        var late = office.Event("after-the-upgrade", "U-LATER", "MATH");
        await office.SubmitAsync(late);
        Assert.Equal(history[^1].Hash, (await office.RevisionForAsync(late)).ParentHash);
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_store_of_format_2_keeps_its_settings_and_an_accommodation_for_one_exam()
    {
        await using var platform = await TestPlatform.StartAsync(await RestoreAsync("format-2.sql"));
        var office = new Office(platform.Client, "spring");

        await office.AssertVerifiesAsync();

        var sittings = (await office.StudentAsync("U-ONE")).Sittings.OrderBy(sitting => sitting.Exam);
        Assert.Equal(["12:00", "11:00"], sittings.Select(sitting => sitting.End[^5..]));
        var next = await office.Client.ImportAsync(office.Import(new() { ["next.csv"] = "Who,What\nU-ONE,ALG" }));
        Assert.Equal((2, 2), (next.ProblemVersion, next.SlotCount));
    }

    [Fact]
    public async Task A_store_of_format_4_keeps_hours_of_closure_and_even_splits()
    {
        await using var platform = await TestPlatform.StartAsync(await RestoreAsync("format-4.sql"));
        var office = new Office(platform.Client, "summer");

        await office.AssertVerifiesAsync();
        await office.SolveAsync(new() { Moves = 10_000 });

        Assert.Equal(
            ["B 2", "C 2"], (await office.GetAsync()).Of("ALG").Rooms.Select(share => $"{share.Room} {share.Seats}").Order());
    }

    [Fact]
    public void Every_kind_of_event_is_in_some_store()
    {
        var dumps = string.Concat(Directory.GetFiles(Folder, "*.sql").Select(System.IO.File.ReadAllText));

        Assert.All(TimetableEvent.Kinds.Values, kind => Assert.Contains($"'{kind}'", dumps));
    }

    internal static async Task<string> RestoreAsync(string store)
    {
        var database = await TestPostgres.NewDatabaseAsync();

        // A dump changes its session's settings, so the connection must not go back to a pool.
        await using var connection = new NpgsqlConnection($"{database};Pooling=false");
        await connection.OpenAsync();
        await using var restore = new NpgsqlCommand(
            await System.IO.File.ReadAllTextAsync(Path.Combine(Folder, store)), connection);
        await restore.ExecuteNonQueryAsync();
        return database;
    }
}
