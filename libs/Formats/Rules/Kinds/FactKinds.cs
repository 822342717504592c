namespace ExamPlatform.Formats;

/// <summary>A row that sets a number of seats on some rooms or exams, and makes no rule.</summary>
internal abstract class FactKind(string name, string otherNames = "") : RuleKind(name, otherNames)
{
    protected static Rule[] Set<T>(RuleRow row, T[] all, int[] chosen, int least, Func<T, int, T> change)
    {
        var value = row.Number("value", least, Limits.Seats);
        Array.ForEach(chosen, position => all[position] = change(all[position], value));
        return [];
    }
}

internal sealed class ExamCapacityKind() : FactKind("exam-capacity", "room-capacity")
{
    public override Rule[] Read(RuleRow row) =>
        Set(row, row.Problem.Rooms, row.Rooms(), 1, (room, seats) => room with { Capacity = seats });
}

internal sealed class HeadcountKind() : FactKind("headcount")
{
    public override Rule[] Read(RuleRow row) =>
        Set(row, row.Problem.Exams, row.Exams(), 0, (exam, seats) => exam with { Headcount = seats });
}

internal sealed class OutsideCandidatesKind() : FactKind("outside-candidates", "extra-candidates")
{
    public override Rule[] Read(RuleRow row) =>
        Set(row, row.Problem.Exams, row.Exams(), 0, (exam, candidates) => exam with { OutsideCandidates = candidates });
}
