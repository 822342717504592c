using System.Text.Json.Nodes;
using ExamPlatform.Client;

namespace ExamPlatform.Cli.Tests;

/// <summary>
/// Runs every command with --json. The problems leave the search no choice that shows in the shape of an answer, so a change to
/// the solver cannot change which lists are empty. EmbeddedStoreTests checks <c>restore</c>, which needs a store of its own.
/// </summary>
[Collection(nameof(Served))]
public sealed class JsonBaselineTests(Served served) : DeskTest
{
    private const string Quickly = "--moves 20000 --threads 1";

    private readonly List<string> found = [.. Baseline.Describe("serve", served.Addresses)];

    [Fact]
    public async Task Every_json_field_keeps_its_path_and_type()
    {
        Desk.Variables["EXAMS_DATA"] = served.Desk.PathOf("store");
        Problems.WriteDecided(Desk);
        Problems.WriteImpossible(Desk);

        await Task.WhenAll(UseFilesAsync(), EditAsync(), FailAsync(), OperateAsync());

        // The list also has the other tests' timetables.
        var listed = (await ExamsAsync("list --json")).Json.AsArray();
        var own = listed.Single(timetable => (string)timetable["name"] == "timetables/decided");
        found.AddRange(Baseline.Describe("list", new JsonArray(own.DeepClone())));
        Baseline.JsonFields.AssertMatches(found, command => command != "restore");
    }

    private async Task UseFilesAsync()
    {
        Desk.Write("clash.csv", "exam,slot,room,seats\nA,1,Hall,1\nB,1,Hall,1\n");
        await RunAsync("init", "template");
        await RunAsync("generate", "sample --scale 0.05");
        await RunAsync("validate", "decided --set date-order=day-first");
        await RunAsync("check", "impossible clash.csv", exit: 1);
        await RunAsync("solve --no-history", $"impossible {Quickly}", exit: 1);
    }

    private async Task EditAsync()
    {
        Desk.Write("edited.csv", "exam,slot,room\nA,1,Hall\nB,2,Hall\nC,3,Hall\n");
        await RunAsync("import", "decided --set date-order=day-first");
        await RunAsync("solve", $"--name decided {Quickly}");
        await RunAsync("explain", "decided A");
        await RunAsync("alternatives", "decided C");
        await RunAsync("worst-off", "decided");
        await RunAsync("student", "decided 007");
        await RunAsync("invigilator", "decided T1");
        await RunAsync("export", "decided --out exported.csv");
        await RunAsync("move --dry-run", "decided C 1", exit: 1);
        await RunAsync("apply --dry-run", "decided edited.csv");
        await RunAsync("apply", "decided edited.csv --reason Edited");
        await RunAsync("move", "decided C 4 --reason Moved");
        await RunAsync("pin", "decided C --reason Pinned");
        await RunAsync("unpin", "decided C --reason Unpinned");
        await RunAsync("revert", "decided 2");
        await RunAsync("publish", "decided");
        await RunAsync("show", "decided 1");
        await RunAsync("history", "decided");
        await RunAsync("diff", "decided");
        await RunAsync("verify", "decided");
    }

    private async Task FailAsync()
    {
        await RunAsync("solve", $"impossible {Quickly}", exit: 1);
        await RunAsync("obstacles", "impossible");
        await RunAsync("show", "impossible");
    }

    private async Task OperateAsync()
    {
        await RunAsync("demo", "--name shown --no-serve --scale 0.05 --moves 100000 --threads 1");

        var solve = Desk.Start("solve decided --name endless --seconds 3600 --threads 1");
        await solve.SaysAsync("best cost");
        await RunAsync("cancel", "endless");
        await solve.EndsAsync();

        using var client = PlatformClient.Connect(served.Grpc);
        await client.Enrolments.SubmitEnrolmentEventsAsync(
            new() { Events = { new V1.EnrolmentEvent { Timetable = "endless" } } });
        var parked = await RunAsync("parked", "--name endless");
        await RunAsync("parked replay", "--name endless");
        await RunAsync("parked discard", Contracts.Names.Id((string)parked[0]["name"]));
        await RunAsync("erase", "007 --name endless");
        await RunAsync("backup", "saved.zip");
    }

    private async Task<JsonNode> RunAsync(string command, string arguments, int exit = 0)
    {
        var json = (await ExamsAsync($"{command} {arguments} --json", exit)).Json;
        lock (found)
        {
            found.AddRange(Baseline.Describe(command, json));
        }

        return json;
    }
}
