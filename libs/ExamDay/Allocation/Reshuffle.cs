using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>
/// One chain of moves: parties take rooms by turning others out, and those turned out are found rooms in their turn. No step
/// breaks a hard rule. A chain that fails leaves parties without rooms, so the caller undoes it.
/// </summary>
/// <param name="find">Free rooms for a party that was turned out, or null.</param>
internal sealed class Reshuffle(RoomBook book, Random random, Func<Party, RoomShare[]?> find)
{
    private readonly List<Party> waiting = [];
    private readonly List<Party> settled = [];

    public void Begin(params ReadOnlySpan<Party> staying)
    {
        waiting.Clear();
        settled.Clear();
        settled.AddRange(staying);
    }

    public bool TurnOut(Party party)
    {
        if (party.Pinned || settled.Contains(party))
        {
            return false;
        }

        if (party.Shares.Length > 0)
        {
            book.Lift(party);
            waiting.Add(party);
        }

        return true;
    }

    /// <summary>Turns out everyone who may be moved.</summary>
    public void Empty(int slot, int room)
    {
        var parties = book.At(slot, room).Parties;
        for (var i = parties.Count - 1; i >= 0; i--)
        {
            TurnOut(parties[i]);
        }
    }

    /// <summary>Turns out the partners of those who wait, and theirs, so that they can follow each other to new rooms.</summary>
    public void TurnOutPartners(int mostWaiting)
    {
        for (var next = 0; next < waiting.Count && waiting.Count < mostWaiting; next++)
        {
            waiting[next].Partners.ForEach(partner => TurnOut(partner.Other));
        }
    }

    /// <summary>Seats a party that has no room in this one, for the rest of the chain. If it cannot, nothing changes.</summary>
    public bool Claim(Party party, int room)
    {
        var (mark, alreadyWaiting) = (book.Mark, waiting.Count);
        if (!MakeWay(party, room))
        {
            book.UndoTo(mark);
            waiting.RemoveRange(alreadyWaiting, waiting.Count - alreadyWaiting);
            return false;
        }

        book.Put(party, party.AllIn(room));
        waiting.Remove(party);
        settled.Add(party);
        return true;
    }

    /// <summary>
    /// Finds rooms for all who wait, the hardest to seat first. Up to <paramref name="claims"/> of them may turn others out
    /// rather than go without or be split.
    /// </summary>
    public bool Settle(int claims)
    {
        while (waiting.Count > 0)
        {
            var party = Hardest();
            var shares = find(party);
            if (shares is not { Length: 1 } && claims > 0 && ClaimAny(party))
            {
                claims--;
                continue;
            }

            if (shares is null)
            {
                return false;
            }

            book.Put(party, shares);
            waiting.Remove(party);
        }

        return true;
    }

    /// <summary>The order is blurred, so that a second try packs the rooms another way.</summary>
    private Party Hardest()
    {
        var (hardest, most) = (waiting[0], -1.0);
        foreach (var party in waiting)
        {
            var need = (party.Seats + 1) * (party.Isolated ? 4 : 1) * (1 + random.NextDouble());
            if (need > most)
            {
                (hardest, most) = (party, need);
            }
        }

        return hardest;
    }

    private bool ClaimAny(Party party)
    {
        var rooms = book.Problem.Rooms.Length;
        var first = random.Next(rooms);
        for (var step = 0; step < rooms; step++)
        {
            if (Claim(party, (first + step) % rooms))
            {
                return true;
            }
        }

        return false;
    }

    private bool MakeWay(Party party, int room)
    {
        if (!book.CouldHold(party, room))
        {
            return false;
        }

        foreach (var start in book.Starts.Near(party.Slot))
        {
            var others = book.At(start, room).Parties;
            for (var i = others.Count - 1; i >= 0; i--)
            {
                if (book.Overlaps(party, start, others[i].Minutes) && !TurnOut(others[i]))
                {
                    return false;
                }
            }
        }

        var present = book.At(party.Slot, room).Parties;
        for (var i = present.Count - 1; i >= 0; i--)
        {
            var other = present[i];
            var cannotShare = other.Excludes(party)
                || (other.Shares.Length == 1 && other.Seats + party.Seats > Math.Min(other.Crowd, party.Crowd));
            if (cannotShare && !TurnOut(other))
            {
                return false;
            }
        }

        while (book.Space(party, room) < party.Seats)
        {
            if (!TurnOutOne(present))
            {
                return false;
            }
        }

        return true;
    }

    private bool TurnOutOne(List<Party> present)
    {
        var first = random.Next(present.Count);
        for (var step = 0; step < present.Count; step++)
        {
            if (TurnOut(present[(first + step) % present.Count]))
            {
                return true;
            }
        }

        return false;
    }
}
