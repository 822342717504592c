namespace ExamPlatform.ExamDay;

/// <summary>
/// Under <see cref="OwnExam.Must"/>, opens a shift for one of each exam's lecturers in one of its rooms. This comes before
/// all other duties, since only they can fill it.
/// </summary>
internal static class OwnExams
{
    public static void Cover(Problem problem, StaffedSession[] sessions, Workload[] staff, AugmentingPaths paths)
    {
        var rooms = sessions.SelectMany(session => session.Exams, (session, exam) => (session, exam))
            .ToLookup(at => at.exam, at => at.session);
        var index = ProblemIndex.Of(problem);
        var lecturers = rooms.ToDictionary(
            exam => exam.Key, exam => index.Lecturers(exam.Key).Distinct().Select(person => staff[person]).ToArray());

        // The exams with the fewest ways to be covered choose first.
        foreach (var exam in rooms.Where(exam => lecturers[exam.Key].Length > 0)
            .OrderBy(exam => (lecturers[exam.Key].Length, exam.Count())))
        {
            var own = lecturers[exam.Key];
            var offers = exam.SelectMany(session => own, (session, person) => (Session: session, Person: person))
                .OrderByDescending(offer => (
                    offer.Session.Exams.Count(other => lecturers[other].Contains(offer.Person)),
                    offer.Session.Had(offer.Person),
                    offer.Session.Needed,
                    -offer.Person.ScaledMinutes(offer.Session.Minutes)));
            if (exam.Any(session => Join(session, own))
                || offers.Any(offer => Open(offer.Session, own, shift => Give(shift, offer.Person))))
            {
                continue;
            }

            // No lecturer is free, but one may be able to hand another duty over.
            foreach (var session in exam)
            {
                if (Open(session, own, paths.Fill))
                {
                    break;
                }
            }
        }
    }

    /// <summary>One lecturer can stand for all their exams in a room; the shift is then for those who teach every one.</summary>
    private static bool Join(StaffedSession session, Workload[] lecturers)
    {
        var shift = session.Shifts.Find(shift => lecturers.Contains(shift.Holder));
        shift?.Lecturers = [.. shift.Lecturers!.Intersect(lecturers)];
        return shift is not null;
    }

    private static bool Open(StaffedSession session, Workload[] lecturers, Func<Shift, bool> fill)
    {
        var shift = new Shift(session) { Lecturers = lecturers };
        if (fill(shift))
        {
            session.Shifts.Add(shift);
        }

        return shift.Holder is not null;
    }

    private static bool Give(Shift shift, Workload person)
    {
        shift.AssignTo(person.CanTake(shift) ? person : null);
        return shift.Holder is not null;
    }
}
