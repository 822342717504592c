namespace ExamPlatform.ExamDay;

/// <summary>The sets of rooms that an exam can be split over, each in order of size, largest first.</summary>
internal sealed class RoomGroups
{
    private readonly Room[] rooms;

    public RoomGroups(Room[] rooms)
    {
        this.rooms = rooms;
        All = [.. Enumerable.Range(0, rooms.Length).Where(room => !rooms[room].Reserved).OrderBy(room => -rooms[room].Capacity)];
        Named = [.. All.Where(room => rooms[room].Group != "").GroupBy(room => rooms[room].Group).Select(group => group.ToArray())
            .Where(group => group.Length > 1)];
    }

    /// <summary>Every room but those reserved for students seated apart.</summary>
    public int[] All { get; }

    public int[][] Named { get; }

    public int LargestCapacity(string calendar) =>
        All.Where(room => rooms[room].Serves(calendar)).Select(room => rooms[room].Capacity).FirstOrDefault();

    public bool AreSpanned(ReadOnlySpan<RoomShare> shares)
    {
        for (var i = 1; i < shares.Length; i++)
        {
            var group = rooms[shares[i].Room].Group;
            if (group == "" || group != rooms[shares[0].Room].Group)
            {
                return true;
            }
        }

        return false;
    }
}
