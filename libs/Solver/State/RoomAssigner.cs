namespace ExamPlatform.Solver;

/// <summary>Gives rooms to exam groups that move. Each method returns a delta, and can be undone until a commit.</summary>
internal sealed class RoomAssigner(Instance instance, RoomCosts rooms)
{
    // Once this many parts have found nowhere better, the slot is taken to be full.
    private const int MostFailures = 2;

    private readonly ExamGroup[] groups = instance.Groups.All;
    private readonly ExamPart[] parts = instance.Groups.Parts;
    private readonly List<(int Part, int Slot, int Room)> undoLog = new(64);

    /// <summary>In a repair, what it costs for a part to be out of its earlier room.</summary>
    public double RoomChangeCost { get; set; }

    /// <summary>The most that the group's rooms could get cheaper by.</summary>
    public double RemovalGain(int group)
    {
        var gain = 0.0;
        for (var part = groups[group].FirstPart; part < groups[group].EndPart; part++)
        {
            gain += Saving(part) - parts[part].LeastRoomCost;
        }

        return gain;
    }

    /// <summary>
    /// Gives each moving part its cheapest room. If that comes to more than the threshold because a room is overfull, the
    /// parts that were there look for other rooms in the slot.
    /// </summary>
    public double Reassign(ReadOnlySpan<SlotChange> changes, double threshold)
    {
        var delta = 0.0;
        foreach (var (group, from, _) in changes)
        {
            for (var part = groups[group].FirstPart; part < groups[group].EndPart && from != instance.NoSlot; part++)
            {
                delta -= Unassign(part);
            }
        }

        var unavoidable = delta;
        foreach (var (group, _, to) in changes)
        {
            for (var part = groups[group].FirstPart; part < groups[group].EndPart && to != instance.NoSlot; part++)
            {
                delta += AssignCheapest(part, to);
                unavoidable += parts[part].LeastRoomCost;
            }
        }

        if (unavoidable > threshold)
        {
            return delta;
        }

        foreach (var (group, _, to) in changes)
        {
            for (var part = groups[group].FirstPart; part < groups[group].EndPart && to != instance.NoSlot; part++)
            {
                delta += delta > threshold ? RelieveRoomOf(part) : 0;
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
            for (var part = groups[group].FirstPart; part < groups[group].EndPart; part++)
            {
                var room = rooms.RoomOf(part);
                delta += -Unassign(part) + Assign(part, to, room);
            }
        }

        return delta;
    }

    /// <summary>Puts a part in another room of its slot, and moves one of those already there to its cheapest room.</summary>
    public double Exchange(int part, int room, SearchRandom random)
    {
        var slot = rooms.SlotOf(part);
        if (HasSiblingIn(parts[part], room))
        {
            return double.PositiveInfinity;
        }

        var displaced = rooms.First(slot, room);
        while (displaced >= 0 && random.Below(2) == 0)
        {
            displaced = rooms.Next(displaced);
        }

        var delta = -Unassign(part) + Assign(part, slot, room);
        return delta + (displaced >= 0 && displaced != part ? MoveToCheapest(displaced) : 0) + RelieveRoomOf(part);
    }

    public double Assign(int part, int slot, int room)
    {
        var delta = EntryCost(parts[part], slot, room);
        undoLog.Add((part, slot, -1));
        rooms.Enter(part, slot, room);
        return delta;
    }

    public double AssignCheapest(int part, int slot)
    {
        var (room, delta) = Cheapest(parts[part], slot);
        undoLog.Add((part, slot, -1));
        rooms.Enter(part, slot, room);
        return delta;
    }

    /// <summary>The least that the rooms would add if the group moved to this slot and nobody there changed rooms.</summary>
    public double LowerBound(int group, int slot)
    {
        var delta = 0.0;
        for (var part = groups[group].FirstPart; part < groups[group].EndPart; part++)
        {
            delta += (parts[part].Siblings.Length == 0 ? Cheapest(parts[part], slot).Cost : 0) - Saving(part);
        }

        return delta;
    }

    public void Commit() => undoLog.Clear();

    public void Undo()
    {
        for (var entry = undoLog.Count - 1; entry >= 0; entry--)
        {
            var (part, slot, room) = undoLog[entry];
            if (room < 0)
            {
                rooms.Leave(part);
            }
            else
            {
                rooms.Enter(part, slot, room);
            }
        }

        undoLog.Clear();
    }

    private (int Room, double Cost) Cheapest(ExamPart part, int slot)
    {
        var (cheapest, least) = (-1, double.PositiveInfinity);
        foreach (var room in part.Rooms)
        {
            var cost = EntryCost(part, slot, room, least);
            if (cost < least && !HasSiblingIn(part, room))
            {
                (cheapest, least) = (room, cost);
                if (cost <= part.LeastRoomCost)
                {
                    break;
                }
            }
        }

        return (cheapest, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EntryCost(ExamPart part, int slot, int room, double limit = double.PositiveInfinity) =>
        rooms.EntryCost(part, slot, room, limit) + (room == part.EarlierRoom ? 0 : RoomChangeCost);

    private double Saving(int part) =>
        rooms.ExitSaving(part) + (rooms.RoomOf(part) == parts[part].EarlierRoom ? 0 : RoomChangeCost);

    private double Unassign(int part)
    {
        var saving = Saving(part);
        undoLog.Add((part, rooms.SlotOf(part), rooms.RoomOf(part)));
        rooms.Leave(part);
        return saving;
    }

    private double MoveToCheapest(int part)
    {
        var slot = rooms.SlotOf(part);
        return -Unassign(part) + AssignCheapest(part, slot);
    }

    /// <summary>While the part's room is overfull, moves those that were there before it to their cheapest rooms.</summary>
    private double RelieveRoomOf(int part)
    {
        var (slot, room) = (rooms.SlotOf(part), rooms.RoomOf(part));
        var delta = 0.0;
        var (other, failures) = (rooms.Next(part), instance.Rooms.Capacities.Length > 1 ? 0 : MostFailures);
        while (other >= 0 && failures < MostFailures && rooms.Overfull(slot, room))
        {
            var next = rooms.Next(other);
            var change = MoveToCheapest(other);
            delta += change;
            failures += change < 0 ? 0 : 1;
            other = next;
        }

        return delta;
    }

    private bool HasSiblingIn(ExamPart part, int room)
    {
        foreach (var sibling in part.Siblings)
        {
            if (rooms.RoomOf(sibling) == room)
            {
                return true;
            }
        }

        return false;
    }
}
