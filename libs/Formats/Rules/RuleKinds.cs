namespace ExamPlatform.Formats;

/// <param name="Read">Gives the rules that a row stands for. A row that states a fact gives none, and can have no weight.</param>
internal sealed record RuleKind(string Name, string OtherNames, Func<RuleRow, Rule[]> Read)
{
    public string[] AllNames { get; } = [Name, .. OtherNames.Split(", ", StringSplitOptions.RemoveEmptyEntries)];
}

/// <summary>Every rule that the rules table can hold. A new one is a line here and a line in <see cref="RuleWriter"/>.</summary>
internal static class RuleKinds
{
    public static RuleKind[] All { get; } =
    [
        new("allowed-slots", "allowed-days, allowed-dates, allowed-times", row => [new AllowedSlots(row.Exams(), row.Slots())]),
        new("barred-slots", "barred-days, barred-dates, barred-times", Barred),
        new("allowed-rooms", "", row => [new AllowedRooms(row.Exams(), row.Rooms())]),
        new("barred-rooms", "", row => [new BarredRooms(row.Exams(), row.Rooms())]),
        new("pin", "pinned, fixed", Pin),
        new("same-slot", "same-time", row => [new SameSlot(row.SeveralExams())]),
        new("different-slots", "different-times", row => [new DifferentSlots(row.SeveralExams())]),
        new("same-day", "", row => [new SameDay(row.SeveralExams())]),
        new("different-days", "", row => [new SpreadApart(row.SeveralExams(), 1)]),
        new("spread-apart", "spread", row => [new SpreadApart(row.SeveralExams(), Days(row))]),
        new("before", "", row => [.. row.Pairs().Select(pair => new Before(pair.First, pair.Then))]),
        new("immediately-before", "", row => [.. row.Pairs().Select(pair => new ImmediatelyBefore(pair.First, pair.Then))]),
        new("alone-in-room", "alone, alone-in-a-room, isolated", row => [new AloneInRoom(row.Exams())]),
        new("early", "as-early-as-possible", Early),
        new("front-load", "", FrontLoad),
        new("room-closure", "room-closed, closed", Closure),
        new("most-exams", "max-exams, at-most", MostExams),
        new("minimum-gap", "min-gap", MinimumGap),
        new("exam-capacity", "room-capacity", ExamCapacity),
        new("headcount", "", Headcount),
        new("outside-candidates", "extra-candidates", OutsideCandidates),
    ];

    private static Rule[] Barred(RuleRow row) => [new BarredSlots(row.Exams(), row.Slots(barring: true))];

    private static Rule[] Pin(RuleRow row)
    {
        var exams = row.Exams();
        Rule[] where = row["rooms"].Blank ? [] : [new AllowedRooms(exams, row.Rooms())];
        if (where.Length > 0 && !row.HasWhen())
        {
            return where;
        }

        // Two calendars can each have a slot at the time named, but an exam can take only its own calendar's.
        var slots = row.Slots();
        if (slots.CountBy(slot => row.Problem.Slots[slot].Calendar).Any(calendar => calendar.Value > 1))
        {
            row["when"].Refuse($"A pin needs one slot, and this names {slots.Length}. Add the time, or use allowed-slots.");
        }

        return [new AllowedSlots(exams, slots), .. where];
    }

    private static Rule[] Early(RuleRow row)
    {
        if (row["weight"].Blank && row["hard"].Blank)
        {
            row["weight"].Refuse("Give a weight, the cost of each slot of delay. To demand the very first slot, write 'hard'.");
        }

        return [new Early(row.Exams())];
    }

    private static Rule[] FrontLoad(RuleRow row) =>
        [new FrontLoad(row.Number("value", 1, Limits.Exams), row.Number("last-slots", 1, Limits.Weight))];

    private static Rule[] Closure(RuleRow row)
    {
        var slots = row.HasWhen() ? row.Slots(barring: true) : [.. Enumerable.Range(0, row.Problem.Slots.Length)];
        return [new RoomClosure(row.Rooms(), slots)];
    }

    private static int Days(RuleRow row) =>
        row.Number(row["days"].Blank && !row["value"].Blank ? "value" : "days", 1, Limits.Days);

    private static Rule[] MostExams(RuleRow row) =>
        [new MostExams(row.Number("value", 1, Limits.ExamsOfOneStudent), row["days"].Whole(1, Limits.Days) ?? 1)];

    private static Rule[] MinimumGap(RuleRow row)
    {
        if (row.Problem.Slots.Any(slot => slot.Start is null))
        {
            row["rule"].Refuse("A minimum gap needs slots with dates and times.");
        }
        else if (row.Problem.Slots.Any(slot => slot.Minutes == 0))
        {
            row.Warn("Some slots have no length, so the gap is counted from their starts. Give the slots their minutes.");
        }

        return [new MinimumGap(row["value"].Required().Length(most: 14 * Limits.Minutes) ?? 0)];
    }

    private static Rule[] ExamCapacity(RuleRow row) =>
        State(row, row.Problem.Rooms, row.Rooms(), 1, (room, seats) => room with { Capacity = seats });

    private static Rule[] Headcount(RuleRow row) =>
        State(row, row.Problem.Exams, row.Exams(), 0, (exam, seats) => exam with { Headcount = seats });

    private static Rule[] OutsideCandidates(RuleRow row) =>
        State(row, row.Problem.Exams, row.Exams(), 0, (exam, candidates) => exam with { OutsideCandidates = candidates });

    private static Rule[] State<T>(RuleRow row, T[] all, int[] chosen, int least, Func<T, int, T> change)
    {
        var value = row.Number("value", least, Limits.Seats);
        Array.ForEach(chosen, position => all[position] = change(all[position], value));
        return [];
    }
}
