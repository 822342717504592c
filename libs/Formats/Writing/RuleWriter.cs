namespace ExamPlatform.Formats;

/// <summary>Writes rules as the rows that <see cref="RuleKinds"/> reads.</summary>
internal static class RuleWriter
{
    public static InputFile Write(Problem problem) => CsvFile.Of(
        "rules.csv",
        "rule,exams,then,when,rooms,value,days,last-slots,weight",
        from rule in problem.Rules
        let row = Describe(rule)
        select new object?[]
        {
            row.Name, Codes(row.Exams, at => problem.Exams[at].Code), Codes(row.Then, at => problem.Exams[at].Code),
            Codes(row.Slots, at => problem.Slots[at].Code), Codes(row.Rooms, at => problem.Rooms[at].Code),
            row.Value, row.Days, row.LastSlots, rule.Weight ?? (object)"hard",
        });

    public static string Codes(int[]? positions, Func<int, string> code) => string.Join("; ", (positions ?? []).Select(code));

    private static Line Describe(Rule rule) => rule switch
    {
        AllowedSlots r => new("allowed-slots", r.Exams, Slots: r.Slots),
        BarredSlots r => new("barred-slots", r.Exams, Slots: r.Slots),
        AllowedRooms r => new("allowed-rooms", r.Exams, Rooms: r.Rooms),
        BarredRooms r => new("barred-rooms", r.Exams, Rooms: r.Rooms),
        SameSlot r => new("same-slot", r.Exams),
        DifferentSlots r => new("different-slots", r.Exams),
        SameDay r => new("same-day", r.Exams),
        SpreadApart r => new("spread-apart", r.Exams, Days: r.Days),
        Before r => new("before", [r.First], [r.Then]),
        ImmediatelyBefore r => new("immediately-before", [r.First], [r.Then]),
        AloneInRoom r => new("alone-in-room", r.Exams),
        Early r => new("early", r.Exams),
        FrontLoad r => new("front-load", Value: r.LargestExams, LastSlots: r.LastSlots),
        RoomClosure r => new("room-closure", Slots: r.Slots, Rooms: r.Rooms),
        MostExams r => new("most-exams", Value: r.Limit, Days: r.Days),
        MinimumGap r => new("minimum-gap", Value: $"{r.Minutes} min"),
        _ => throw new NotSupportedException($"The rules table has no row for {rule.GetType().Name}."),
    };

    private sealed record Line(
        string Name,
        int[]? Exams = null,
        int[]? Then = null,
        int[]? Slots = null,
        int[]? Rooms = null,
        object? Value = null,
        int? Days = null,
        int? LastSlots = null);
}
