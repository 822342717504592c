using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>Who is in each hall, what one more party would cost there, and the fines for overfull or unavailable rooms.</summary>
internal sealed class Occupancy
{
    private readonly Puzzle puzzle;
    private readonly Halls rules;
    private readonly Party[] parties;
    private readonly int rooms;
    private readonly int mixedDurations;
    private readonly Hall[] halls;
    private readonly Lodging[] lodgings;
    private readonly short[] partiesOfLength;

    /// <summary>By slot: whether a room can be closed then, or held by an exam that starts at another time.</summary>
    private readonly bool[] restricted;

    /// <summary>By room, for using it while it is closed or held.</summary>
    private readonly double[] trespassFines;

    public Occupancy(Puzzle puzzle)
    {
        (this.puzzle, rules, parties) = (puzzle, puzzle.Halls, puzzle.Sittings.Parties);
        (rooms, mixedDurations) = (rules.Capacities.Length, puzzle.Problem.Settings.MixedDurations);
        halls = [.. Enumerable.Range(0, puzzle.Nowhere * rooms).Select(at => new Hall(rules.Capacities[at % rooms]))];
        lodgings = [.. parties.Select(_ => new Lodging { Room = -1 })];
        partiesOfLength = new short[mixedDurations > 0 ? halls.Length * rules.Lengths : 0];
        trespassFines = new double[rooms];
        restricted = [.. Enumerable.Range(0, puzzle.Nowhere).Select(slot => rules.OverlappingStarts[slot].Length > 0
            || Enumerable.Range(0, rooms)
                .Any(room => !rules.Closures.Allows(slot, room) || rules.Closures.Cost(slot, room) > 0))];
    }

    /// <summary>-1 when the party is in none.</summary>
    public int RoomOf(int party) => lodgings[party].Room;

    public int SlotOf(int party) => lodgings[party].Slot;

    public bool Overfull(int slot, int room) => halls[HallAt(slot, room)].Free < 0;

    /// <summary>With <see cref="Next"/>, lists a hall's parties; -1 ends the list.</summary>
    public int First(int slot, int room) => halls[HallAt(slot, room)].First;

    public int Next(int party) => lodgings[party].Next;

    /// <summary>What a party that is in no room would add by entering this one. Exact only if under the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EntryPrice(Party party, int slot, int room, double limit)
    {
        var at = HallAt(slot, room);
        ref var hall = ref halls[at];
        var seats = Footprint(party, room);
        double price = party.RoomCosts[room];
        if (seats > hall.Free)
        {
            price += hall.Fine * Math.Min(seats, seats - hall.Free);
        }

        if (hall.Parties > 0)
        {
            price += party.SharingCost + (hall.Parties == 1 ? hall.SharingCost : 0);
            price += mixedDurations > 0 && OfSameLength(party, slot, at) == 0 ? mixedDurations : 0;
        }

        return price < limit && restricted[slot] ? price + RestrictionPrice(party, slot, room) : price;
    }

    /// <summary>What a party would save by leaving its room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExitSaving(int index)
    {
        var (party, slot, room) = (parties[index], lodgings[index].Slot, lodgings[index].Room);
        var at = HallAt(slot, room);
        ref var hall = ref halls[at];
        double saving = party.RoomCosts[room];
        if (hall.Free < 0)
        {
            saving += hall.Fine * Math.Min(Footprint(party, room), -hall.Free);
        }

        if (hall.Parties > 1)
        {
            saving += hall.Parties == 2 ? hall.SharingCost : party.SharingCost;
            saving += mixedDurations > 0 && OfSameLength(party, slot, at) == 1 ? mixedDurations : 0;
        }

        return restricted[slot] ? saving + RestrictionPrice(party, slot, room) : saving;
    }

    public void Enter(int index, int slot, int room)
    {
        ref var hall = ref Count(index, slot, room, 1);
        lodgings[index] = new Lodging { Slot = slot, Room = room, Previous = -1, Next = hall.First };
        if (hall.First >= 0)
        {
            lodgings[hall.First].Previous = index;
        }

        hall.First = index;
    }

    public void Leave(int index)
    {
        ref var lodging = ref lodgings[index];
        ref var hall = ref Count(index, lodging.Slot, lodging.Room, -1);
        (lodging.Previous < 0 ? ref hall.First : ref lodgings[lodging.Previous].Next) = lodging.Next;
        if (lodging.Next >= 0)
        {
            lodgings[lodging.Next].Previous = lodging.Previous;
        }

        lodging.Room = -1;
    }

    public void Inspect(Audit audit)
    {
        foreach (ref var hall in halls.AsSpan())
        {
            hall.Fine = hall.Free < 0 ? audit.Raise(hall.Fine, puzzle.Sittings.TypicalSeats) : hall.Fine;
        }

        for (var party = 0; party < parties.Length; party++)
        {
            var (slot, room) = (lodgings[party].Slot, lodgings[party].Room);
            var trespassing = room >= 0 && restricted[slot] && Trespasses(parties[party], slot, room) > 0;
            if (trespassing)
            {
                trespassFines[room] = audit.Raise(trespassFines[room]);
            }

            if (trespassing || (room >= 0 && Overfull(slot, room) && Footprint(parties[party], room) > 0))
            {
                audit.Charge(puzzle.Sittings.Of[parties[party].Exam]);
            }
        }
    }

    public void Ease(double kept, double least)
    {
        foreach (ref var hall in halls.AsSpan())
        {
            hall.Fine = Math.Max(least / puzzle.Sittings.TypicalSeats, kept * hall.Fine);
        }

        foreach (ref var fine in trespassFines.AsSpan())
        {
            fine = Math.Max(least, kept * fine);
        }
    }

    public Total Add()
    {
        var (cost, fines) = (0L, 0.0);
        for (var at = 0; at < halls.Length; at++)
        {
            fines += halls[at].Fine * Math.Max(0, -halls[at].Free);
            cost += halls[at].Parties > 1 ? halls[at].SharingCost : 0;
            if (mixedDurations > 0 && halls[at].Parties > 1)
            {
                var absent = partiesOfLength.AsSpan(at * rules.Lengths, rules.Lengths).Count((short)0);
                cost += (long)mixedDurations * (rules.Lengths - absent - 1);
            }
        }

        for (var party = 0; party < parties.Length; party++)
        {
            if (lodgings[party] is { Room: >= 0 and var room, Slot: var slot })
            {
                // An overlap is counted from both its ends, a closure from one.
                var closed = rules.Closures.Allows(slot, room) ? 0 : 1;
                cost += parties[party].RoomCosts[room] + rules.Closures.Cost(slot, room);
                fines += trespassFines[room] * (Trespasses(parties[party], slot, room) + closed) / 2;
            }
        }

        return new Total(cost, fines);
    }

    public void CopyFrom(Occupancy other)
    {
        other.halls.CopyTo(halls, 0);
        other.lodgings.CopyTo(lodgings, 0);
        other.partiesOfLength.CopyTo(partiesOfLength, 0);
        other.trespassFines.CopyTo(trespassFines, 0);
    }

    private int HallAt(int slot, int room) => (rules.StartOf[slot] * rooms) + room;

    private int Footprint(Party party, int room) =>
        Math.Max(party.Alone ? rules.Capacities[room] : party.Seats, rules.LeastSeats);

    private ref short OfSameLength(Party party, int slot, int hall) =>
        ref partiesOfLength[(hall * rules.Lengths) + (party.Length >= 0 ? party.Length : rules.SlotLengths[slot])];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Hall Count(int index, int slot, int room, short sign)
    {
        var (party, at) = (parties[index], HallAt(slot, room));
        ref var hall = ref halls[at];
        hall.Free -= sign * Footprint(party, room);
        hall.Parties += sign;
        hall.SharingCost += sign * party.SharingCost;
        if (mixedDurations > 0)
        {
            OfSameLength(party, slot, at) += sign;
        }

        return ref hall;
    }

    private double RestrictionPrice(Party party, int slot, int room) =>
        rules.Closures.Cost(slot, room) + (trespassFines[room] * Trespasses(party, slot, room));

    private int Trespasses(Party party, int slot, int room)
    {
        var count = rules.Closures.Allows(slot, room) ? 0 : 1;
        foreach (var start in rules.OverlappingStarts[slot])
        {
            for (var other = First(start, room); other >= 0; other = Next(other))
            {
                count += rules.Overlap(party.Exam, slot, parties[other].Exam, lodgings[other].Slot) ? 1 : 0;
            }
        }

        return count;
    }

    private struct Hall(int capacity)
    {
        public int Free = capacity;
        public int Parties;
        public int First = -1;
        public long SharingCost;

        /// <summary>For each seat over capacity.</summary>
        public double Fine;
    }

    private struct Lodging
    {
        public int Slot;
        public int Room;
        public int Previous;
        public int Next;
    }
}
