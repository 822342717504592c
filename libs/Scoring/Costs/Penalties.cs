namespace ExamPlatform.Scoring;

internal sealed class SlotPenalty(string name) : Measure(name)
{
    public override long Of(Layout layout) => layout.Placed().Sum(exam => (long)layout.SlotOf(exam).Penalty);
}

internal sealed class RoomPenalty() : Measure("room-penalty")
{
    public override bool AboutRooms => true;

    public override long Of(Layout layout) =>
        layout.Placed().SelectMany(layout.OwnRooms).Sum(room => (long)layout.Problem.Rooms[room].Penalty);
}

internal sealed class MixedDurations() : Measure("mixed-durations")
{
    public override bool AboutRooms => true;

    public override long Of(Layout layout) =>
        layout.Problem.Settings.MixedDurations * layout.Sessions()
            .Where(session => session.Shares.Count > 1)
            .Select(session => session.OwnExams().DistinctBy(exam => layout.Problem.Exams[exam].MinutesIn(layout.SlotOf(exam))))
            .Sum(lengths => Math.Max(0, lengths.Count() - 1L));
}

/// <summary>An office's rule that has a weight: each breach is a cost instead of a fault.</summary>
internal sealed class WeightedRule(Check check) : Measure(check.Name)
{
    public Check Check => check;

    public int Weight => check.Rule!.Weight!.Value;

    public override bool AboutRooms => check.AboutRooms;

    public override long Of(Layout layout) => Weight * check.Find(layout).Sum(breach => breach.Count);
}
