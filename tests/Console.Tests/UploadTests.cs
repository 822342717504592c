namespace ExamPlatform.WebConsole.Tests;

public sealed class UploadTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task Files_are_uploaded_and_a_solve_is_watched_then_stopped_keeping_its_best()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await UploadAsync(timetable);
        await Expect(Main).ToContainTextAsync("6 exams, 20 students, 50 enrolments, 9 slots and 2 rooms");
        await Expect(Row(Card("Rows"), "enrolments.csv").GetByRole(AriaRole.Cell)).ToHaveTextAsync(["50", "50", "0", "0", "0"]);

        await Field("Seconds").FillAsync("900");
        await Field("Reason").FillAsync("First try");
        await Page.GetByText("Options").ClickAsync();
        await Field("Threads").FillAsync("1");
        await Button("Start solve").ClickAsync();
        await Expect(Page.Locator("[aria-current=step]")).ToContainTextAsync("Search");
        await Expect(Card("Best penalty over time").Locator("polyline")).ToBeAttachedAsync();
        var time = Page.Locator("dt:text-is('Time') + dd");
        await Expect(time).Not.ToHaveTextAsync(await time.InnerTextAsync());

        await Button("Stop and keep the best").ClickAsync();
        await Expect(Main).ToContainTextAsync("Stopped. The best timetable is revision 1.");
        await Link("Open the timetable").ClickAsync();
        await Expect(Page.Locator(".chip")).ToHaveCountAsync(6);
        var revision = await timetable.LatestAsync();
        Assert.Equal(("First try", true, true), (revision.Reason, revision.Solver.Stopped, revision.Score.Feasible));
    }

    [Fact]
    public async Task A_refused_file_is_reported_by_name_and_row_and_nothing_is_stored()
    {
        var timetable = new TestTimetable(Fixture.Api) { Files = { ["rooms.csv"] = "room,capacity\nHall,50\nAnnexe,plenty\n" } };
        await UploadAsync(timetable);

        await Expect(Alert).ToContainTextAsync("The files were refused");
        await Expect(Row(Card("Findings"), "plenty").GetByRole(AriaRole.Cell)).ToContainTextAsync(["Error", "rooms.csv", "3"]);
        await Expect(Field("Name")).ToHaveValueAsync(timetable.Id);
        await ExpectNoTimetableAsync(timetable);
    }

    [Fact]
    public async Task Checking_good_files_stores_nothing()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await UploadAsync(timetable, "Check only");

        await Expect(Main).ToContainTextAsync("The files can be read. Nothing was stored.");
        await ExpectNoTimetableAsync(timetable);
    }

    [Fact]
    public async Task A_new_timetable_does_not_replace_the_data_of_one_with_the_same_name()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await timetable.ImportAsync();
        timetable.Files["rooms.csv"] += "Gym,200\n";
        await UploadAsync(timetable);

        await Expect(Alert).ToContainTextAsync($"There is already a timetable called {timetable.Id}");
        await Page.GotoAsync(timetable.Url("data"));
        await Expect(Card("Current data")).ToContainTextAsync("Version 1");
    }

    [Fact]
    public async Task New_data_is_said_to_be_waiting_until_a_repair_takes_it_in()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        timetable.Files["enrolments.csv"] += "S021,HIST1,Student 21\n";
        await Page.GotoAsync(timetable.Url("data"));
        await Field("Files").SetInputFilesAsync(timetable.Uploads());
        await Button("Upload").ClickAsync();
        await Expect(Main).ToContainTextAsync("The data is stored.");

        await Link("Overview").ClickAsync();
        await Link("Repair it or solve again").ClickAsync();
        await Button("Repair").ClickAsync();
        await Expect(Main).ToContainTextAsync("The best timetable is revision 2.");
        Assert.Equal(V1.RevisionKind.Repair, (await timetable.LatestAsync()).Kind);
    }

    private async Task UploadAsync(TestTimetable timetable, string button = "Upload")
    {
        await Page.GotoAsync("/");
        await Link("New timetable").ClickAsync();
        await Field("Name").FillAsync(timetable.Id);
        await Field("Files").SetInputFilesAsync(timetable.Uploads());
        await Button(button).ClickAsync();
    }

    private async Task ExpectNoTimetableAsync(TestTimetable timetable)
    {
        await Page.GotoAsync(timetable.Url());
        await Expect(Heading("Not found")).ToBeVisibleAsync();
    }
}
