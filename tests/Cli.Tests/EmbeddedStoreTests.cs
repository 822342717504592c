using System.IO.Compression;
using ExamPlatform.Hosting;
using Npgsql;

namespace ExamPlatform.Cli.Tests;

public sealed class EmbeddedStoreTests : DeskTest
{
    [Fact]
    public async Task Commands_share_a_folder_and_the_solve_of_a_killed_one_is_taken_up_by_the_next()
    {
        var killed = Desk.Start("solve tiny --name long --seconds 3600 --threads 1");
        var beside = Desk.Start("solve tiny --name short --moves 20000 --threads 1");
        await killed.SaysAsync("best cost");
        Assert.Contains("Revision 1 of short is feasible.", (await beside.EndsAsync()).Output);

        await killed.KillAsync();
        var cancelled = await ExamsAsync("cancel long --json");

        Assert.True((bool)cancelled.Json["done"]);
        Assert.False(Desk.StoreIsRunning());
    }

    [Fact]
    public async Task A_backup_of_a_store_in_use_restores_elsewhere_and_goes_on_from_there()
    {
        var serve = await Desk.ServeAsync();
        await ExamsAsync("solve tiny --moves 20000 --threads 1");
        var head = (string)(await ExamsAsync("verify tiny --json")).Json["headHash"];

        await ExamsAsync("backup saved.zip");
        await serve.InterruptAsync();
        var restored = await ExamsAsync("restore saved.zip --data restored --json");

        Assert.Equal(head, (string)restored.Json["tiny"]["headHash"]);
        Baseline.JsonFields.AssertMatches(Baseline.Describe("restore", restored.Json), command => command == "restore");
        Desk.Variables["EXAMS_DATA"] = Desk.PathOf("restored");
        await Desk.ServeAsync();
        Assert.Contains("Committed revision 2", (await ExamsAsync("pin tiny MATH101 --reason Booked")).Output);
        Assert.Contains("5 has 2 exams", (await ExamsAsync("student tiny 5")).Output);
        await using var postgres =
            await EmbeddedPostgres.StartAsync(Desk.PathOf("restored"), TestContext.Current.CancellationToken);
        await using var store = new NpgsqlConnection(postgres.ConnectionString);
        await store.OpenAsync(TestContext.Current.CancellationToken);
        Assert.Contains("not empty", (await Assert.ThrowsAsync<CommandException>(() => RestoreAsync(store))).Message);

        await Ingestion.Sql.RunAsync(
            store, "update timetables.mt_events set data = replace(data::text, 'Booked', 'Forged')::jsonb");
        Assert.Contains("fails verification", (await ExamsAsync("verify tiny", exit: 1)).Output);

        await Ingestion.Sql.RunAsync(store, "delete from ingestion.timetables");
        Assert.Contains("not empty", (await Assert.ThrowsAsync<CommandException>(() => RestoreAsync(store))).Message);

        await Ingestion.Sql.RunAsync(store, "delete from timetables.mt_events");
        using (var zip = ZipFile.Open(Desk.PathOf("saved.zip"), ZipArchiveMode.Update))
        {
            zip.GetEntry("ingestion.students").Open().WriteByte(0);
        }

        Assert.Contains("is damaged", (await Assert.ThrowsAsync<CommandException>(() => RestoreAsync(store))).Message);
    }

    private async Task RestoreAsync(NpgsqlConnection store)
    {
        using var backup = BackupFile.Open(Desk.PathOf("saved.zip"));
        await backup.RestoreAsync(store, CancellationToken.None);
    }
}
