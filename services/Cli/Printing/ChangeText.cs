using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>Which exams changed, and what that did to the cost.</summary>
internal static class ChangeText
{
    public static void Print(IReadOnlyList<ExamChange> changes, Delta delta)
    {
        Terminal.Heading(changes.Count == 0 ? "No exam changes" : $"{Display.Count(changes.Count, "exam")} changed");
        TableText.Print(["Exam", "From", "To", "Delta>"], changes.Select(change =>
            new[] { change.Exam, Display.Place(change.From), Display.Place(change.To), Display.Signed(change.Delta) }));

        var (before, after) =
            (delta.Criteria.Sum(criterion => criterion.Before), delta.Criteria.Sum(criterion => criterion.After));
        var dataChanged = delta.Criteria.Any(criterion => criterion.Carried != criterion.Before);
        Terminal.Heading("Cost");
        TableText.Print(
            ["", "Before>", "By data>", "By moves>", "After>", "Delta>"],
            [
                .. delta.Criteria.Select(one => Row(Display.Label(one.Criterion), one.Before, one.Carried, one.After)),
                Row("Raw cost", before, before + delta.Data, after),
            ]);

        string[] Row(string label, long was, long carried, long now) =>
        [
            label,
            Display.Number(was),
            dataChanged ? Display.Signed(carried - was) : "",
            dataChanged ? Display.Signed(now - carried) : "",
            Display.Number(now),
            Display.Signed(now - was),
        ];
    }
}
