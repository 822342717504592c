namespace ExamPlatform.Ingestion.Tests;

public sealed class KeptSettingsTests(Rig rig)
{
    private readonly string timetable = Tables.NewName();

    [Fact]
    public async Task Kept_settings_read_the_next_upload_of_that_timetable_and_no_other()
    {
        await rig.UploadAsync(Described(Export("ann,A")));

        var next = await rig.UploadAsync(Export("ann,A\nbob,B"));
        var elsewhere =
            await rig.UploadAsync(new V1.ImportProblemRequest(Export("ann,A")) { Parent = $"timetables/{Tables.NewName()}" });

        Assert.Equal((2, 4), (next.ProblemVersion, next.SlotCount));
        Assert.Equal("ann:A bob:B", await rig.EnrolmentsAsync(timetable));
        Assert.DoesNotContain(next.Report.SettingsUsed, setting => setting.Name == "seat-limit");
        Assert.False(elsewhere.Accepted);
    }

    [Fact]
    public async Task Nothing_is_kept_unless_it_is_asked_for_and_stored()
    {
        await rig.UploadAsync(new V1.ImportProblemRequest(Described(Export("ann,A"))) { KeepSettings = false });
        await rig.UploadAsync(new V1.ImportProblemRequest(Described(Export("ann,A"))) { ValidateOnly = true });
        await rig.UploadAsync(Described(Export(",A")));

        Assert.False((await rig.UploadAsync(Export("ann,A"))).Accepted);
    }

    [Fact]
    public async Task A_blank_withdraws_one_kept_setting()
    {
        await rig.UploadAsync(Described(Export("ann,A")));

        await rig.UploadAsync(
            new V1.ImportProblemRequest(Export("ann,A")) { KeepSettings = true, Settings = { ["holidays"] = "" } });

        Assert.Equal(6, (await rig.UploadAsync(Export("ann,A"))).SlotCount);
    }

    [Fact]
    public async Task A_preview_is_sent_again_for_a_repeated_request_but_never_stored()
    {
        var student = $"x{Guid.NewGuid():N}";
        var request = new V1.ImportProblemRequest(Described(Export($"{student},A"))) { Preview = true, RequestId = "once" };

        var first = await rig.UploadAsync(request);

        Assert.Equal([student, "A"], first.Report.Sheets[0].Preview[0].Cells);
        Assert.Equal(first, await rig.UploadAsync(request));
        Assert.Equal(["students"], await rig.TablesHoldingAsync(student));
    }

    private static V1.ImportProblemRequest Described(V1.ImportProblemRequest request) => new(request)
    {
        KeepSettings = true,
        Settings =
        {
            ["column.enrolments.student"] = "Who",
            ["column.enrolments.exam"] = "What",
            ["first-day"] = "2027-01-11",
            ["last-day"] = "2027-01-13",
            ["holidays"] = "12 Jan",
            ["seat-limit"] = "100",
        },
    };

    private V1.ImportProblemRequest Export(string rows) => new()
    {
        Parent = $"timetables/{timetable}",
        Files = { Tables.File("export.csv", $"Who,What\n{rows}") },
    };
}
