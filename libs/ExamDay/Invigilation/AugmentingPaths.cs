namespace ExamPlatform.ExamDay;

/// <summary>
/// Augmenting paths: one person takes a duty and hands one of theirs to another, and so on until it reaches someone who can
/// take one more. The search is breadth first, so the chain disturbs as few people as it can.
/// </summary>
internal sealed class AugmentingPaths(Workload[] staff)
{
    /// <summary>Duties from which a search found nobody with time to spare. Filling other shifts cannot change that.</summary>
    private readonly HashSet<Shift> deadEnds = [];

    /// <summary>Fills a vacant shift. Everyone else in the chain trades a duty for another on the same day.</summary>
    public bool Fill(Shift vacant)
    {
        var (day, seen) = (vacant.Session.When.Day, new HashSet<Shift>());
        var filled = Search([vacant], staff, mayPass: held => held.Session.When.Day == day && !deadEnds.Contains(held), seen);
        if (!filled)
        {
            deadEnds.UnionWith(seen.Where(shift => shift != vacant));
        }

        return filled;
    }

    /// <summary>Leaves one person with a duty fewer and one of the receivers with a duty more. Kept duties stay put.</summary>
    public bool Relieve(Workload giver, Workload[] receivers) =>
        Search(giver.Shifts.FindAll(shift => !shift.Kept), receivers, mayPass: held => !held.Kept, seen: []);

    private bool Search(List<Shift> sources, Workload[] receivers, Predicate<Shift> mayPass, HashSet<Shift> seen)
    {
        var freeAt = new Dictionary<int, Workload[]>();
        var queue = new List<PathStep>();
        if (sources.Exists(source => Reach(new PathStep(source, null))))
        {
            return true;
        }

        var traders = staff.Select(person => (Person: person, Offers: person.Shifts.FindAll(mayPass))).ToList();
        for (var next = 0; next < queue.Count; next++)
        {
            var step = queue[next];
            traders.RemoveAll(trader => trader.Offers.TrueForAll(seen.Contains));
            foreach (var (person, offers) in traders.Where(trader => step.Admits(trader.Person)))
            {
                var trades = offers.Where(held => !seen.Contains(held) && person.CanTake(step.Shift, givingUp: held));
                if (trades.Any(held => Reach(new PathStep(held, step))))
                {
                    return true;
                }
            }
        }

        return false;

        bool Reach(PathStep step)
        {
            var session = step.Shift.Session;
            seen.Add(step.Shift);
            queue.Add(step);
            if (!freeAt.TryGetValue(session.Slots[0], out var free))
            {
                freeAt[session.Slots[0]] = free = Workload.FreeAtStartOf(session, receivers);
            }

            var receiver = Array.Find(free, person => person.CanTake(step.Shift) && step.Admits(person));
            if (receiver is not null)
            {
                step.PassOn(receiver);
            }

            return receiver is not null;
        }
    }

    /// <summary>A shift whose holder would give it up in order to take the shift of the step before.</summary>
    private sealed record PathStep(Shift Shift, PathStep? Before)
    {
        /// <summary>Someone can be in a chain twice only if their earlier trade has no bearing on taking this shift.</summary>
        public bool Admits(Workload person)
        {
            for (var step = this; step.Before is { } before; step = before)
            {
                var (taken, given) = (before.Shift.Session, step.Shift.Session);
                if (step.Shift.Holder == person
                    && (taken.Overlaps(Shift.Session, Shift.Session.Minutes) || taken.When.Day != given.When.Day))
                {
                    return false;
                }
            }

            return true;
        }

        public void PassOn(Workload receiver)
        {
            var holder = Shift.Holder;
            Shift.AssignTo(receiver);
            Before?.PassOn(holder!);
        }
    }
}
