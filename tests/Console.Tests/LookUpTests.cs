namespace ExamPlatform.WebConsole.Tests;

public sealed class LookUpTests(Stage stage) : Journey(stage)
{
    [Fact]
    public async Task A_student_is_found_without_their_identifier_entering_the_address()
    {
        var office = await Office.SolvedAsync(Stage.Api);
        var room = (await office.PlacementAsync("PHYS1")).Rooms[0].Room;
        await Page.GotoAsync(office.Address("students"));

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
        var office = await Office.SolvedAsync(Stage.Api);
        var rosters = await Task.WhenAll(Enumerable.Range(1, 4).Select(number => Stage.Api.History.GetInvigilatorTimetableAsync(
            new() { Revision = Names.Revision(office.Id), Invigilator = $"T{number}" }).ResponseAsync));
        var roster = rosters.First(one => one.Duties.Count > 0);
        var name = roster.Invigilator.DisplayName;
        await Page.GotoAsync(office.Address("invigilators"));

        await Field("Search").FillAsync(name.ToUpperInvariant());
        await Expect(Page.Locator("[data-count]")).ToHaveTextAsync("1 of 4 invigilators");
        await Link(name).ClickAsync();

        await Expect(Heading(name)).ToBeVisibleAsync();
        await Expect(Card("Duties").Locator("tbody tr")).ToContainTextAsync(roster.Duties.Select(duty => duty.Room));
    }

    [Fact]
    public async Task Parked_events_are_shown_with_their_reason_then_replayed_or_discarded()
    {
        var office = new Office(Stage.Api);
        var (early, wrong) = ($"{office.Id}-early", $"{office.Id}-wrong");
        await Stage.Api.Enrolments.SubmitEnrolmentEventsAsync(
            new() { Events = { Enrol(early, "HIST1"), Enrol(wrong, Office.Markup) } }, cancellationToken: Cancellation);
        await office.ImportAsync();
        await office.SolveAsync();
        await Page.GotoAsync("/parked");

        await Row(Main, wrong).GetByRole(AriaRole.Button, new() { Name = "Replay" }).ClickAsync();
        await Expect(Main).ToContainTextAsync("0 taken in, 0 seen before, 1 still parked");
        await Expect(Row(Main, wrong)).ToContainTextAsync(Office.Markup);
        await Row(Main, wrong).GetByText("Discard", new() { Exact = true }).ClickAsync();
        await Button("Discard for good").ClickAsync();
        await Expect(Main).ToContainTextAsync("The event was discarded.");
        await Row(Main, early).GetByRole(AriaRole.Button, new() { Name = "Replay" }).ClickAsync();
        await Expect(Main).ToContainTextAsync("1 taken in");
        await Expect(Row(Main, office.Id)).ToHaveCountAsync(0);

        V1.EnrolmentEvent Enrol(string id, string exam) => new()
        {
            Id = id,
            Timetable = office.Id,
            Student = "S100",
            Exam = exam,
            Action = "enrol",
            OccurredAt = new() { Seconds = 1_790_000_000 },
        };
    }
}
