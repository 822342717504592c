using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring;

/// <summary>
/// Names what blocks an unplaced exam in the slot where the fewest exams are in its way. Unplaced exams that must start with it
/// are tried together with it, since a slot that is open to one alone is of no use.
/// </summary>
internal sealed class NearestMiss(Layout layout, Timetable timetable)
{
    private const int MostQuoted = 3;

    private readonly Problem problem = layout.Problem;
    private readonly Check[] rules = Criteria.Of(layout.Problem).HardRules;

    /// <summary>The exam, then the unplaced exams that hard rules make start with it.</summary>
    public int[] Linked(int exam)
    {
        var tied = LinkedExams.Of(rules.OfType<SameSlotCheck>().Select(check => check.Exams));
        return [.. tied.FirstOrDefault(linked => linked.Contains(exam), []).Where(other => !layout.IsPlaced(other)).Prepend(exam)
            .Distinct()];
    }

    public Obstacle Describe(int[] exams)
    {
        var calendar = problem.Exams[exams[0]].Calendar;
        var tries = Enumerable.Range(0, problem.Slots.Length).Where(slot => problem.Slots[slot].Calendar == calendar)
            .Select(slot => (Slot: slot, Found: BreachesIn(slot, exams))).ToArray();
        var (nearest, found) =
            tries.OrderBy(tried => tried.Found.Sum(entry => entry.Breach.Exams.Length)).FirstOrDefault((-1, []));
        Breach[] blockers = [.. Breaches.Describe(problem, found).Take(Evaluator.BreachesListedPerRule)];
        Check[] ties = exams.Length == 1
            ? []
            : [.. rules.OfType<SameSlotCheck>().Where(check => check.Exams.Any(exams.Contains))];
        var pinned =
            found.SelectMany(entry => entry.Breach.Exams).Distinct().Where(exam => layout[exam]?.Pinned == true).ToArray();
        string?[] sentences =
        [
            $"No slot was found for {layout.Codes(exams)} in the time, but it is not proved that none exists.",
            ties is [] ? null : $"They must start together, by {Phrases.List(ties.Select(check => check.Label))}.",
            Summary.Blocked([.. tries.Select(tried => tried.Found.Select(entry => entry.Check.WrittenName).ToArray())], "slot"),
            nearest < 0 ? null : $"Slot {layout.SlotCode(nearest)} {(found is [] ? "is open now." : "comes nearest:")}",
            .. blockers.Take(MostQuoted).Select(breach => breach.Message),
            pinned is [] ? null : $"{layout.Codes(pinned)} {(pinned.Length == 1 ? "is" : "are")} pinned.",
        ];
        return new Obstacle(
            Proved: false,
            string.Join(' ', sentences.OfType<string>()),
            [.. exams.Select(layout.Code).Union(blockers.SelectMany(breach => breach.Exams))],
            [.. blockers.SelectMany(breach => breach.Students.Take(1)).Distinct().Order()],
            [.. found.Select(entry => entry.Check).Concat(ties).Select(check => check.WrittenName).Distinct()]);
    }

    /// <summary>Finding rooms is slow, and is of no use where the slot itself breaks a rule.</summary>
    private List<(Check Check, FoundBreach Breach)> BreachesIn(int slot, int[] exams)
    {
        var found = BreachesOf(exams, exam => new Placement(OwnSlot(exam, slot), []), aboutRooms: false);
        if (found.Count > 0 || problem.Rooms.Length == 0)
        {
            return found;
        }

        var trial = timetable;
        return BreachesOf(exams, aboutRooms: true, place: exam =>
        {
            trial = trial.With(exam, new MovePlanner(problem, trial, exam).PlaceIn(OwnSlot(exam, slot)));
            return trial.Placements[exam]!;
        });
    }

    private List<(Check Check, FoundBreach Breach)> BreachesOf(int[] exams, Func<int, Placement> place, bool aboutRooms)
    {
        var found = new List<(Check Check, FoundBreach Breach)>();
        foreach (var exam in exams)
        {
            layout.Move(exam, place(exam));
            found.AddRange(layout.BreachesOf(exam, rules.Where(check => check.AboutRooms == aboutRooms)));
        }

        Array.ForEach(exams, exam => layout.Move(exam, null));
        return found;
    }

    /// <summary>The slot of the exam's own calendar that starts with this one, if there is one.</summary>
    private int OwnSlot(int exam, int slot) => Enumerable.Range(0, problem.Slots.Length).FirstOrDefault(
        other => problem.Slots[other].Calendar == problem.Exams[exam].Calendar
            && layout.Index.StartOf(other) == layout.Index.StartOf(slot),
        slot);
}
