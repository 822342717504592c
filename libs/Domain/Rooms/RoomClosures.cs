namespace ExamPlatform.Domain;

/// <summary>
/// When rooms are closed, or cost something to use. An exam meets a closure if it is still running when that begins. Closures
/// hold for everyone, and cost once for each exam in the room.
/// </summary>
internal sealed class RoomClosures(Slot[] slots, int rooms)
{
    // By room, each closure with the longest exam that each slot can then take.
    private readonly List<(int[] Longest, int Weight)>?[] weighted = new List<(int[], int)>?[rooms];

    // The same for all of a room's hard closures together.
    private readonly int[]?[] hard = new int[]?[rooms];

    public bool Allows(int slot, int room, int minutes) => hard[room] is not { } longest || minutes <= longest[slot];

    public long Cost(int slot, int room, int minutes)
    {
        var cost = 0L;
        for (var at = 0; at < weighted[room]?.Count; at++)
        {
            var (longest, weight) = weighted[room]![at];
            cost += minutes > longest[slot] ? weight : 0;
        }

        return cost;
    }

    public void Add(RoomClosure closure)
    {
        var longest = Cutoff.LongestExams(slots, closure.Slots, closure.Cutoffs);
        foreach (var room in closure.Rooms.Distinct())
        {
            if (closure.Weight is { } weight)
            {
                (weighted[room] ??= []).Add((longest, weight));
            }
            else
            {
                hard[room] = [.. longest.Zip(hard[room] ?? longest, Math.Min)];
            }
        }
    }
}
