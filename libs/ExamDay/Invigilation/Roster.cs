using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>Draws up the invigilators' duties. A place that nobody can fill stays empty, for the evaluator to report.</summary>
internal static class Roster
{
    public static Duty[] Draw(Problem problem, StartTimes starts, Timetable seated, Duty[] previous)
    {
        if (problem.Staff.Length == 0)
        {
            return [];
        }

        Rota[] staff = [.. Enumerable.Range(0, problem.Staff.Length).Select(position => new Rota(problem, position))];
        var posts = Post.In(problem, starts, seated, previous);
        var handOvers = new HandOvers(staff);
        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            OwnExams.Cover(problem, posts, staff, handOvers);
        }

        foreach (var post in posts)
        {
            OpenPlaces(post);
            KeepEarlierDuties(post, staff);
        }

        Place[] places = [.. posts.SelectMany(post => post.Places)];
        Fill(places.Where(place => place.NeedsChief), staff, handOvers);

        // A room for which no chief can be found is still better watched than not.
        foreach (var place in places.Where(place => place.Holder is null))
        {
            place.NeedsChief = false;
        }

        Fill(places.Where(place => place.Post.Places.IndexOf(place) < place.Post.Needed), staff, handOvers);
        new FairShares(staff, handOvers).Even();
        return [.. posts.SelectMany(Duties).OrderBy(duty => (duty.Slot, duty.Room, duty.Invigilator))];
    }

    /// <summary>A lecturer who has to be there anyway serves as chief if they can; if not, the chief may be one extra.</summary>
    private static void OpenPlaces(Post post)
    {
        if (post.Places.Find(place => place.Holder!.Person.CanBeChief) is { } lecturer)
        {
            lecturer.NeedsChief = true;
        }
        else if (post.Needed + post.Places.Count > 0)
        {
            post.Places.Add(new Place(post) { NeedsChief = true });
        }

        while (post.Places.Count < post.Needed)
        {
            post.Places.Add(new Place(post));
        }
    }

    /// <summary>Where a room now needs fewer, those who stay are the chief and the least burdened.</summary>
    private static void KeepEarlierDuties(Post post, Rota[] staff)
    {
        foreach (var duty in post.Before.OrderBy(duty => (!duty.Chief, staff[duty.Invigilator].Burden())))
        {
            var person = staff[duty.Invigilator];
            post.Places.Find(place => place.Holder is null && person.CanTake(place))?.HandTo(person);
        }
    }

    /// <summary>
    /// Start by start, the least burdened go first. The rooms of a start take turns, so that a shortage is spread over them.
    /// </summary>
    private static void Fill(IEnumerable<Place> places, Rota[] staff, HandOvers handOvers)
    {
        var unfilled = new List<Place>();
        foreach (var start in places.Where(place => place.Holder is null).GroupBy(place => place.Post.Slots[0]))
        {
            var free = Rota.FreeAtStartOf(start.First().Post, staff);
            var waiting = new LinkedList<Rota>(free.Where(rota => rota.Person.LoadPercent > 0));
            foreach (var place in start.OrderBy(place => (double)place.Post.Places.IndexOf(place) / place.Post.Places.Count))
            {
                place.HandTo(TakeFirst(waiting, place));
                if (place.Holder is null)
                {
                    unfilled.Add(place);
                }
            }
        }

        // What one of a room's ordinary places cannot get, the next cannot either.
        var shortOfStaff = new HashSet<Post>();
        foreach (var place in unfilled.Where(place => !shortOfStaff.Contains(place.Post)))
        {
            if (!handOvers.Fill(place))
            {
                shortOfStaff.Add(place.Post);
            }
        }
    }

    private static Rota? TakeFirst(LinkedList<Rota> waiting, Place place)
    {
        for (var node = waiting.First; node is not null; node = node.Next)
        {
            if (node.Value.CanTake(place))
            {
                waiting.Remove(node);
                return node.Value;
            }
        }

        return null;
    }

    private static IEnumerable<Duty> Duties(Post post)
    {
        var held = post.Places.FindAll(place => place.Holder is not null);
        var formerChief = post.Before is [{ Chief: true } first, ..] ? first.Invigilator : -1;
        var chief = held.Where(place => place.Holder!.Person.CanBeChief)
            .MaxBy(place => (place.Holder!.Position == formerChief, place.NeedsChief));
        return held.Select(place => new Duty(post.Slots[0], post.Room, place.Holder!.Position, place == chief));
    }
}
