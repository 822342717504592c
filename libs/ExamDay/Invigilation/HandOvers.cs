namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>
/// Augmenting paths: one person takes a duty and hands one of theirs to another, and so on until it reaches someone who can
/// take one more. The search is breadth first, so the chain disturbs as few people as it can.
/// </summary>
internal sealed class HandOvers(Rota[] staff)
{
    /// <summary>Duties from which a search found nobody with time to spare. Filling other places cannot change that.</summary>
    private readonly HashSet<Place> deadEnds = [];

    /// <summary>Fills a vacant place. Everyone else in the chain trades a duty for another on the same day.</summary>
    public bool Fill(Place vacant)
    {
        var (day, seen) = (vacant.Post.When.Day, new HashSet<Place>());
        var filled = Search([vacant], staff, mayPass: held => held.Post.When.Day == day && !deadEnds.Contains(held), seen);
        if (!filled)
        {
            deadEnds.UnionWith(seen.Where(place => place != vacant));
        }

        return filled;
    }

    /// <summary>Leaves one person with a duty fewer and one of the receivers with a duty more. Kept duties stay put.</summary>
    public bool Relieve(Rota giver, Rota[] receivers) =>
        Search(giver.Places.FindAll(place => !place.Kept), receivers, mayPass: held => !held.Kept, seen: []);

    private bool Search(List<Place> sources, Rota[] receivers, Predicate<Place> mayPass, HashSet<Place> seen)
    {
        var freeAt = new Dictionary<int, Rota[]>();
        var queue = new List<Link>();
        if (sources.Exists(source => Reach(new Link(source, null))))
        {
            return true;
        }

        var traders = staff.Select(person => (Person: person, Offers: person.Places.FindAll(mayPass))).ToList();
        for (var next = 0; next < queue.Count; next++)
        {
            var link = queue[next];
            traders.RemoveAll(trader => trader.Offers.TrueForAll(seen.Contains));
            foreach (var (person, offers) in traders.Where(trader => link.Admits(trader.Person)))
            {
                var trades = offers.Where(held => !seen.Contains(held) && person.CanTake(link.Place, givingUp: held));
                if (trades.Any(held => Reach(new Link(held, link))))
                {
                    return true;
                }
            }
        }

        return false;

        bool Reach(Link link)
        {
            var post = link.Place.Post;
            seen.Add(link.Place);
            queue.Add(link);
            if (!freeAt.TryGetValue(post.Slots[0], out var free))
            {
                freeAt[post.Slots[0]] = free = Rota.FreeAtStartOf(post, receivers);
            }

            var receiver = Array.Find(free, person => person.CanTake(link.Place) && link.Admits(person));
            if (receiver is not null)
            {
                link.PassOn(receiver);
            }

            return receiver is not null;
        }
    }

    /// <summary>A place whose holder would give it up in order to take the place of the link before.</summary>
    private sealed record Link(Place Place, Link? Before)
    {
        /// <summary>Someone can be in a chain twice only if their earlier trade has no bearing on taking this place.</summary>
        public bool Admits(Rota person)
        {
            for (var link = this; link.Before is { } before; link = before)
            {
                var (taken, given) = (before.Place.Post, link.Place.Post);
                if (link.Place.Holder == person
                    && (taken.Overlaps(Place.Post, Place.Post.Minutes) || taken.When.Day != given.When.Day))
                {
                    return false;
                }
            }

            return true;
        }

        public void PassOn(Rota receiver)
        {
            var holder = Place.Holder;
            Place.HandTo(receiver);
            Before?.PassOn(holder!);
        }
    }
}
