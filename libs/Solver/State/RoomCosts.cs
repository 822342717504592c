namespace ExamPlatform.Solver;

/// <summary>
/// The exam parts in each room session and all that they cost: <see cref="SessionLoads"/>, room rules, shortages, and the penalty
/// for a room that is unavailable.
/// </summary>
internal sealed class RoomCosts
{
    private readonly Instance instance;
    private readonly RoomData data;
    private readonly SessionParts[] sessions;
    private readonly ExamPart[] parts;

    /// <summary>By room: the penalty weight for using it while it is closed, or held from another start.</summary>
    private readonly double[] unavailableWeights;

    public RoomCosts(Instance instance)
    {
        (this.instance, data) = (instance, instance.Rooms);
        Loads = new SessionLoads(instance);
        (sessions, parts) = (new SessionParts[Loads.Count], new ExamPart[data.Parts]);
        Array.Fill(sessions, new SessionParts { First = -1 });
        Array.Fill(parts, new ExamPart { Room = -1 });
        unavailableWeights = new double[data.Capacities.Length];
        Shortages = data.Supplies is null ? null : new ShortageCosts(data.Supplies);
    }

    public SessionLoads Loads { get; }

    public ShortageCosts? Shortages { get; }

    public ref readonly ExamPart this[int part] => ref parts[part];

    /// <summary>
    /// Whether a part is one of the exam's and is in a room. Those in rooms always come first among an exam's parts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool InUse(RoomNeed need, int part) => part < need.EndPart && parts[part].Room >= 0;

    public ExamPart[] PartsOf(int exam) =>
        data.Needs[exam] is { } need ? Array.FindAll(parts[need.FirstPart..need.EndPart], part => part.Room >= 0) : [];

    public bool Overfull(int slot, int room) => Loads.Free(Loads.SessionAt(slot, room)) < 0;

    /// <summary>The first of a session's parts, each of which names the next; -1 ends the list.</summary>
    public int First(int slot, int room) => sessions[Loads.SessionAt(slot, room)].First;

    /// <summary>The seats that the exam could take in a room without breaking a hard rule.</summary>
    public int FreeSeats(RoomNeed need, int slot, int room)
    {
        var at = Loads.SessionAt(slot, room);
        var barred = Loads.Free(at) <= 0 || (need.Alone && Loads.Parts(at) > 0) || UnavailableBreaches(need.Exam, slot, room) > 0;
        return barred ? 0 : Loads.Free(at);
    }

    /// <summary>What so many of an exam's candidates would add by entering a room. Exact only if under the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EntryCost(RoomNeed need, int seats, int slot, int room, double limit = double.PositiveInfinity)
    {
        var cost = need.CostInRoom[room] + Loads.EntryCost(need, seats, slot, room);
        return cost < limit && data.HasFurtherCosts[slot] ? cost + FurtherEntryCost(need, seats, slot, room) : cost;
    }

    /// <summary>What a part would save by leaving its room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExitSaving(RoomNeed need, int part)
    {
        ref var where = ref parts[part];
        var saving = need.CostInRoom[where.Room] + Loads.ExitSaving(need, where.Seats, where.Slot, where.Room);
        return data.HasFurtherCosts[where.Slot] ? saving + FurtherExitSaving(need, where) : saving;
    }

    public void Enter(int part, ExamPart where)
    {
        ref var session = ref Count(where, 1);
        parts[part] = where with { Previous = -1, Next = session.First };
        if (session.First >= 0)
        {
            parts[session.First].Previous = part;
        }

        session.First = part;
    }

    public void Leave(int part)
    {
        ref var where = ref parts[part];
        ref var session = ref Count(where, -1);
        if (where.Previous < 0)
        {
            session.First = where.Next;
        }
        else
        {
            parts[where.Previous].Next = where.Next;
        }

        if (where.Next >= 0)
        {
            parts[where.Next].Previous = where.Previous;
        }

        where.Room = -1;
    }

    /// <summary>Whether the exam is in a room that is overfull or unavailable.</summary>
    public bool IsInBreach(int exam) =>
        PartsOf(exam).Any(part => Overfull(part.Slot, part.Room) || UnavailableBreaches(exam, part.Slot, part.Room) > 0);

    public void RaiseWeights(BreachTracker breaches)
    {
        var anyRestricted = data.Restricted.Contains(true);
        for (var at = 0; at < sessions.Length; at++)
        {
            var overfull = Loads.Free(at) < 0;
            if (overfull)
            {
                Loads.RaiseWeight(at, breaches, instance.Groups.TypicalSeats);
            }

            for (var part = overfull || anyRestricted ? sessions[at].First : -1; part >= 0; part = parts[part].Next)
            {
                var (exam, slot, room, seats, _, _) = parts[part];
                var unavailable = UnavailableBreaches(exam, slot, room) > 0;
                if (unavailable)
                {
                    unavailableWeights[room] = breaches.Record(unavailableWeights[room]);
                }

                if (unavailable || (overfull && Loads.SeatsTaken(data.Needs[exam]!, seats, room) > 0))
                {
                    breaches.Blame(instance.Groups.Of[exam]);
                }
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        Shortages?.ScaleWeights(kept, least);
        Loads.ScaleWeights(kept, least / instance.Groups.TypicalSeats);
        foreach (ref var weight in unavailableWeights.AsSpan())
        {
            weight = Math.Max(least, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var (cost, penalty) = (0L, 0.0);
        foreach (var (exam, slot, room, _, _, _) in parts)
        {
            if (room < 0)
            {
                continue;
            }

            var need = data.Needs[exam]!;
            cost += need.CostInRoom[room] + (Loads.Parts(Loads.SessionAt(slot, room)) > 1 ? need.SharingCost : 0);
            if (data.Restricted[slot])
            {
                // An overlap is counted from both its ends, a closure from one.
                var closed = data.Closures.Allows(slot, room, data.Minutes(exam, slot)) ? 0 : 1;
                cost += data.Closures.Cost(slot, room, data.Minutes(exam, slot));
                penalty += unavailableWeights[room] * (UnavailableBreaches(exam, slot, room) + closed) / 2;
            }
        }

        return new PenalisedCost(cost, penalty) + Loads.Total() + (Shortages?.Total() ?? default);
    }

    public void CopyFrom(RoomCosts other)
    {
        Loads.CopyFrom(other.Loads);
        Shortages?.CopyFrom(other.Shortages!);
        other.sessions.CopyTo(sessions, 0);
        other.parts.CopyTo(parts, 0);
        other.unavailableWeights.CopyTo(unavailableWeights, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref SessionParts Count(in ExamPart part, int sign)
    {
        var need = data.Needs[part.Exam]!;
        ref var session = ref sessions[Loads.SessionAt(part.Slot, part.Room)];
        Loads.Add(need, part, sign);
        Shortages?.ChangeRoom(part.Slot, part.Room, session.People, session.People + (sign * part.Seats));
        session.People += sign * part.Seats;
        session.SharingCost += sign * need.SharingCost;
        return ref session;
    }

    private double FurtherEntryCost(RoomNeed need, int seats, int slot, int room)
    {
        var at = Loads.SessionAt(slot, room);
        var (present, people) = (Loads.Parts(at), sessions[at].People);
        return (present > 0 ? need.SharingCost : 0) + (present == 1 ? sessions[at].SharingCost : 0)
            + (Shortages?.RoomDelta(slot, room, people, people + seats) ?? 0) + RestrictionCost(need.Exam, slot, room);
    }

    private double FurtherExitSaving(RoomNeed need, in ExamPart part)
    {
        var at = Loads.SessionAt(part.Slot, part.Room);
        var (present, people) = (Loads.Parts(at), sessions[at].People);
        return (present == 2 ? sessions[at].SharingCost : present > 2 ? need.SharingCost : 0)
            - (Shortages?.RoomDelta(part.Slot, part.Room, people, people - part.Seats) ?? 0)
            + RestrictionCost(need.Exam, part.Slot, part.Room);
    }

    private double RestrictionCost(int exam, int slot, int room) => !data.Restricted[slot]
        ? 0
        : data.Closures.Cost(slot, room, data.Minutes(exam, slot)) + (unavailableWeights[room] * UnavailableBreaches(
            exam, slot, room));

    private int UnavailableBreaches(int exam, int slot, int room)
    {
        if (!data.Restricted[slot])
        {
            return 0;
        }

        var count = data.Closures.Allows(slot, room, data.Minutes(exam, slot)) ? 0 : 1;
        foreach (var start in data.OverlappingStarts[slot])
        {
            for (var other = First(start, room); other >= 0; other = parts[other].Next)
            {
                count += parts[other].Exam != exam && data.Overlap(exam, slot, parts[other].Exam, parts[other].Slot) ? 1 : 0;
            }
        }

        return count;
    }

    private struct SessionParts
    {
        public int First;
        public int People;
        public long SharingCost;
    }
}

/// <summary>
/// An exam's candidates in one room, which is -1 while the part is not in use. A session's parts are a linked list.
/// </summary>
internal record struct ExamPart(int Exam, int Slot, int Room, int Seats, int Previous = -1, int Next = -1);
