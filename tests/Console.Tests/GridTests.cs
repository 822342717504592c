namespace ExamPlatform.WebConsole.Tests;

public sealed class GridTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    private ILocator Codes => Page.Locator(".chip b");

    [Fact]
    public async Task An_exam_is_in_the_row_of_its_day_and_the_column_of_its_time()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var slot = (await timetable.PlacementAsync("MATH1")).Slot;
        await Page.GotoAsync(timetable.Url("grid"));

        await Expect(Page.GetByRole(AriaRole.Columnheader)).ToHaveTextAsync(["Day", "09:00", "13:00", "17:00"]);
        var cells = Row(Main, $"{slot[1..3]} Jan").GetByRole(AriaRole.Cell);
        await Expect(cells.Nth(Array.IndexOf(["9", "13", "17"], slot[4..]))).ToContainTextAsync("MATH1");
    }

    [Fact]
    public async Task Searching_and_filtering_narrow_the_grid_and_survive_a_reload()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await Page.GotoAsync(timetable.Url("grid"));

        await Select("Department").SelectOptionAsync("Arts");
        await Expect(Page.Locator("[data-count]")).ToHaveTextAsync("3 of 6 exams");
        await Field("Search").FillAsync("REVOLUTION");
        await Expect(Codes).ToHaveTextAsync(["HIST1"]);
        await Page.ReloadAsync();
        await Expect(Codes).ToHaveTextAsync(["HIST1"]);
        await Field("Search").FillAsync("algebra");
        await Expect(Heading("No exam matches")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_grid_is_one_tab_stop_within_which_keys_move_and_open_exams()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await Page.GotoAsync(timetable.Url("grid"));
        var chips = Page.Locator(".chip");

        await Page.Keyboard.PressAsync("/");
        await Expect(Field("Search")).ToBeFocusedAsync();
        await Select("Show").PressAsync("Tab");
        await Expect(chips.First).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("ArrowDown");
        await Expect(chips.First).Not.ToBeFocusedAsync();
        await Expect(Page.Locator(".chip[tabindex='0']")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("End");
        await Expect(chips.Last).ToBeFocusedAsync();

        var code = await Codes.Last.InnerTextAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("h1")).ToContainTextAsync(code);
    }

    [Fact]
    public async Task The_heat_map_says_in_figures_how_full_a_room_is_and_leads_to_its_exams()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var placements = (await timetable.LatestAsync()).Placements;
        var algebra = placements.Single(placed => placed.Exam == "MATH1");
        var room = algebra.Rooms.Single().Room;
        var seats = placements.Where(placed => placed.Slot == algebra.Slot).SelectMany(placed => placed.Rooms)
            .Where(share => share.Room == room).Sum(share => share.Seats);
        await Page.GotoAsync(timetable.Url("rooms"));

        var cell = Row(Main, room).Locator($"a[href*='slot={algebra.Slot}&']");
        await Expect(cell).ToHaveTextAsync($"{Math.Ceiling(100.0 * seats / (room == "Hall" ? 50 : 40))}");
        await cell.ClickAsync();
        await Expect(Row(Main, "MATH1")).ToContainTextAsync("Algebra");
    }

    [Fact]
    public async Task With_thousands_of_exams_each_slot_shows_some_and_leads_to_the_rest()
    {
        var timetable = new TestTimetable(Fixture.Api);
        var exams = Enumerable.Range(1, 2000).ToArray();
        timetable.Files["enrolments.csv"] = "student,exam\n" + string.Concat(exams.Select(exam => $"S{exam},E{exam}X\n"));
        timetable.Files["exams.csv"] = "exam,title\n" + string.Concat(exams.Select(exam => $"E{exam}X,Paper\n"));
        timetable.Files["rooms.csv"] = "room,capacity\nArena,400\n";
        timetable.Files.Remove("staff.csv");
        await timetable.ImportAsync();
        await timetable.SolveAsync();
        await Page.GotoAsync(timetable.Url("grid"));

        Assert.InRange(await Codes.CountAsync(), 1, 1200);
        var crowded = Page.Locator("td:has(.more)").First;
        var count = (await crowded.Locator(".slot-summary span").InnerTextAsync()).Split(' ')[0];
        await crowded.Locator(".more").ClickAsync();
        await Expect(Page.Locator("[data-count]")).ToHaveTextAsync($"{count} of 2,000 exams");

        await Page.GotoAsync(timetable.Url("grid?q=E1999X"));
        await Expect(Codes).ToHaveTextAsync(["E1999X"]);
    }
}
