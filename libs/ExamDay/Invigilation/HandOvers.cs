namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>
/// Augmenting paths: one person takes a duty and hands one of theirs to another, and so on until it reaches someone who can
/// take one more. The search is breadth first, so the chain disturbs as few people as it can.
/// </summary>
internal sealed class HandOvers(Rota[] staff)
{
    /// <summary>Duties from which a search has found nobody with time to spare. Filling other places never changes that.</summary>
    private readonly HashSet<Place> deadEnds = [];

    /// <summary>Fills a vacant place. Everyone else in the chain trades a duty for another on the same day.</summary>
    public bool Fill(Place vacant)
    {
        var seen = new HashSet<Place> { vacant };
        var filled = Search(
            [vacant],
            takesOneMore: _ => true,
            mayGiveUp: (held, taken) => held.Post.When.Day == taken.Post.When.Day && !deadEnds.Contains(held),
            seen);
        if (!filled && vacant.Lecturers is null && !vacant.NeedsChief)
        {
            deadEnds.UnionWith(seen);
        }

        return filled;
    }

    /// <summary>Leaves one person with a duty fewer and one of the receivers with a duty more. Kept duties stay put.</summary>
    public bool Relieve(Rota giver, Func<Rota, bool> receives)
    {
        var offered = giver.Places.FindAll(place => !place.Kept);
        return Search(offered, receives, mayGiveUp: (held, _) => !held.Kept, [.. giver.Places]);
    }

    private bool Search(List<Place> sources, Func<Rota, bool> takesOneMore, Func<Place, Place, bool> mayGiveUp, HashSet<Place> seen)
    {
        var receivers = staff.Where(takesOneMore).OrderBy(person => person.Burden()).ToArray();
        var queue = new List<Link>();
        foreach (var source in sources)
        {
            if (Reach(new Link(source, null)))
            {
                return true;
            }
        }

        var unexplored = staff.ToList();
        for (var next = 0; next < queue.Count; next++)
        {
            var link = queue[next];
            foreach (var person in unexplored.Where(person => person.Suits(link.Place) && link.Admits(person)))
            {
                foreach (var held in person.Places)
                {
                    if (mayGiveUp(held, link.Place) && !seen.Contains(held) && person.HasTimeFor(link.Place.Post, held)
                        && Reach(new Link(held, link)))
                    {
                        return true;
                    }
                }
            }

            unexplored.RemoveAll(person => person.Places.TrueForAll(seen.Contains));
        }

        return false;

        bool Reach(Link link)
        {
            seen.Add(link.Place);
            queue.Add(link);
            var receiver = Array.Find(receivers, person => person.CanTake(link.Place) && link.Admits(person));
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
                var taken = before.Place.Post;
                if (link.Place.Holder == person && (taken.Overlaps(Place.Post) || taken.When.Day != link.Place.Post.When.Day))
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
