using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>Which exams changed, and what that did to the cost.</summary>
internal static class ChangeText
{
    public static void Print(IReadOnlyList<ExamChange> changes, Delta delta)
    {
        Terminal.Heading(changes.Count == 0 ? "No exam changes" : $"{Words.Count(changes.Count, "exam")} changed");
        Table.Print(["Exam", "From", "To", "Delta>"], changes.Select(change =>
            new[] { change.Exam, Words.Place(change.From), Words.Place(change.To), Words.Signed(change.Delta) }));

        var (before, after) =
            (delta.Criteria.Sum(criterion => criterion.Before), delta.Criteria.Sum(criterion => criterion.After));
        var dataChanged = delta.Criteria.Any(criterion => criterion.Carried != criterion.Before);
        Terminal.Heading("Cost");
        Table.Print(
            ["", "Before>", "By data>", "By moves>", "After>", "Delta>"],
            [
                .. delta.Criteria.Select(one => Row(Words.Label(one.Criterion), one.Before, one.Carried, one.After)),
                Row("Raw cost", before, before + delta.Data, after),
            ]);

        string[] Row(string label, long was, long carried, long now) =>
        [
            label,
            Words.Number(was),
            dataChanged ? Words.Signed(carried - was) : "",
            dataChanged ? Words.Signed(now - carried) : "",
            Words.Number(now),
            Words.Signed(now - was),
        ];
    }
}
