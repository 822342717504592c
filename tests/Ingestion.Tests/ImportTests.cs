using ExamPlatform.Contracts;
using ExamPlatform.Formats;
using ExamPlatform.Testing;
using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;

namespace ExamPlatform.Ingestion.Tests;

public sealed class ImportTests(Rig rig)
{
    [Fact]
    public async Task An_import_is_readable_when_it_returns_and_is_announced()
    {
        var timetable = Tables.NewName();
        var imported = await rig.UploadAsync(Tables.Of(timetable, "ann:A ann:B bob:B"));

        Assert.Equal((1, 3, 2, 3), (imported.ProblemVersion, imported.ExamCount, imported.StudentCount, imported.EnrolmentCount));
        Assert.Equal("ann:A ann:B bob:B", await rig.EnrolmentsAsync(timetable));
        var news = new ProblemChanged(timetable, 1, Assert.Single(await rig.VersionsAsync(timetable)).Hash);
        await Eventually.TrueAsync(() => rig.Heard.Any(heard => heard.News == news), "the announcement");
    }

    [Fact]
    public async Task Pieces_of_a_file_are_joined()
    {
        var timetable = Tables.NewName();
        var first = Tables.Of(timetable, "");
        first.Files.RemoveAt(0);
        first.Files.Add(Tables.File("enrolments.csv", "student,exam\nan"));

        await rig.UploadAsync(first, new() { Files = { Tables.File("enrolments.csv", "n,C\n") } });

        Assert.Equal("ann:C", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task A_bad_file_gets_its_name_row_and_cause_and_nothing_is_stored()
    {
        var timetable = Tables.NewName();
        var refused = await rig.UploadAsync(Tables.Of(timetable, "ann:A", "exam,minutes\nA,90\nB,soon\n"));

        Assert.False(refused.Accepted);
        var error = Assert.Single(refused.Report.Findings, finding => finding.Severity == V1.Severity.Error);
        Assert.Equal(("exams.csv", 3), (error.File, error.Row));
        Assert.Contains("soon", error.Message);
        Assert.Empty(await rig.TablesHoldingAsync(timetable));
    }

    [Fact]
    public async Task Validating_stores_nothing()
    {
        var timetable = Tables.NewName();
        var validated = await rig.UploadAsync(new V1.ImportProblemRequest(Tables.Of(timetable, "ann:A")) { ValidateOnly = true });

        Assert.Equal((true, 0), (validated.Accepted, validated.ProblemVersion));
        Assert.Empty(await rig.TablesHoldingAsync(timetable));
    }

    [Fact]
    public async Task An_upload_without_end_is_cut_off_at_the_limit()
    {
        var piece = new V1.File { Filename = "enrolments.csv", Content = ByteString.CopyFrom(new byte[Limits.Bytes / 4]) };
        var endless = AsyncEnumerable.Range(0, int.MaxValue).Select(_ => new V1.ImportProblemRequest { Files = { piece } });

        var report = (await Upload.ReceiveAsync(endless)).Read().Report;

        Assert.Equal("The input is over the limit of 256 MB.", Assert.Single(report.Findings).Message);
    }

    [Theory]
    [InlineData("../enrolments.csv")]
    [InlineData("")]
    [InlineData("enrolments.csv")]
    public async Task A_file_needs_a_plain_name_of_its_own(string name)
    {
        var request = Tables.Of(Tables.NewName(), "ann:A");
        request.Files.Add(Tables.File(name, "student,exam\n"));

        var refusal = await Assert.ThrowsAsync<RpcException>(() => rig.UploadAsync(request));

        Assert.Equal(StatusCode.InvalidArgument, refusal.StatusCode);
    }

    [Fact]
    public async Task The_same_data_in_another_order_makes_no_new_version()
    {
        var timetable = await rig.NewTimetableAsync("ann:A bob:B");

        Assert.Equal(1, (await rig.UploadAsync(Tables.Of(timetable, "bob:B ann:A"))).ProblemVersion);
        Assert.Equal(2, (await rig.UploadAsync(Tables.Of(timetable, "bob:B ann:C"))).ProblemVersion);
        Assert.Equal([2], (await rig.VersionsAsync(timetable, after: 1)).Select(version => version.Version));
    }

    [Fact]
    public async Task A_student_keeps_their_key_through_imports_that_add_drop_and_respell_students()
    {
        var timetable = await rig.NewTimetableAsync("bob:A dee:B");

        await rig.UploadAsync(Tables.Of(timetable, "ann:C DEE:B"));
        await rig.UploadAsync(Tables.Of(timetable, "ann:C bob:B cy:A dee:A"));

        Assert.Equal(
            ["bob", "dee", "ann", "cy"],
            (await rig.StudentsAsync(timetable)).OrderBy(one => one.Key).Select(one => one.Value.Id));
        Assert.Equal("ann:C bob:B cy:A dee:A", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task A_corrected_name_is_kept_and_makes_no_new_version()
    {
        var timetable = Tables.NewName();
        foreach (var name in new[] { "Anne", "Ann Lee", "" })
        {
            var request = Tables.Of(timetable, "");
            request.Files[0] = Tables.File("enrolments.csv", $"student,student name,exam\nann,{name},A\n");
            Assert.Equal(1, (await rig.UploadAsync(request)).ProblemVersion);
        }

        Assert.Equal("Ann Lee", Assert.Single(await rig.StudentsAsync(timetable)).Value.DisplayName);
    }

    [Fact]
    public async Task A_repeated_request_gets_its_first_answer_and_undoes_no_later_import()
    {
        var timetable = Tables.NewName();
        var first = await rig.UploadAsync(Request("ann:A"));
        await rig.UploadAsync(Tables.Of(timetable, "ann:B"));

        Assert.Equal(first, await rig.UploadAsync(Request("ann:A")));
        Assert.Equal("ann:B", await rig.EnrolmentsAsync(timetable));
        var refusal = await Assert.ThrowsAsync<RpcException>(() => rig.UploadAsync(Request("ann:C")));
        Assert.Equal(StatusCode.AlreadyExists, refusal.StatusCode);
        Assert.Equal(ErrorReasons.RequestIdReused, refusal.GetRpcStatus().GetDetail<ErrorInfo>().Reason);

        V1.ImportProblemRequest Request(string enrolments) => new(Tables.Of(timetable, enrolments)) { RequestId = "once" };
    }

    [Fact]
    public async Task Imports_that_race_each_get_a_version_of_their_own()
    {
        var timetable = Tables.NewName();

        var answers = await Task.WhenAll(Enumerable.Range(0, 6).Select(n => rig.UploadAsync(Tables.Of(timetable, $"s{n}:A"))));

        Assert.Equal([1, 2, 3, 4, 5, 6], answers.Select(answer => answer.ProblemVersion).Order());
        Assert.Equal(6, (await rig.StudentsAsync(timetable)).Count);
    }
}
