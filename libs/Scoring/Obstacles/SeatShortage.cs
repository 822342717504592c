namespace ExamPlatform.Scoring;

/// <summary>The plainest count: a calendar's exams need more seats than all its slots have.</summary>
internal static class SeatShortage
{
    public static Obstacle? Find(Problem problem, string calendar)
    {
        var index = ProblemIndex.Of(problem);
        int[] exams = [.. Enumerable.Range(0, problem.Exams.Length).Where(exam => problem.Exams[exam].Calendar == calendar)];
        var slots = problem.Slots.Count(slot => slot.Calendar == calendar);
        var roomSeats = ExamDomains.UsableRooms(problem, exams[0]).Sum(room => (long)problem.Rooms[room].Capacity);
        return (problem.Rooms.Length > 0 ? Count("room-capacity", roomSeats, index.OwnRoomSeats) : null)
            ?? (problem.Settings.SeatLimit is { } limit ? Count("seat-limit", limit, index.Headcount) : null);

        Obstacle? Count(string rule, long seatsPerSlot, Func<int, int> seats)
        {
            var (needed, offered) = (exams.Sum(exam => (long)seats(exam)), slots * seatsPerSlot);
            if (needed <= offered)
            {
                return null;
            }

            long taken = 0;
            var largest = exams.OrderByDescending(seats).TakeWhile(exam => (taken += seats(exam)) - seats(exam) <= offered);
            var offer = FormattableString.Invariant($"{Phrases.Count(slots, "slot")} of {seatsPerSlot} can give only {offered}");
            var which = calendar == "" ? "The exams" : $"The exams of the calendar {calendar}";
            var message = $"Proved impossible. {which} need {Phrases.Count(needed, "seat")}, but {offer}. Rule: {rule}.";
            return new Obstacle(Proved: true, message, [.. largest.Select(exam => problem.Exams[exam].Code)], [], [rule]);
        }
    }
}
