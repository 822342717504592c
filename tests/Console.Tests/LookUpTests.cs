namespace ExamPlatform.WebConsole.Tests;

public sealed class LookUpTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task A_student_is_found_without_their_identifier_entering_the_address()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var room = (await timetable.PlacementAsync("PHYS1")).Rooms[0].Room;
        await Page.GotoAsync(timetable.Url("students"));

        await Field("Student ID").FillAsync("S999");
        await Button("Look up").ClickAsync();
        await Expect(Alert).ToContainTextAsync("Not found");

        await Field("Student ID").FillAsync("S003");
        await Button("Look up").ClickAsync();
        var exams = Card("Student 3 · S003");
        await Expect(exams.GetByRole(AriaRole.Link)).ToHaveCountAsync(3);
        await Expect(Row(exams, "Mechanics")).ToContainTextAsync(room);
        Assert.DoesNotContain("S003", Page.Url);

        var csv = await (await SendAsync(Button("CSV"))).TextAsync();
        Assert.Contains("S003", csv);
        Assert.DoesNotContain("S004", csv);
    }

    [Fact]
    public async Task An_invigilator_is_found_by_name_with_their_duties()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var rosters = await Task.WhenAll(Enumerable.Range(1, 4).Select(number => Fixture.Api.History.GetInvigilatorTimetableAsync(
            new() { Revision = Names.Revision(timetable.Id), Invigilator = $"T{number}" }).ResponseAsync));
        var roster = rosters.First(one => one.Duties.Count > 0);
        var name = roster.Invigilator.DisplayName;
        await Page.GotoAsync(timetable.Url("invigilators"));

        await Field("Search").FillAsync(name.ToUpperInvariant());
        await Expect(Page.Locator("[data-count]")).ToHaveTextAsync("1 of 4 invigilators");
        await Link(name).ClickAsync();

        await Expect(Heading(name)).ToBeVisibleAsync();
        await Expect(Card("Duties").Locator("tbody tr")).ToContainTextAsync(roster.Duties.Select(duty => duty.Room));
    }

    [Fact]
    public async Task Parked_events_are_shown_with_their_reason_then_replayed_or_discarded()
    {
        var timetable = new TestTimetable(Fixture.Api);
        var (early, wrong) = ($"{timetable.Id}-early", $"{timetable.Id}-wrong");
        await Fixture.Api.Enrolments.SubmitEnrolmentEventsAsync(
            new() { Events = { Enrol(early, "HIST1"), Enrol(wrong, TestTimetable.Markup) } }, cancellationToken: Cancellation);
        await timetable.ImportAsync();
        await timetable.SolveAsync();
        await Page.GotoAsync("/parked");

        await Row(Main, wrong).GetByRole(AriaRole.Button, new() { Name = "Replay" }).ClickAsync();
        await Expect(Main).ToContainTextAsync("0 taken in, 0 seen before, 1 still parked");
        await Expect(Row(Main, wrong)).ToContainTextAsync(TestTimetable.Markup);
        await Row(Main, wrong).GetByText("Discard", new() { Exact = true }).ClickAsync();
        await Button("Discard for good").ClickAsync();
        await Expect(Main).ToContainTextAsync("The event was discarded.");
        await Row(Main, early).GetByRole(AriaRole.Button, new() { Name = "Replay" }).ClickAsync();
        await Expect(Main).ToContainTextAsync("1 taken in");
        await Expect(Row(Main, timetable.Id)).ToHaveCountAsync(0);

        V1.EnrolmentEvent Enrol(string id, string exam) => new()
        {
            Id = id,
            Timetable = timetable.Id,
            Student = "S100",
            Exam = exam,
            Action = "enrol",
            OccurredAt = new() { Seconds = 1_790_000_000 },
        };
    }
}
