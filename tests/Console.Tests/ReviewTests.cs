namespace ExamPlatform.WebConsole.Tests;

/// <summary>An upload shows how it was read, and is corrected without editing a file.</summary>
public sealed class ReviewTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    private const string Extract = $"""
        PIDM,WHO,AREA,CAT,FLAG
        A1001,{TestTimetable.Markup},MA,101,RE
        A1001,{TestTimetable.Markup},PH,101,RE
        A1002,ნინო,MA,101,RE
        A1002,ნინო,MA,202,DD
        """;

    [Fact]
    public async Task A_lone_export_with_unknown_headings_becomes_a_timetable_and_the_next_one_needs_no_corrections()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await Page.GotoAsync("/new");
        await Field("Name").FillAsync(timetable.Id);
        await Field("Files").SetInputFilesAsync(TestTimetable.Upload("extract.csv", Extract));
        await Button("Upload").ClickAsync();

        await Expect(Main).ToContainTextAsync("A little more is needed");
        await Expect(Values("WHO")).ToHaveTextAsync([TestTimetable.Markup, TestTimetable.Markup, "ნინო", "ნინო"]);
        await Expect(Select("Read PIDM as")).ToHaveValueAsync("student");
        await Select("Read WHO as").SelectOptionAsync("Student's name");
        await Expect(Select("Read AREA as")).ToHaveValueAsync("part-of-exam");
        await Expect(Select("Read CAT as")).ToHaveValueAsync("part-of-exam");
        await Field("First day").FillAsync("2027-01-11");
        await Field("Last day").FillAsync("2027-01-13");
        await Field("Holidays").FillAsync("12 Jan");
        await Field("Time zone").FillAsync("Europe/Berlin");
        await Button("Upload").ClickAsync();
        await Expect(Main).ToContainTextAsync("3 exams, 2 students, 4 enrolments, 4 slots");

        await Expect(Card("Findings")).ToContainTextAsync("it says 'DD'");
        await Select("Read FLAG as").SelectOptionAsync("Status");
        await Button("Upload again").ClickAsync();
        await Page.GetByLabel("DD 1 row").CheckAsync();
        await Button("Upload again").ClickAsync();
        await Expect(Main).ToContainTextAsync("2 exams, 2 students, 3 enrolments, 4 slots");
        await Field("Seconds").FillAsync("0.5");
        await Button("Start solve").ClickAsync();
        await Link("Open the timetable").ClickAsync();
        await Expect(Page.Locator(".chip")).ToHaveCountAsync(2);
        Assert.Equal(
            ["MA 101", "PH 101"], (await timetable.LatestAsync()).Placements.Select(placement => placement.Exam).Order());

        await Page.GotoAsync(timetable.Url("exports"));
        await Page.Locator("#student button[value=pdf]").ClickAsync();
        await Expect(Page.Locator("#student [role=status]")).ToContainTextAsync("cannot print some letters of 'ნინო'");

        await Page.GotoAsync(timetable.Url("data"));
        await Field("Files").SetInputFilesAsync(TestTimetable.Upload("extract (2).csv", $"{Extract}\nA1003,Cy,PH,101,RE"));
        await Button("Upload").ClickAsync();
        await Expect(Main).ToContainTextAsync("2 exams, 3 students, 4 enrolments, 4 slots");
        await Expect(Field("Holidays")).ToHaveValueAsync("12 Jan");
    }

    [Fact]
    public async Task A_file_is_given_to_a_table_from_a_menu_and_a_wrong_guess_is_taken_back()
    {
        var timetable = new TestTimetable(Fixture.Api);
        timetable.Files.Remove("rooms.csv");
        timetable.Files["estate.csv"] = "Where,How many\nHall,50\nAnnexe,40\n";
        await Page.GotoAsync("/new");
        await Field("Name").FillAsync(timetable.Id);
        await Field("Files").SetInputFilesAsync(timetable.Uploads());
        await Button("Check only").ClickAsync();

        await Select("estate.csv holds").SelectOptionAsync("Rooms");
        await Select("Read minutes as").First.SelectOptionAsync("Not read");
        await Button("Show its columns").ClickAsync();
        await Select("Read Where as").SelectOptionAsync("Room");
        await Select("Read How many as").SelectOptionAsync("Capacity");
        await Button("Upload").ClickAsync();

        await Expect(Main).ToContainTextAsync("The data is stored.");
        var problem = await ProblemAsync(timetable);
        Assert.Equal([50, 40], problem.Rooms.Select(room => room.Capacity));
        Assert.All(problem.Exams, exam => Assert.Equal(0, exam.Minutes));
    }

    [Fact]
    public async Task An_upload_that_would_take_the_rooms_away_waits_for_a_confirmation()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await timetable.ImportAsync();
        timetable.Files.Remove("rooms.csv");
        await Page.GotoAsync(timetable.Url("data"));
        await Field("Files").SetInputFilesAsync(timetable.Uploads());
        await Button("Upload").ClickAsync();

        await Expect(Main).ToContainTextAsync("These files have no rooms");
        Assert.Equal(2, (await ProblemAsync(timetable)).Rooms.Count);
        await Page.GetByLabel("Remove the timetable's 2 rooms").CheckAsync();
        await Button("Upload").ClickAsync();
        await Expect(Main).ToContainTextAsync("The data is stored.");
        Assert.Empty((await ProblemAsync(timetable)).Rooms);
    }

    private ILocator Values(string heading) =>
        Page.GetByRole(AriaRole.Group, new() { Name = heading, Exact = true }).GetByRole(AriaRole.Listitem);

    private async Task<V1.Problem> ProblemAsync(TestTimetable timetable) =>
        await Fixture.Api.Timetables.GetProblemAsync(new() { Parent = Names.Timetable(timetable.Id) });
}
