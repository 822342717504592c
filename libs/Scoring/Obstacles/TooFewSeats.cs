namespace ExamPlatform.Scoring;

/// <summary>Counts the seats that some exams need against those in the slots and rooms that they have between them.</summary>
internal sealed class TooFewSeats(Layout layout, ExamDomains domains) : ProofMethod
{
    public override Refutation? Refute(int[] exams, Check[] rules)
    {
        var open = exams.SelectMany(exam => domains.Slots(exam, rules), (exam, slot) => (Exam: exam, Slot: slot)).ToArray();
        var inRooms = open
            .GroupBy(opening => layout.Index.StartOf(opening.Slot))
            .Sum(start => domains.Capacity(start.SelectMany(at => domains.Rooms(at.Exam, at.Slot, rules)).Distinct()));
        var underLimit = (long?)layout.Problem.Settings.SeatLimit * open.DistinctBy(opening => opening.Slot).Count();
        return (rules.Any(check => check is RoomCapacity) ? Count(layout.Index.OwnRoomSeats, inRooms) : null)
            ?? (rules.Any(check => check is SeatLimitCheck) ? Count(layout.Index.Headcount, underLimit!.Value) : null);

        Refutation? Count(Func<int, int> seats, long offered) =>
            exams.Sum(exam => (long)seats(exam)) is var needed && needed > offered
                ? new($"{layout.Codes(exams.Order())} need {Phrases.Count(needed, "seat")}, "
                    + $"but the slots and rooms open to them have only {Phrases.Count(offered, "seat")}", [])
                : null;
    }
}
