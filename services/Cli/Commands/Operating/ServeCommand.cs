using System.Net;

namespace ExamPlatform.Cli;

internal static class ServeCommand
{
    private static readonly Option<string> Broker = Parsers.Text(
        "--broker",
        "AMQP_URL",
        "Use this RabbitMQ, and take enrolment events from its exchange exams.enrolments. By default $EXAMS_BROKER.");

    private static readonly Option<string> Address = Parsers.Text(
        "--address",
        "IP",
        "Where to listen; 127.0.0.1 by default. Any other address needs sign-in to be set up.",
        text => IPAddress.TryParse(text, out _) ? text : throw new FormatException("an IP address"));

    public static Verb Verb { get; } = new("serve", "Run every service and the web console in this process.", RunAsync)
    {
        Takes = [Server.Port, Server.GrpcPort, Broker, Address, Flags.Data, Flags.Json],
        Examples = ["exams serve", "exams serve --data /srv/exams --broker amqp://localhost"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var settings = call.Settings();
        await using var server = await Server.StartAsync(call, settings with
        {
            Broker = call.Get(Broker) ?? settings.Broker,
            Address = call.Get(Address) is { } address ? IPAddress.Parse(address) : settings.Address,
        });
        var (console, grpc) = (server.Addresses.Console.ToString(), server.Addresses.Grpc.ToString());
        call.Answer(() => new JsonObject { ["console"] = console, ["grpc"] = grpc }, () =>
        {
            Terminal.Line("ExamPlatform is ready.", Style.Green);
            TableText.Facts(
                ("Console", console),
                ("gRPC", grpc),
                ("Store", settings.Database is null ? Path.GetFullPath(settings.DataFolder) : "the database in EXAMS_DATABASE"));
        });
        await server.RunAsync(call.Interrupted);
        return Exit.Done;
    }
}
