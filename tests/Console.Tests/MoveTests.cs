using System.Globalization;

namespace ExamPlatform.WebConsole.Tests;

public sealed class MoveTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task Every_slot_says_its_delta_or_what_blocks_it_and_a_move_is_saved_with_its_reason()
    {
        var timetable = await OpenAlgebraAsync();
        foreach (var option in await timetable.AlternativesAsync("MATH1"))
        {
            await Expect(Slot(option.Slot)).ToContainTextAsync(
                option.Current ? "Here now"
                : option.Blockers.Count > 0 ? option.Blockers[0].Rule.Replace('-', ' ')
                : Math.Abs(option.Delta).ToString("N0", CultureInfo.InvariantCulture),
                new() { IgnoreCase = true });
        }

        var target = await timetable.OpenSlotAsync("MATH1");
        await PickAsync(target.Slot);
        await Field("Reason").FillAsync("The examiner is away");
        await Field("Pin it there").CheckAsync();
        await Button("Move exam").ClickAsync();

        await Expect(Main).ToContainTextAsync("Saved as revision 2.");
        await Expect(Slot(target.Slot)).ToContainTextAsync("Here now");
        var revision = await timetable.LatestAsync();
        Assert.Equal(("The examiner is away", target.Delta), (revision.Reason, revision.Delta.Total));
        Assert.True((await timetable.PlacementAsync("MATH1")).Pinned);
    }

    [Fact]
    public async Task A_blocked_slot_names_the_students_and_keeps_the_reason_for_the_next_try()
    {
        var timetable = await OpenAlgebraAsync();
        await PickAsync((await timetable.PlacementAsync("MATH2")).Slot);
        await Expect(Page.GetByRole(AriaRole.Status).Filter(new() { HasText = "It cannot go there" })).ToContainTextAsync("S001");

        await Field("Reason").FillAsync("Asked for by the dean");
        await Button("Move exam").ClickAsync();
        await Expect(Alert).ToContainTextAsync("MATH2");
        await Page.WaitForLoadStateAsync();
        Assert.Equal(1, (await timetable.LatestAsync()).Number);

        await PickAsync((await timetable.OpenSlotAsync("MATH1")).Slot);
        await Expect(Field("Reason")).ToHaveValueAsync("Asked for by the dean");
    }

    [Fact]
    public async Task A_colleagues_change_meanwhile_is_named_and_neither_piece_of_work_is_lost()
    {
        var timetable = await OpenAlgebraAsync();
        var target = await timetable.OpenSlotAsync("MATH1");
        await PickAsync(target.Slot);
        await Field("Reason").FillAsync("Mine");
        await timetable.ChangeAsync(new() { Exam = "HIST1", Pinned = true }, "Agreed with History");

        await Button("Move exam").ClickAsync();
        await Expect(Alert).ToContainTextAsync("Someone else changed the timetable meanwhile");
        await Expect(Alert).ToContainTextAsync("Agreed with History");
        await Expect(Field("Reason")).ToHaveValueAsync("Mine");
        Assert.Equal(2, (await timetable.LatestAsync()).Number);

        await Button("Move exam").ClickAsync();
        await Expect(Main).ToContainTextAsync("Saved as revision 3.");
        Assert.Equal(target.Slot, (await timetable.PlacementAsync("MATH1")).Slot);
        Assert.True((await timetable.PlacementAsync("HIST1")).Pinned);
    }

    [Fact]
    public async Task An_exam_is_pinned_given_another_room_and_unpinned()
    {
        var timetable = await OpenAlgebraAsync();
        await Field("Reason").FillAsync("Fixed by Senate");
        await Button("Pin here").ClickAsync();
        await Expect(Card("Where it is")).ToContainTextAsync("Pinned");

        var other = (await timetable.PlacementAsync("MATH1")).Rooms[0].Room == "Hall" ? "Annexe" : "Hall";
        await Page.GetByText("Choose the rooms yourself").ClickAsync();
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = other }).CheckAsync();
        await Button("Try these rooms").ClickAsync();
        await Expect(Field("Pin it there")).ToBeCheckedAsync();
        await Field("Reason").FillAsync("Building work");
        await Button("Move exam").ClickAsync();
        await Expect(Card("Where it is")).ToContainTextAsync(other);

        await Field("Reason").FillAsync("Free again");
        await Button("Unpin").ClickAsync();
        await Expect(Main).ToContainTextAsync("Saved as revision 4.");
        var placement = await timetable.PlacementAsync("MATH1");
        Assert.Equal((other, false), (placement.Rooms[0].Room, placement.Pinned));
    }

    [Fact]
    public async Task A_form_sent_twice_makes_one_revision()
    {
        var timetable = await OpenAlgebraAsync();
        await Field("Reason").FillAsync("Once");

        await Expect(await SendAsync(Button("Pin here"))).ToBeOKAsync();
        await Expect(await SendAsync(Button("Pin here"))).ToBeOKAsync();
        Assert.Equal(2, (await timetable.LatestAsync()).Number);
    }

    private ILocator Slot(string code) => Page.Locator($"a.option[href$='slot={code}']");

    private async Task PickAsync(string slot)
    {
        await Slot(slot).ClickAsync();
        await Expect(Slot(slot)).ToHaveAttributeAsync("aria-current", "true");

        // The page moves the focus and its script sets the tab stop. Typing must wait for both.
        await Expect(Slot(slot)).ToHaveAttributeAsync("tabindex", "0");
        await Expect(Slot(slot)).ToBeFocusedAsync();
    }

    private async Task<TestTimetable> OpenAlgebraAsync()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await Page.GotoAsync(timetable.Url("exam?code=MATH1"));
        return timetable;
    }
}
