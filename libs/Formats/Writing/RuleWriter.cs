namespace ExamPlatform.Formats;

/// <summary>Writes rules as the rows that <see cref="RuleKinds"/> reads.</summary>
internal static class RuleWriter
{
    public static InputFile Write(Problem problem) => CsvFile.Of(
        "rules.csv",
        "rule,exams,then,when,rooms,value,days,last-slots,weight",
        from rule in problem.Rules
        let name = RuleTypes.Names[rule.GetType()]
        let row = Array.Find(RuleKinds.All, kind => kind.Name == name)?.Write(rule)
            ?? throw new NotSupportedException($"The rules table has no row for {name}.")
        select new object?[]
        {
            rule.WrittenName(), Codes(row.Exams, at => problem.Exams[at].Code), Codes(row.Then, at => problem.Exams[at].Code),
            When(problem, row.Slots, row.Cutoffs), Codes(row.Rooms, at => problem.Rooms[at].Code),
            row.Value, row.Days, row.LastSlots, rule.Weight ?? (object)"hard",
        });

    /// <summary>A cutoff is written as its slot and the hours from then to midnight.</summary>
    public static string When(Problem problem, int[]? slots, Cutoff[]? cutoffs) => string.Join(
        "; ",
        (slots ?? []).Except((cutoffs ?? []).Select(cutoff => cutoff.Slot)).Select(at => problem.Slots[at].Code).Concat(
            from cutoff in cutoffs ?? []
            let slot = problem.Slots[cutoff.Slot]
            select FormattableString.Invariant($"{slot.Code} {slot.Start?.AddMinutes(cutoff.Minutes):HH:mm}-23:59")));

    private static string Codes(int[]? positions, Func<int, string> code) => string.Join("; ", (positions ?? []).Select(code));
}
