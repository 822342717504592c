namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>
/// Evens out a roster without emptying any place. Peers, who have the same load and availability, are brought within one
/// duty of each other; within that, minutes are brought into proportion with load. Duties kept from a previous roster stay.
/// </summary>
internal sealed class FairShares
{
    private const int PartnersTried = 24;
    private const int MostRounds = 40;
    private const double Negligible = 1e-6;

    private readonly Rota[] sharing;
    private readonly HandOvers handOvers;
    private readonly Dictionary<Rota, Rota[]> peers = [];

    public FairShares(Rota[] staff, HandOvers handOvers)
    {
        this.handOvers = handOvers;
        sharing = Array.FindAll(staff, rota => rota.Person.LoadPercent > 0);
        foreach (var group in sharing.GroupBy(rota => rota.Terms, (_, alike) => alike.ToArray()))
        {
            Array.ForEach(group, rota => peers[rota] = group);
        }
    }

    public void Even()
    {
        EvenDuties();
        for (var round = 0; round < MostRounds && EvenMinutes(round); round++)
        {
            EvenDuties();
        }
    }

    /// <summary>
    /// Whether the sum of squared minutes over load falls when minutes pass from one to the other. That sum is least when
    /// minutes are in proportion to load.
    /// </summary>
    private static bool IsFairer(Rota giver, Rota taker, int minutes) =>
        minutes * (giver.Burden(-minutes / 2.0) - taker.Burden(minutes / 2.0)) > Negligible;

    private static bool HasDutyToGive(Rota rota) => rota.Places.Exists(place => !place.Kept);

    private void EvenDuties()
    {
        foreach (var group in peers.Values.Distinct())
        {
            var fewest = group.Min(rota => rota.Places.Count);
            var givers = new PriorityQueue<Rota, (int, long, int)>(group.Where(HasDutyToGive).Select(rota => (rota, Rank(rota))));
            while (givers.TryDequeue(out var giver, out _) && giver.Places.Count > fewest + 1)
            {
                var enough = giver.Places.Count - 1;
                if (handOvers.Relieve(giver, Array.FindAll(group, rota => rota.Places.Count < enough)))
                {
                    givers.Enqueue(giver, Rank(giver));
                    fewest = group.Min(rota => rota.Places.Count);
                }
            }
        }

        static (int, long, int) Rank(Rota rota) => (-rota.Places.Count, -rota.Minutes, rota.Position);
    }

    /// <summary>The heaviest tries the lightest first, and so on inwards; then each tries a spread of other partners.</summary>
    private bool EvenMinutes(int round)
    {
        var byBurden = sharing.OrderBy(rota => rota.Burden()).ToArray();
        var changed = false;
        for (var heavy = byBurden.Length - 1; heavy > 0; heavy--)
        {
            var (opposite, stride) = (byBurden.Length - 1 - heavy, 1 + (heavy / PartnersTried));
            for (var step = 0; step < Math.Min(PartnersTried, heavy); step++)
            {
                var (one, other) = (byBurden[heavy], byBurden[(opposite + (step * stride) + round) % heavy]);
                if (Give(one, other) || Swap(one, other))
                {
                    changed = true;
                    break;
                }
            }
        }

        return changed;
    }

    private bool Give(Rota giver, Rota taker)
    {
        foreach (var place in giver.Places)
        {
            if (!place.Kept && IsFairer(giver, taker, place.Post.Minutes) && taker.CanTake(place) && KeepsPeersEven(giver, taker))
            {
                place.HandTo(taker);
                return true;
            }
        }

        return false;
    }

    private static bool Swap(Rota giver, Rota taker)
    {
        foreach (var given in giver.Places)
        {
            foreach (var returned in taker.Places)
            {
                if (!given.Kept && !returned.Kept && IsFairer(giver, taker, given.Post.Minutes - returned.Post.Minutes)
                    && taker.CanTake(given, returned) && giver.CanTake(returned, given))
                {
                    given.HandTo(taker);
                    returned.HandTo(giver);
                    return true;
                }
            }
        }

        return false;
    }

    private bool KeepsPeersEven(Rota giver, Rota taker) => peers[giver] == peers[taker]
        ? giver.Places.Count > taker.Places.Count
        : Array.TrueForAll(peers[giver], peer => peer.Places.Count <= giver.Places.Count)
            && Array.TrueForAll(peers[taker], peer => peer.Places.Count >= taker.Places.Count);
}
