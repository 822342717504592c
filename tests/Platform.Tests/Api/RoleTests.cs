using Google.Protobuf.Reflection;

namespace ExamPlatform.Platform.Tests;

public class RoleTests
{
    private static readonly string[] ForSchedulers =
    [
        "ImportProblem", "UploadProblem", "StartSolve", "CancelSolve", "MoveExam", "ApplyEdit", "RevertTimetable",
        "SubmitEnrolmentEvents", "ReplayParkedEvents", "DeleteParkedEvent",
    ];

    private static readonly string[] ForPublishers = ["PublishRevision", "EraseStudent"];

    internal static IEnumerable<MethodDescriptor> PublicMethods => new[]
    {
        TimetableService.Descriptor, SolveService.Descriptor, HistoryService.Descriptor, EditingService.Descriptor,
        ExplanationService.Descriptor, EnrolmentService.Descriptor,
    }.SelectMany(service => service.Methods);

    [Fact]
    public async Task Every_call_admits_exactly_the_roles_that_it_documents()
    {
        await using var issuer = await MockIssuer.StartAsync();
        await using var platform = await TestPlatform.StartAsync(
            adjust: settings => settings with { Authority = issuer.Authority });

        foreach (var method in PublicMethods)
        {
            Assert.Equal(StatusCode.Unauthenticated, await CallAsync(platform, method, null));
            foreach (var role in new[] { "viewer", "scheduler", "publisher", "porter" })
            {
                var admitted = ForSchedulers.Contains(method.Name) ? role == "scheduler"
                    : ForPublishers.Contains(method.Name) ? role == "publisher"
                    : role != "porter";
                var code = await CallAsync(platform, method, issuer.Token("ada", role));
                StatusCode[] expected = admitted
                    ? [StatusCode.OK, StatusCode.InvalidArgument, StatusCode.NotFound]
                    : [StatusCode.PermissionDenied];
                Assert.True(expected.Contains(code), $"{method.Name} answered a {role} with {code}");
            }
        }
    }

    [Fact]
    public async Task The_author_comes_from_the_token_and_a_viewer_sees_no_accommodation()
    {
        await using var issuer = await MockIssuer.StartAsync();
        await using var platform = await TestPlatform.StartAsync(
            adjust: settings => settings with { Authority = issuer.Authority });
        using var scheduler = PlatformClient.Connect(platform.Grpc, issuer.Token("ada", "scheduler"));
        using var viewer = PlatformClient.Connect(platform.Grpc, issuer.Token("ben", "viewer"));
        var office = new Office(scheduler, "autumn");
        await office.ImportAsync(College.Tables());

        var revision = await office.EditAsync(College.Timetable);

        Assert.Equal("ada", revision.Author);
        Assert.Equal(["viewer", "scheduler"], (await scheduler.Timetables.GetCallerAsync(new())).Roles);
        Assert.Contains("U-SEVEN", await office.ExportAsync("attendance"));
        var looking = office with { Client = viewer };
        Assert.Contains("CHEM", await looking.ExportAsync());
        Assert.Equal("", Assert.Single((await looking.StudentAsync("U-SEVEN")).Sittings).End);
        var rosters = await Task.WhenAll(Enumerable.Range(1, 4).Select(tutor => viewer.History
            .GetInvigilatorTimetableAsync(new() { Revision = office.Revision(), Invigilator = $"T{tutor}" }).ResponseAsync));
        Assert.Equal([""], rosters.SelectMany(roster => roster.Duties, (_, duty) => duty.End).Distinct());
        await RefusedAsync(StatusCode.PermissionDenied, ErrorReasons.RoleRequired, () => looking.ExportAsync("attendance"));

        await office.ImportAsync(new(College.Tables()) { ["accommodations.csv"] = "student,accessible-room\nU-SEVEN,yes" });
        await office.SolveAsync();
        Assert.Equal(["U-SEVEN"], await UnmetAsync(scheduler));
        Assert.Empty(await UnmetAsync(viewer));

        async Task<string[]> UnmetAsync(PlatformClient client)
        {
            var latest = await client.History.GetRevisionAsync(new() { Name = office.Revision() });
            var unmet = Assert.Single(latest.Score.Breaches, breach => breach.Rule == "accommodation");
            return [.. unmet.Students.Select(student => student.Id)];
        }
    }

    /// <summary>Sends one empty request, which looks the same on the wire for every kind of call.</summary>
    private static async Task<StatusCode> CallAsync(TestPlatform platform, MethodDescriptor method, string token)
    {
        var bytes = Marshallers.Create<byte[]>(message => message, message => message);
        var target = new Method<byte[], byte[]>(MethodType.ServerStreaming, method.Service.FullName, method.Name, bytes, bytes);
        Metadata headers = token is null ? [] : [new("authorization", $"Bearer {token}")];
        using var call =
            platform.Channel.CreateCallInvoker().AsyncServerStreamingCall(target, null, new CallOptions(headers), []);
        var error = await Record.ExceptionAsync(async () => await call.ResponseStream.ReadAllAsync().ToListAsync());
        return error is null ? StatusCode.OK : Assert.IsType<RpcException>(error).StatusCode;
    }
}
