namespace ExamPlatform.Scoring;

/// <summary>Says why exams are unplaced. Its effort is bounded by counts, so one timetable always gets the same answer.</summary>
internal static class Obstacles
{
    private const int MostInvestigated = 20;

    /// <summary>
    /// Proved obstacles come first. Every unplaced exam is named in one, unless there are too few seats for all.
    /// </summary>
    public static Obstacle[] Find(Problem problem, Timetable timetable)
    {
        var layout = new Layout(problem, timetable);
        List<int> unplaced = [.. layout.Exams().Where(exam => !layout.IsPlaced(exam))];
        if (unplaced.Count == 0)
        {
            return [];
        }

        var prover = new Prover(layout);
        var found = new List<Obstacle>();
        foreach (var calendar in unplaced.GroupBy(exam => problem.Exams[exam].Calendar).ToArray())
        {
            if (SeatShortage.Find(problem, calendar.Key) is { } shortage)
            {
                // That explains them all, but more seats would not help an exam that fits nowhere by itself.
                found.AddRange([shortage, .. calendar.Take(MostInvestigated).Select(prover.ProveAlone).OfType<Obstacle>()]);
                unplaced.RemoveAll(calendar.Contains);
            }
        }

        for (var investigated = 0; unplaced.Count > 0 && investigated < MostInvestigated; investigated++)
        {
            var exam = unplaced[0];
            var proof = prover.Prove(exam);
            if (proof is not null && !found.Exists(known => known.Message == proof.Message))
            {
                found.Add(proof);
            }

            if (proof?.Exams.Contains(layout.Code(exam)) != true)
            {
                found.Add(NotFound(layout, timetable, exam));
            }

            unplaced.RemoveAll(other => other == exam || proof?.Exams.Contains(layout.Code(other)) == true);
        }

        if (unplaced.Count > 0)
        {
            var message = $"No slot was found for {layout.Codes(unplaced)} either, and the cause was not looked into.";
            found.Add(new Obstacle(Proved: false, message, [.. unplaced.Select(layout.Code)], [], []));
        }

        return [.. found.OrderByDescending(obstacle => obstacle.Proved)];
    }

    /// <summary>Names what blocks the exam in the slot where the fewest exams are in its way.</summary>
    private static Obstacle NotFound(Layout layout, Timetable timetable, int exam)
    {
        var (problem, code) = (layout.Problem, layout.Code(exam));
        var slots = Array.FindAll(
            Explainer.Alternatives(problem, timetable, exam),
            other => problem.Slots[other.Slot].Calendar == problem.Exams[exam].Calendar);
        var nearest = slots.MinBy(other => other.Blockers.Sum(breach => breach.Exams.Length));
        var blockers = nearest?.Blockers ?? [];
        string?[] sentences =
        [
            $"No slot was found for {code} in the time, but it is not proved that none exists.",
            Summary.Blocked(slots, "slot"),
            blockers is [] ? Summary.Opening(layout, slots) : $"Slot {layout.SlotCode(nearest!.Slot)} comes nearest:",
            .. blockers.Take(3).Select(breach => breach.Message),
        ];
        return new Obstacle(
            Proved: false,
            string.Join(' ', sentences.OfType<string>()),
            [.. blockers.SelectMany(breach => breach.Exams).Prepend(code).Distinct()],
            [.. blockers.SelectMany(breach => breach.Students.Take(1)).Distinct().Order()],
            [.. blockers.Select(breach => breach.Rule).Distinct()]);
    }
}
