namespace ExamPlatform.Solver;

/// <summary>The exam parts in each room session, their costs, and the penalties for overfull or unavailable rooms.</summary>
internal sealed class RoomCosts
{
    private readonly Instance instance;
    private readonly RoomData data;
    private readonly ExamPart[] parts;
    private readonly int rooms;
    private readonly int mixedDurations;
    private readonly SessionLoad[] sessions;
    private readonly PartLocation[] locations;
    private readonly short[] partsOfLength;

    /// <summary>By slot: whether a room can be closed then, or held by an exam that starts at another time.</summary>
    private readonly bool[] restricted;

    /// <summary>By room: the penalty weight for using it while it is closed, or held from another start.</summary>
    private readonly double[] unavailableWeights;

    public RoomCosts(Instance instance)
    {
        (this.instance, data, parts) = (instance, instance.Rooms, instance.Groups.Parts);
        (rooms, mixedDurations) = (data.Capacities.Length, instance.Problem.Settings.MixedDurations);
        sessions = [.. Enumerable.Range(0, instance.NoSlot * rooms).Select(at => new SessionLoad(data.Capacities[at % rooms]))];
        locations = [.. parts.Select(_ => new PartLocation { Room = -1 })];
        partsOfLength = new short[mixedDurations > 0 ? sessions.Length * data.Lengths : 0];
        unavailableWeights = new double[rooms];
        restricted = [.. Enumerable.Range(0, instance.NoSlot).Select(slot => data.OverlappingStarts[slot].Length > 0
            || Enumerable.Range(0, rooms)
                .Any(room => !data.Closures.Allows(slot, room) || data.Closures.Cost(slot, room) > 0))];
    }

    /// <summary>-1 when the part is in none.</summary>
    public int RoomOf(int part) => locations[part].Room;

    public int SlotOf(int part) => locations[part].Slot;

    public bool Overfull(int slot, int room) => sessions[SessionAt(slot, room)].Free < 0;

    /// <summary>With <see cref="Next"/>, lists a session's parts; -1 ends the list.</summary>
    public int First(int slot, int room) => sessions[SessionAt(slot, room)].First;

    public int Next(int part) => locations[part].Next;

    /// <summary>What a part that is in no room would add by entering this one. Exact only if under the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EntryCost(ExamPart part, int slot, int room, double limit)
    {
        var at = SessionAt(slot, room);
        ref var session = ref sessions[at];
        var seats = SeatsTaken(part, room);
        double cost = part.CostInRoom[room];
        if (seats > session.Free)
        {
            cost += session.Weight * Math.Min(seats, seats - session.Free);
        }

        if (session.Parts > 0)
        {
            cost += part.SharingCost + (session.Parts == 1 ? session.SharingCost : 0);
            cost += mixedDurations > 0 && OfSameLength(part, slot, at) == 0 ? mixedDurations : 0;
        }

        return cost < limit && restricted[slot] ? cost + RestrictionCost(part, slot, room) : cost;
    }

    /// <summary>What a part would save by leaving its room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExitSaving(int index)
    {
        var (part, slot, room) = (parts[index], locations[index].Slot, locations[index].Room);
        var at = SessionAt(slot, room);
        ref var session = ref sessions[at];
        double saving = part.CostInRoom[room];
        if (session.Free < 0)
        {
            saving += session.Weight * Math.Min(SeatsTaken(part, room), -session.Free);
        }

        if (session.Parts > 1)
        {
            saving += session.Parts == 2 ? session.SharingCost : part.SharingCost;
            saving += mixedDurations > 0 && OfSameLength(part, slot, at) == 1 ? mixedDurations : 0;
        }

        return restricted[slot] ? saving + RestrictionCost(part, slot, room) : saving;
    }

    public void Enter(int index, int slot, int room)
    {
        ref var session = ref Count(index, slot, room, 1);
        locations[index] = new PartLocation(slot, room, Previous: -1, Next: session.First);
        if (session.First >= 0)
        {
            locations[session.First].Previous = index;
        }

        session.First = index;
    }

    public void Leave(int index)
    {
        ref var location = ref locations[index];
        ref var session = ref Count(index, location.Slot, location.Room, -1);
        if (location.Previous < 0)
        {
            session.First = location.Next;
        }
        else
        {
            locations[location.Previous].Next = location.Next;
        }

        if (location.Next >= 0)
        {
            locations[location.Next].Previous = location.Previous;
        }

        location.Room = -1;
    }

    public void RaiseWeights(BreachTracker breaches)
    {
        foreach (ref var session in sessions.AsSpan())
        {
            if (session.Free < 0)
            {
                session.Weight = breaches.Record(session.Weight, instance.Groups.TypicalSeats);
            }
        }

        for (var part = 0; part < parts.Length; part++)
        {
            var (slot, room) = (locations[part].Slot, locations[part].Room);
            var unavailable = room >= 0 && restricted[slot] && UnavailableBreaches(parts[part], slot, room) > 0;
            if (unavailable)
            {
                unavailableWeights[room] = breaches.Record(unavailableWeights[room]);
            }

            if (unavailable || (room >= 0 && Overfull(slot, room) && SeatsTaken(parts[part], room) > 0))
            {
                breaches.Blame(instance.Groups.Of[parts[part].Exam]);
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref var session in sessions.AsSpan())
        {
            session.Weight = Math.Max(least / instance.Groups.TypicalSeats, kept * session.Weight);
        }

        foreach (ref var weight in unavailableWeights.AsSpan())
        {
            weight = Math.Max(least, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var (cost, penalty) = (0L, 0.0);
        for (var at = 0; at < sessions.Length; at++)
        {
            penalty += sessions[at].Weight * Math.Max(0, -sessions[at].Free);
            cost += sessions[at].Parts > 1 ? sessions[at].SharingCost : 0;
            if (mixedDurations > 0 && sessions[at].Parts > 1)
            {
                var absent = partsOfLength.AsSpan(at * data.Lengths, data.Lengths).Count((short)0);
                cost += (long)mixedDurations * (data.Lengths - absent - 1);
            }
        }

        for (var part = 0; part < parts.Length; part++)
        {
            if (locations[part] is { Room: >= 0 and var room, Slot: var slot })
            {
                // An overlap is counted from both its ends, a closure from one.
                var closed = data.Closures.Allows(slot, room) ? 0 : 1;
                cost += parts[part].CostInRoom[room] + data.Closures.Cost(slot, room);
                penalty += unavailableWeights[room] * (UnavailableBreaches(parts[part], slot, room) + closed) / 2;
            }
        }

        return new PenalisedCost(cost, penalty);
    }

    public void CopyFrom(RoomCosts other)
    {
        other.sessions.CopyTo(sessions, 0);
        other.locations.CopyTo(locations, 0);
        other.partsOfLength.CopyTo(partsOfLength, 0);
        other.unavailableWeights.CopyTo(unavailableWeights, 0);
    }

    private int SessionAt(int slot, int room) => (data.StartOf[slot] * rooms) + room;

    private int SeatsTaken(ExamPart part, int room) =>
        Math.Max(part.Alone ? data.Capacities[room] : part.Seats, data.LeastSeats);

    private ref short OfSameLength(ExamPart part, int slot, int session) =>
        ref partsOfLength[(session * data.Lengths) + (part.Length >= 0 ? part.Length : data.SlotLengths[slot])];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref SessionLoad Count(int index, int slot, int room, short sign)
    {
        var (part, at) = (parts[index], SessionAt(slot, room));
        ref var session = ref sessions[at];
        session.Free -= sign * SeatsTaken(part, room);
        session.Parts += sign;
        session.SharingCost += sign * part.SharingCost;
        if (mixedDurations > 0)
        {
            OfSameLength(part, slot, at) += sign;
        }

        return ref session;
    }

    private double RestrictionCost(ExamPart part, int slot, int room) =>
        data.Closures.Cost(slot, room) + (unavailableWeights[room] * UnavailableBreaches(part, slot, room));

    private int UnavailableBreaches(ExamPart part, int slot, int room)
    {
        var count = data.Closures.Allows(slot, room) ? 0 : 1;
        foreach (var start in data.OverlappingStarts[slot])
        {
            for (var other = First(start, room); other >= 0; other = Next(other))
            {
                count += data.Overlap(part.Exam, slot, parts[other].Exam, locations[other].Slot) ? 1 : 0;
            }
        }

        return count;
    }

    private struct SessionLoad(int capacity)
    {
        public int Free = capacity;
        public int Parts;
        public int First = -1;
        public long SharingCost;

        /// <summary>The penalty for each seat over capacity.</summary>
        public double Weight;
    }

    /// <summary>The parts of one room session form a doubly linked list.</summary>
    private record struct PartLocation(int Slot, int Room, int Previous, int Next);
}
