namespace ExamPlatform.ExamDay;

/// <summary>
/// Says where an exam would outlast what it needs: every invigilator leaves, or every room that suits one of its students seated
/// apart closes, before it really ends. <see cref="Supplies"/> counts only what is there for the length of the slot.
/// </summary>
internal static class LongExams
{
    public static IEnumerable<(int Exam, int[] Slots)> Stranded(Problem problem)
    {
        var (index, closures) = (ProblemIndex.Of(problem), RoomRestrictions.Of(problem).Closures);
        var longestDuty = Enumerable.Range(0, problem.Slots.Length).Select(slot => LongestDuty(problem, slot)).ToArray();
        var ordinarySeats = problem.Rooms.Where(room => !room.Reserved).Sum(room => (long)room.Capacity);
        return
            from exam in Enumerable.Range(0, problem.Rooms.Length == 0 ? 0 : problem.Exams.Length)
            select (exam, Enumerable.Range(0, problem.Slots.Length).Where(slot => Outlasts(exam, slot)).ToArray());

        bool Outlasts(int exam, int slot) =>
            index.LongestMinutes(exam) > problem.Slots[slot].Minutes
            && index.Accommodated(exam).Select(student => student.AccommodationIn(exam)).Append(null).Any(granted =>
                SlotTiming.MinutesFor(granted, problem.Exams[exam], problem.Slots[slot]) is var minutes
                && (minutes > longestDuty[slot] || (granted?.SeatedApart() == true && !HasRoom(exam, slot, granted, minutes))));

        bool HasRoom(int exam, int slot, Accommodation granted, int minutes) =>
            problem.Rooms.Where((room, at) => closures.Allows(slot, at, minutes) && (room.Accessible || !granted.AccessibleRoom))
                .Any(
                    room => room.Reserved || ordinarySeats - room.Capacity >= index.OwnRoomSeats(exam) || MayJoin(exam, granted));

        bool MayJoin(int exam, Accommodation granted) =>
            !granted.RoomAlone && (!granted.SmallRoom || index.Headcount(exam) <= problem.Settings.SmallRoomSeats);
    }

    /// <summary>How long the slot has enough staff for one room.</summary>
    private static int LongestDuty(Problem problem, int slot) => problem.Staff.Length == 0
        ? int.MaxValue
        : problem.Staff.Index().Where(person => person.Item.LoadPercent > 0)
            .Select(person => ProblemIndex.Of(problem).LongestDuty(person.Index, slot)).OrderDescending()
            .ElementAtOrDefault(problem.Settings.Invigilation.NeededFor(1) - 1);
}
