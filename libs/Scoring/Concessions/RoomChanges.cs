namespace ExamPlatform.Scoring;

/// <summary>
/// Equation 6: each time a student changes room between consecutive exams. Until seats are given out, a student is taken to
/// stay whenever the two exams have a room in common.
/// </summary>
internal sealed class RoomChanges() : Measure("room-changes")
{
    public override long Of(Layout layout) => layout.Conflicts()
        .Where(pair => SlotTiming.Consecutive(layout.SlotOf(pair.First), layout.SlotOf(pair.Second)))
        .Sum(pair => (long)Changing(layout, pair));

    private static int Changing(Layout layout, Conflict pair)
    {
        var (first, second, students) = pair;
        if (layout.Seated)
        {
            return layout.SittingBoth(first, second)
                .Count(student => layout.RoomOf(student, first) != layout.RoomOf(student, second));
        }

        return layout.OwnRooms(first).Intersect(layout.OwnRooms(second)).Any() ? 0 : students;
    }
}
