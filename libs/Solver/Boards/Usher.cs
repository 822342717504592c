using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>Finds rooms for sittings that move, on trial: everything since the last <see cref="Keep"/> can be undone.</summary>
internal sealed class Usher(Puzzle puzzle, Occupancy occupancy)
{
    // Once this many parties have found nowhere better, the slot is taken to be full.
    private const int MostRefusals = 2;

    private readonly Sitting[] sittings = puzzle.Sittings.All;
    private readonly Party[] parties = puzzle.Sittings.Parties;
    private readonly List<(int Party, int Slot, int Room)> journal = new(64);

    /// <summary>In a repair, what it costs for a party to be out of its earlier room.</summary>
    public double Upheaval { get; set; }

    /// <summary>The most that the sitting's rooms could get cheaper by.</summary>
    public double Refund(int sitting)
    {
        var refund = 0.0;
        for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty; party++)
        {
            refund += Saving(party) - parties[party].LeastRoomCost;
        }

        return refund;
    }

    /// <summary>
    /// Gives each moving party its cheapest room. If that comes to more than the allowance because a room is overfull, the
    /// parties that were there look for other rooms in the slot.
    /// </summary>
    public double Reseat(ReadOnlySpan<Shift> shifts, double allowance)
    {
        var price = 0.0;
        foreach (var (sitting, from, _) in shifts)
        {
            for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty && from != puzzle.Nowhere; party++)
            {
                price -= Lift(party);
            }
        }

        var unavoidable = price;
        foreach (var (sitting, _, to) in shifts)
        {
            for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty && to != puzzle.Nowhere; party++)
            {
                price += SeatCheapest(party, to);
                unavoidable += parties[party].LeastRoomCost;
            }
        }

        foreach (var (sitting, _, to) in unavoidable <= allowance ? shifts : [])
        {
            for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty && to != puzzle.Nowhere; party++)
            {
                price += price > allowance ? MakeRoomFor(party) : 0;
            }
        }

        return price;
    }

    /// <summary>Takes placed sittings to the same rooms in their new slots.</summary>
    public double Transfer(ReadOnlySpan<Shift> shifts)
    {
        var price = 0.0;
        foreach (var (sitting, _, to) in shifts)
        {
            for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty; party++)
            {
                var room = occupancy.RoomOf(party);
                price += -Lift(party) + Seat(party, to, room);
            }
        }

        return price;
    }

    /// <summary>Puts a party in another room of its slot, and lets one of those there look for a cheaper.</summary>
    public double Exchange(int party, int room, Dice dice)
    {
        var slot = occupancy.SlotOf(party);
        if (HasSiblingIn(parties[party], room))
        {
            return double.PositiveInfinity;
        }

        var displaced = occupancy.First(slot, room);
        while (displaced >= 0 && dice.Below(2) == 0)
        {
            displaced = occupancy.Next(displaced);
        }

        var price = -Lift(party) + Seat(party, slot, room);
        return price + (displaced >= 0 && displaced != party ? Rehouse(displaced) : 0) + MakeRoomFor(party);
    }

    public double Seat(int party, int slot, int room)
    {
        var price = Price(parties[party], slot, room);
        journal.Add((party, slot, -1));
        occupancy.Enter(party, slot, room);
        return price;
    }

    public double SeatCheapest(int party, int slot)
    {
        var (room, price) = Cheapest(parties[party], slot);
        journal.Add((party, slot, -1));
        occupancy.Enter(party, slot, room);
        return price;
    }

    /// <summary>No more than the sitting's rooms would cost in another slot, unless others there made way.</summary>
    public double Estimate(int sitting, int slot)
    {
        var price = 0.0;
        for (var party = sittings[sitting].FirstParty; party < sittings[sitting].EndParty; party++)
        {
            price += (parties[party].Siblings.Length == 0 ? Cheapest(parties[party], slot).Price : 0) - Saving(party);
        }

        return price;
    }

    private (int Room, double Price) Cheapest(Party party, int slot)
    {
        var (cheapest, least) = (-1, double.PositiveInfinity);
        foreach (var room in party.Rooms)
        {
            var price = Price(party, slot, room, least);
            if (price < least && !HasSiblingIn(party, room))
            {
                (cheapest, least) = (room, price);
                if (price <= party.LeastRoomCost)
                {
                    break;
                }
            }
        }

        return (cheapest, least);
    }

    public void Keep() => journal.Clear();

    public void Undo()
    {
        for (var entry = journal.Count - 1; entry >= 0; entry--)
        {
            var (party, slot, room) = journal[entry];
            if (room < 0)
            {
                occupancy.Leave(party);
            }
            else
            {
                occupancy.Enter(party, slot, room);
            }
        }

        journal.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Price(Party party, int slot, int room, double limit = double.PositiveInfinity) =>
        occupancy.EntryPrice(party, slot, room, limit) + (room == party.EarlierRoom ? 0 : Upheaval);

    private double Saving(int party) =>
        occupancy.ExitSaving(party) + (occupancy.RoomOf(party) == parties[party].EarlierRoom ? 0 : Upheaval);

    private double Lift(int party)
    {
        var saving = Saving(party);
        journal.Add((party, occupancy.SlotOf(party), occupancy.RoomOf(party)));
        occupancy.Leave(party);
        return saving;
    }

    private double Rehouse(int party)
    {
        var slot = occupancy.SlotOf(party);
        return -Lift(party) + SeatCheapest(party, slot);
    }

    private double MakeRoomFor(int party)
    {
        var (slot, room) = (occupancy.SlotOf(party), occupancy.RoomOf(party));
        var price = 0.0;
        var (other, refusals) = (occupancy.Next(party), puzzle.Halls.Capacities.Length > 1 ? 0 : MostRefusals);
        while (other >= 0 && refusals < MostRefusals && occupancy.Overfull(slot, room))
        {
            var next = occupancy.Next(other);
            var change = Rehouse(other);
            (price, refusals, other) = (price + change, refusals + (change < 0 ? 0 : 1), next);
        }

        return price;
    }

    private bool HasSiblingIn(Party party, int room)
    {
        foreach (var sibling in party.Siblings)
        {
            if (occupancy.RoomOf(sibling) == room)
            {
                return true;
            }
        }

        return false;
    }
}
