namespace ExamPlatform.Platform.Tests;

public class MoveTests
{
    [Fact]
    public async Task A_move_records_who_why_what_and_its_cost()
    {
        var office = await Office.PlannedAsync();
        var first = await office.GetAsync();

        var moved = await SharedPlatform.Running.As("ada").Editing.MoveExamAsync(office.Move("PHYS", "3"));

        Assert.Equal(College.Raw, first.Score.Raw);
        Assert.Equal((2, RevisionKind.Move, "ada", "asked for"), (moved.Number, moved.Kind, moved.Author, moved.Reason));
        Assert.Equal(first.Hash, moved.ParentHash);
        Assert.Matches("^[0-9a-f]{32}$", moved.TraceId);
        var change = Assert.Single(moved.Changes);
        Assert.Equal(("PHYS", "2", "3", 2 * (64 - 256)), (change.Exam, change.From.Slot, change.To.Slot, change.Delta));
        Assert.Equal(0, moved.Delta.Data);
        AssertPartsSum(moved, College.Raw);
    }

    [Fact]
    public async Task A_preview_gives_the_delta_and_changes_nothing()
    {
        var office = await Office.PlannedAsync();

        var preview = await office.Client.Editing.PreviewMoveAsync(
            new() { Parent = office.Name, Move = office.Move("PHYS", "9").Move });

        Assert.True(preview.Allowed);
        Assert.Equal((-512, 4), (preview.Delta.Total, preview.Score.Raw));
        var state = await office.StateAsync();
        Assert.Equal((1, preview.Etag), (state.LatestRevision, state.Etag));
    }

    [Fact]
    public async Task A_clash_is_refused_with_the_rule_and_the_students()
    {
        var office = await Office.PlannedAsync();
        var move = office.Move("PHYS", "1");

        var error = await RefusedAsync(StatusCode.FailedPrecondition, ErrorReasons.HardRuleBroken, () => office.SendAsync(move));
        var preview = await office.Client.Editing.PreviewMoveAsync(new() { Parent = office.Name, Move = move.Move });

        Assert.Contains("clash", error.Status.Detail);
        Assert.DoesNotContain("U-ONE", error.Status.Detail);
        Assert.EndsWith("Students: U-ONE, U-TWO.", Assert.Single(error.Violations()));
        Assert.False(preview.Allowed);
        Assert.Equal(["U-ONE", "U-TWO"], Assert.Single(preview.Breaches).Students.Select(student => student.Id));
        Assert.Equal(1, (await office.StateAsync()).LatestRevision);
    }

    [Fact]
    public async Task A_room_can_be_chosen_but_not_overfilled()
    {
        var office = await Office.PlannedAsync();
        var (fits, overfull) = (office.Move("PHYS", ""), office.Move("MATH", ""));
        fits.Move.Rooms.Add("Annex");
        overfull.Move.Rooms.Add("Annex");

        var moved = Assert.Single((await office.SendAsync(fits)).Changes).To;

        Assert.Equal(("2", "Annex"), (moved.Slot, Assert.Single(moved.Rooms).Room));
        await RefusedAsync(StatusCode.FailedPrecondition, ErrorReasons.HardRuleBroken, () => office.SendAsync(overfull));
    }

    [Fact]
    public async Task Pinned_exams_stay_through_a_solve_however_dear_they_are()
    {
        var office = await Office.PlannedAsync();
        foreach (var pin in new[] { office.Move("MATH", ""), office.Move("PHYS", "") })
        {
            pin.Move.Pinned = true;
            await office.SendAsync(pin);
        }

        await office.SolveAsync();

        var solved = await office.GetAsync();
        Assert.Equal((RevisionKind.Solve, "1", "2"), (solved.Kind, solved.Of("MATH").Slot, solved.Of("PHYS").Slot));
        Assert.Equal(["MATH", "PHYS"], solved.Placements.Where(placed => placed.Pinned).Select(placed => placed.Exam).Order());
    }

    [Theory]
    [InlineData("NOPE", "3", StatusCode.NotFound, ErrorReasons.CodeNotFound)]
    [InlineData("PHYS", "99", StatusCode.NotFound, ErrorReasons.CodeNotFound)]
    [InlineData("", "3", StatusCode.InvalidArgument, ErrorReasons.InvalidField)]
    [InlineData("PHYS", "2", StatusCode.FailedPrecondition, ErrorReasons.NothingToChange)]
    public async Task A_move_that_means_nothing_is_refused(string exam, string slot, StatusCode code, string reason)
    {
        var office = await Office.PlannedAsync();

        await RefusedAsync(code, reason, () => office.MoveAsync(exam, slot));
    }

    [Fact]
    public async Task A_reason_is_required_and_is_kept_as_it_was_typed()
    {
        const string Awkward = "'; drop table -- <b>\"試験\"</b> \\ \U0001F393 1e5";
        var office = await Office.PlannedAsync();

        foreach (var bad in new[] { " ", "a\0b", new string('x', 2001) })
        {
            await RefusedAsync(
                StatusCode.InvalidArgument,
                ErrorReasons.InvalidField,
                () => office.SendAsync(new(office.Move("ART", "6")) { Reason = bad }));
        }

        await office.SendAsync(new(office.Move("ART", "6")) { Reason = Awkward });
        Assert.Equal(Awkward, (await office.GetAsync()).Reason);
        await office.AssertVerifiesAsync();
    }
}
