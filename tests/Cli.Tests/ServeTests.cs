using System.Text;
using System.Text.RegularExpressions;
using ExamPlatform.Testing;
using RabbitMQ.Client;

namespace ExamPlatform.Cli.Tests;

public sealed class ServeTests : DeskTest
{
    [Fact]
    public async Task The_demo_keeps_its_console_open_until_it_is_interrupted()
    {
        var demo = Desk.Start("demo --scale 0.05 --moves 100000 --threads 1 --port 0 --grpc-port 0");
        await demo.SaysAsync("Press Ctrl-C");

        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var page = await browser.GetStringAsync(
            Regex.Match(demo.Errors, @"The console is at (\S+)").Groups[1].Value, TestContext.Current.CancellationToken);

        Assert.Contains("demo", page);
        Assert.Contains("Revision 1 of demo is feasible.", (await demo.InterruptAsync()).Output);
        Assert.False(Desk.StoreIsRunning());
    }

    [Fact]
    public async Task With_sign_in_a_command_needs_a_token_with_its_role_and_the_token_names_the_author()
    {
        await using var issuer = await MockIssuer.StartAsync();
        Desk.Variables["EXAMS_AUTHORITY"] = $"{issuer.Authority}";
        await Desk.ServeAsync();

        Assert.Contains("--token", (await ExamsAsync("list", exit: 2)).Errors);
        Desk.Variables["EXAMS_TOKEN"] = issuer.Token("vic", "viewer");
        Assert.Contains("scheduler role", (await ExamsAsync("solve tiny", exit: 2)).Errors);
        await ExamsAsync($"solve tiny --moves 20000 --threads 1 --token {issuer.Token("ada", "scheduler")}");

        Assert.Equal("ada", (string)(await ExamsAsync("history tiny --json")).Json[0]["author"]);
    }

    [Fact]
    public async Task Events_from_the_exchange_make_a_revision_though_the_server_is_killed_while_it_gathers_them()
    {
        await using var broker = await TestBroker.StartAsync();
        Desk.Variables["EXAMS_QUIET_SECONDS"] = Desk.Variables["EXAMS_LONGEST_WAIT_SECONDS"] = "3600";
        var killed = await Desk.ServeAsync($"--broker {broker.Url}");
        await ExamsAsync("import tiny");

        await PublishAsync(broker, """
            { "id": "sis-1", "timetable": "tiny", "student": "A104233", "exam": "MATH101", "action": "enrol",
              "occurredAt": "2026-10-05T09:12:44Z" }
            """, "not JSON");
        await Eventually.TrueAsync(
            async () => (await ExamsAsync("parked")).Output.Contains("not valid JSON"), "the later message");
        await killed.KillAsync();
        Desk.Variables["EXAMS_QUIET_SECONDS"] = "0";
        Desk.Variables["EXAMS_SOLVE_SECONDS"] = "1";
        await Desk.ServeAsync($"--broker {broker.Url}");

        var revision = await Eventually.GetAsync(
            async () => (await ExamsAsync("history tiny --json")).Json.AsArray().FirstOrDefault(), "the revision");
        Assert.Equal("sis-1", (string)Assert.Single(revision["eventIds"].AsArray()));
        Assert.Contains("MATH101", (await ExamsAsync("student tiny A104233")).Output);
    }

    private static async Task PublishAsync(TestBroker broker, params string[] messages)
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(broker.Url) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true));
        foreach (var message in messages)
        {
            await channel.BasicPublishAsync("exams.enrolments", "", Encoding.UTF8.GetBytes(message));
        }
    }
}
