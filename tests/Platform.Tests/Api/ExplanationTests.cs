namespace ExamPlatform.Platform.Tests;

public class ExplanationTests
{
    [Fact]
    public async Task An_exam_is_explained_by_what_it_costs_and_with_whom()
    {
        var office = await Office.PlannedAsync();

        var why = await office.Client.Explanations.ExplainExamAsync(new() { Revision = office.Revision(), Exam = "MATH" });

        Assert.Equal(("1", College.Raw), (why.Placement.Slot, why.Cost));
        Assert.Equal(
            [("PHYS", 2, 512L), ("CHEM", 1, 4L)], why.Neighbours.Select(other => (other.Exam, other.SharedStudents, other.Cost)));
    }

    [Fact]
    public async Task Each_alternative_says_what_the_move_would_do()
    {
        var office = await Office.PlannedAsync();

        var ranked = await office.Client.Explanations.RankSlotsAsync(new() { Revision = office.Revision(), Exam = "PHYS" });

        var blocked = Assert.Single(ranked.Alternatives, slot => slot.Blockers.Count > 0);
        Assert.Equal(["U-ONE", "U-TWO"], blocked.Blockers[0].Students.Select(student => student.Id));
        Assert.Equal((9, -512), (ranked.Alternatives.Count, ranked.Alternatives[0].Delta));
        foreach (var slot in ranked.Alternatives.Where(slot => slot != blocked))
        {
            var preview = await office.Client.Editing.PreviewMoveAsync(
                new() { Parent = office.Name, Move = office.Move("PHYS", slot.Slot).Move });
            Assert.Equal((true, slot.Delta), (preview.Allowed, preview.Delta.Total));
        }
    }

    [Fact]
    public async Task The_worst_off_students_are_named()
    {
        var office = await Office.PlannedAsync();

        var worst = await office.Client.Explanations.RankStudentsAsync(new() { Revision = office.Revision(), Count = 3 });

        Assert.Equal(
            [("U-ONE", 256L), ("U-TWO", 256L), ("U-THREE", 4L)], worst.Students.Select(one => (one.Student.Id, one.Cost)));
    }
}
