namespace ExamPlatform.Solver;

/// <summary>Gives rooms to exam groups that move. Each method returns a delta, and can be undone until a commit.</summary>
internal sealed class RoomAssigner(Instance instance, RoomCosts rooms)
{
    // Once this many exams have found nowhere better, the slot is taken to be full.
    private const int MostFailures = 2;

    // For a fixed exam that may have to change rooms. Where two overfill a room, it makes only one of them leave.
    private const double CostOfLeavingPin = 1 << 15;

    private readonly ExamGroup[] groups = instance.Groups.All;
    private readonly RoomData data = instance.Rooms;
    private readonly RoomSplitter splitter = new(instance.Rooms, rooms);

    // Each part as it was before a change.
    private readonly List<(int Part, ExamPart Was)> undoLog = new(64);

    /// <summary>In a repair, what it costs for an exam to be in a room that it was not in before.</summary>
    public double RoomChangeCost { get; set; }

    /// <summary>The most that the group's rooms could get cheaper by.</summary>
    public double RemovalGain(int group)
    {
        var gain = 0.0;
        foreach (var need in groups[group].Needs)
        {
            gain += Math.Max(0, Saving(need) - need.LeastCost);
        }

        return gain;
    }

    /// <summary>
    /// Gives each moving exam its cheapest rooms. If that comes to more than the threshold because a room is overfull, the
    /// exams that were there look for other rooms in the slot.
    /// </summary>
    public double Reassign(ReadOnlySpan<SlotChange> changes, double threshold)
    {
        var delta = 0.0;
        foreach (var change in changes)
        {
            foreach (var need in groups[change.Group].Needs)
            {
                delta -= Unassign(need);
            }
        }

        var unavoidable = delta;
        foreach (var (group, _, to) in changes)
        {
            foreach (var need in NeedsIn(group, to))
            {
                delta += AssignCheapest(need, to);
                unavoidable += need.LeastCost;
            }
        }

        for (var at = 0; at < changes.Length && unavoidable <= threshold; at++)
        {
            foreach (var need in NeedsIn(changes[at].Group, changes[at].To))
            {
                delta += delta > threshold ? RelieveRoomOf(need) : 0;
            }
        }

        return delta;
    }

    /// <summary>Takes placed groups to the same rooms in their new slots.</summary>
    public double Transfer(ReadOnlySpan<SlotChange> changes)
    {
        var delta = 0.0;
        foreach (var (group, _, to) in changes)
        {
            foreach (var need in groups[group].Needs)
            {
                for (var part = need.FirstPart; rooms.InUse(need, part); part++)
                {
                    var share = new RoomShare(rooms[part].Room, rooms[part].Seats);
                    delta += -Leave(need, part) + Enter(need, part, to, share);
                }
            }
        }

        return delta;
    }

    /// <summary>Puts a placed exam whole in another room, and moves one of those already there to its cheapest rooms.</summary>
    public double Exchange(RoomNeed need, int slot, int room, SearchRandom random)
    {
        var displaced = rooms.First(slot, room);
        while (displaced >= 0 && random.Below(2) == 0)
        {
            displaced = rooms[displaced].Next;
        }

        var delta = -Unassign(need) + Assign(need, slot, [new RoomShare(room, need.Seats)]);
        return delta + (displaced >= 0 && rooms[displaced] is { Room: >= 0 } other && other.Exam != need.Exam
            ? MoveToCheapest(other)
            : 0)
            + RelieveRoomOf(need);
    }

    /// <summary>Gives an exam its earlier shares if they would still seat it, and otherwise its cheapest rooms.</summary>
    public double AssignAsBefore(RoomNeed need, int slot) =>
        need.EarlierSuffice ? Assign(need, slot, need.Earlier) : AssignCheapest(need, slot);

    /// <summary>The least that the rooms would add if the group moved to this slot and nobody there changed rooms.</summary>
    public double LowerBound(int group, int slot)
    {
        var delta = 0.0;
        foreach (var need in groups[group].Needs)
        {
            delta += (slot != instance.NoSlot && need.SplitRooms is [] ? rooms.Loads.Cheapest(need, slot).Cost : 0)
                - RoomNeed.MostForSize - Saving(need);
        }

        return delta;
    }

    public void Commit() => undoLog.Clear();

    public void Undo()
    {
        for (var entry = undoLog.Count - 1; entry >= 0; entry--)
        {
            var (part, was) = undoLog[entry];
            if (was.Room < 0)
            {
                rooms.Leave(part);
            }
            else
            {
                rooms.Enter(part, was);
            }
        }

        undoLog.Clear();
    }

    private RoomNeed[] NeedsIn(int group, int slot) => slot == instance.NoSlot ? [] : groups[group].Needs;

    private double AssignCheapest(RoomNeed need, int slot)
    {
        if (need.KeepsRooms)
        {
            return Assign(need, slot, need.Earlier);
        }

        var (room, cost) = Cheapest(need, slot);
        if (need.SplitRooms is not [] && (room < 0 || rooms.FreeSeats(need, slot, room) < need.Seats || StaysSplit(need)))
        {
            return Assign(need, slot, splitter.Split(need, slot));
        }

        undoLog.Add((need.FirstPart, rooms[need.FirstPart]));
        rooms.Enter(need.FirstPart, new ExamPart(need.Exam, slot, room, need.Seats));
        return cost;
    }

    private bool StaysSplit(RoomNeed need) => (RoomChangeCost > 0 || need.Fixed) && need.Earlier.Length > 1;

    /// <summary>Of the rooms that would hold the exam whole; -1 if there are none.</summary>
    private (int Room, double Cost) Cheapest(RoomNeed need, int slot)
    {
        if (need.Rooms is [])
        {
            return (-1, double.PositiveInfinity);
        }

        // The vectors leave out some costs. Their choice stands unless it has one of those.
        var (cheapest, estimate) = rooms.Loads.Cheapest(need, slot);
        var least = rooms.EntryCost(need, need.Seats, slot, cheapest) + ChangeCost(need, cheapest);
        for (var at = 0; least > estimate + 0.5 && at < need.Rooms.Length; at++)
        {
            var room = need.Rooms[at];
            var cost = rooms.EntryCost(need, need.Seats, slot, room, least) + ChangeCost(need, room);
            if (cost < least)
            {
                (cheapest, least) = (room, cost);
            }
        }

        return (cheapest, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ChangeCost(RoomNeed need, int room) =>
        (RoomChangeCost == 0 && !need.Fixed) || need.WasIn(room) ? 0 : need.Fixed ? CostOfLeavingPin : RoomChangeCost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Saving(RoomNeed need)
    {
        var saving = 0.0;
        for (var part = need.FirstPart; rooms.InUse(need, part); part++)
        {
            saving += rooms.ExitSaving(need, part) + ChangeCost(need, rooms[part].Room);
        }

        return saving;
    }

    private double Assign(RoomNeed need, int slot, ReadOnlySpan<RoomShare> shares)
    {
        var delta = 0.0;
        for (var at = 0; at < shares.Length; at++)
        {
            delta += Enter(need, need.FirstPart + at, slot, shares[at]);
        }

        return delta;
    }

    private double Unassign(RoomNeed need)
    {
        var saving = 0.0;
        for (var part = need.FirstPart; rooms.InUse(need, part); part++)
        {
            saving += Leave(need, part);
        }

        return saving;
    }

    private double Enter(RoomNeed need, int part, int slot, RoomShare share)
    {
        var cost = rooms.EntryCost(need, share.Seats, slot, share.Room) + ChangeCost(need, share.Room);
        undoLog.Add((part, rooms[part]));
        rooms.Enter(part, new ExamPart(need.Exam, slot, share.Room, share.Seats));
        return cost;
    }

    private double Leave(RoomNeed need, int part)
    {
        var saving = rooms.ExitSaving(need, part) + ChangeCost(need, rooms[part].Room);
        undoLog.Add((part, rooms[part]));
        rooms.Leave(part);
        return saving;
    }

    private double MoveToCheapest(ExamPart part) =>
        -Unassign(data.Needs[part.Exam]!) + AssignCheapest(data.Needs[part.Exam]!, part.Slot);

    /// <summary>While the exam's first room is overfull, moves those that were there before it to their cheapest rooms.</summary>
    private double RelieveRoomOf(RoomNeed need)
    {
        var (_, slot, room, _, _, next) = rooms[need.FirstPart];
        var (delta, failures) = (0.0, data.Capacities.Length > 1 ? 0 : MostFailures);
        while (next >= 0 && failures < MostFailures && rooms.Overfull(slot, room))
        {
            var other = rooms[next];
            var change = MoveToCheapest(other);
            (delta, next) = (delta + change, other.Next);
            failures += change < 0 ? 0 : 1;
        }

        return delta;
    }
}
