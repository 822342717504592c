namespace ExamPlatform.ExamDay;

/// <summary>
/// Evens out a roster without emptying any shift. Peers, who have the same load and availability, are brought within one
/// duty of each other; within that, minutes are brought into proportion with load. Duties kept from a previous roster stay.
/// </summary>
internal sealed class WorkloadBalancer
{
    private const int PartnersTried = 24;
    private const int MostRounds = 40;
    private const double Negligible = 1e-6;

    private readonly Workload[] sharing;
    private readonly AugmentingPaths paths;
    private readonly Dictionary<Workload, Workload[]> peers = [];

    public WorkloadBalancer(Workload[] staff, AugmentingPaths paths)
    {
        this.paths = paths;
        sharing = Array.FindAll(staff, person => person.Person.LoadPercent > 0);
        foreach (var group in sharing.GroupBy(person => person.PeerKey, (_, alike) => alike.ToArray()))
        {
            Array.ForEach(group, person => peers[person] = group);
        }
    }

    public void Balance()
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
    private static bool IsFairer(Workload giver, Workload taker, int minutes) =>
        minutes * (giver.ScaledMinutes(-minutes / 2.0) - taker.ScaledMinutes(minutes / 2.0)) > Negligible;

    private static bool HasDutyToGive(Workload person) => person.Shifts.Exists(shift => !shift.Kept);

    private void EvenDuties()
    {
        foreach (var group in peers.Values.Distinct())
        {
            var fewest = group.Min(person => person.Shifts.Count);
            var givers = new PriorityQueue<Workload,
            (int, long, int)>(group.Where(HasDutyToGive).Select(person => (person, Rank(person))));
            while (givers.TryDequeue(out var giver, out _) && giver.Shifts.Count > fewest + 1)
            {
                var enough = giver.Shifts.Count - 1;
                if (paths.Relieve(giver, Array.FindAll(group, person => person.Shifts.Count < enough)))
                {
                    givers.Enqueue(giver, Rank(giver));
                    fewest = group.Min(person => person.Shifts.Count);
                }
            }
        }

        static (int, long, int) Rank(Workload person) => (-person.Shifts.Count, -person.Minutes, person.Position);
    }

    /// <summary>The busiest person tries the least busy first, and so on inwards; then each tries a spread of others.</summary>
    private bool EvenMinutes(int round)
    {
        var byMinutes = sharing.OrderBy(person => person.ScaledMinutes()).ToArray();
        var changed = false;
        for (var heavy = byMinutes.Length - 1; heavy > 0; heavy--)
        {
            var (opposite, stride) = (byMinutes.Length - 1 - heavy, 1 + (heavy / PartnersTried));
            for (var step = 0; step < Math.Min(PartnersTried, heavy); step++)
            {
                var (one, other) = (byMinutes[heavy], byMinutes[(opposite + (step * stride) + round) % heavy]);
                if (Give(one, other) || Swap(one, other))
                {
                    changed = true;
                    break;
                }
            }
        }

        return changed;
    }

    private bool Give(Workload giver, Workload taker)
    {
        foreach (var shift in giver.Shifts)
        {
            if (!shift.Kept && IsFairer(giver, taker, shift.Session.Minutes) && taker.CanTake(shift)
                && KeepsPeersEven(giver, taker))
            {
                shift.AssignTo(taker);
                return true;
            }
        }

        return false;
    }

    private static bool Swap(Workload giver, Workload taker)
    {
        foreach (var given in giver.Shifts)
        {
            foreach (var returned in taker.Shifts)
            {
                if (!given.Kept && !returned.Kept && IsFairer(giver, taker, given.Session.Minutes - returned.Session.Minutes)
                    && taker.CanTake(given, returned) && giver.CanTake(returned, given))
                {
                    given.AssignTo(taker);
                    returned.AssignTo(giver);
                    return true;
                }
            }
        }

        return false;
    }

    private bool KeepsPeersEven(Workload giver, Workload taker) => peers[giver] == peers[taker]
        ? giver.Shifts.Count > taker.Shifts.Count
        : Array.TrueForAll(peers[giver], peer => peer.Shifts.Count <= giver.Shifts.Count)
            && Array.TrueForAll(peers[taker], peer => peer.Shifts.Count >= taker.Shifts.Count);
}
