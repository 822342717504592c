using System.Diagnostics;

namespace ExamPlatform.Scoring;

/// <summary>
/// Says why exams are unplaced. Its effort is bounded by counts, so with no time limit one timetable always gets the same answer.
/// </summary>
internal static class Obstacles
{
    private const int MostInvestigated = 20;

    /// <summary>
    /// Proved obstacles come first. Every unplaced exam is named in one, unless there are too few seats for all.
    /// </summary>
    /// <param name="time">When it has passed, no more proofs are tried and no more exams are looked into.</param>
    public static Obstacle[] Find(Problem problem, Timetable timetable, TimeSpan? time = null)
    {
        var began = Stopwatch.GetTimestamp();
        var layout = new Layout(problem, timetable);
        List<int> unplaced = [.. layout.Exams().Where(exam => !layout.IsPlaced(exam)).OrderByDescending(layout.Index.Headcount)];
        if (unplaced.Count == 0)
        {
            return [];
        }

        var (prover, nearestMiss) = (new Prover(layout, OutOfTime), new NearestMiss(layout, timetable));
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
            if (investigated > 0 && OutOfTime())
            {
                break;
            }

            var exam = unplaced[0];
            var proof = prover.Prove(exam);
            if (proof is not null && !found.Exists(known => known.Message == proof.Message))
            {
                found.Add(proof);
            }

            int[] missed = proof?.Exams.Contains(layout.Code(exam)) == true ? [] : nearestMiss.Linked(exam);
            if (missed.Length > 0)
            {
                found.Add(nearestMiss.Describe(missed));
            }

            unplaced.RemoveAll(other => missed.Contains(other) || proof?.Exams.Contains(layout.Code(other)) == true);
        }

        if (unplaced.Count > 0)
        {
            var message = $"No slot was found for {layout.Codes(unplaced)} either, and the cause was not looked into.";
            found.Add(new Obstacle(Proved: false, message, [.. unplaced.Select(layout.Code)], [], []));
        }

        return [.. found.OrderByDescending(obstacle => obstacle.Proved)];

        bool OutOfTime() => Stopwatch.GetElapsedTime(began) >= time;
    }
}
