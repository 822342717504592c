namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>
/// Under <see cref="OwnExam.Must"/>, opens a place for one of each exam's lecturers in one of its rooms. This comes before
/// all other duties, since only they can fill it.
/// </summary>
internal static class OwnExams
{
    public static void Cover(Problem problem, Post[] posts, Rota[] staff, HandOvers handOvers)
    {
        var rooms = posts.SelectMany(post => post.Exams, (post, exam) => (post, exam)).ToLookup(at => at.exam, at => at.post);
        var lecturers = rooms.ToDictionary(
            exam => exam.Key, exam => Post.Lecturers(problem, exam.Key).Select(person => staff[person]).ToArray());

        // The exams with the fewest ways to be covered choose first.
        foreach (var exam in rooms.Where(exam => lecturers[exam.Key].Length > 0)
            .OrderBy(exam => (lecturers[exam.Key].Length, exam.Count())))
        {
            var own = lecturers[exam.Key];
            var offers = exam.SelectMany(post => own, (post, person) => (Post: post, Person: person))
                .OrderByDescending(offer => (
                    offer.Post.Exams.Count(other => lecturers[other].Contains(offer.Person)),
                    offer.Post.Had(offer.Person),
                    offer.Post.Needed,
                    -offer.Person.Burden(offer.Post.Minutes)));
            _ = exam.Any(post => Join(post, own))
                || offers.Any(offer => Open(offer.Post, own, place => Give(place, offer.Person)))
                || exam.Any(post => Open(post, own, handOvers.Fill));
        }
    }

    /// <summary>One lecturer can stand for all their exams in a room; the place is then for those who teach every one.</summary>
    private static bool Join(Post post, Rota[] lecturers)
    {
        var place = post.Places.Find(place => lecturers.Contains(place.Holder));
        place?.Lecturers = [.. place.Lecturers!.Intersect(lecturers)];
        return place is not null;
    }

    private static bool Open(Post post, Rota[] lecturers, Func<Place, bool> fill)
    {
        var place = new Place(post) { Lecturers = lecturers };
        if (fill(place))
        {
            post.Places.Add(place);
        }

        return place.Holder is not null;
    }

    private static bool Give(Place place, Rota person)
    {
        place.HandTo(person.CanTake(place) ? person : null);
        return place.Holder is not null;
    }
}
