namespace ExamPlatform.Solver;

/// <summary>Equation 9 as its sentence has it. A breach is an exam with one of the student's just before and just after.</summary>
internal sealed class ThreeInARowLoad : LoadRule
{
    private readonly ConflictGraph conflicts;
    private readonly SlotTable sides;
    private readonly (int, int)[][] completions;

    public ThreeInARowLoad(Puzzle puzzle)
        : base(puzzle, StudentsWith(3, puzzle), null)
    {
        var slots = puzzle.Problem.Slots;
        conflicts = puzzle.Conflicts;
        sides = new SlotTable(slots, (slot, other) => !Clock.Consecutive(slot, other) ? 0
            : (other.Start ?? default, other.Index).CompareTo((slot.Start ?? default, slot.Index)) < 0 ? Before : After);
        var all = Enumerable.Range(0, slots.Length).ToArray();
        var runs = (from middle in all
                    from first in all where sides[middle, first] == Before
                    from last in all where sides[middle, last] == After
                    select new[] { first, middle, last }).ToArray();
        completions = [.. all.Select(slot => runs.Where(run => run.Contains(slot))
            .Select(run => run.Where(other => other != slot).ToArray()).Select(rest => (rest[0], rest[1])).ToArray())];

        // Heeded while hot, the rule would bar a large exam from almost every slot, for some student or other.
        HeededBelow = runs.Select(run => puzzle.Gaps[run[0], run[1]] + puzzle.Gaps[run[1], run[2]]).DefaultIfEmpty().Min()
            is >= 64 and var cost ? cost / K.Heed : double.PositiveInfinity;
    }

    private static int Before => 1;

    private static int After => 2;

    public override int Breaches(int at, Places places)
    {
        var breaches = 0;
        foreach (var middle in Cases[at])
        {
            var busy = 0;
            foreach (var other in Cases[at])
            {
                busy |= sides[places.SlotOf[middle], places.SlotOf[other]];
            }

            breaches += busy == (Before | After) ? 1 : 0;
        }

        return breaches;
    }

    public override bool Concerns(int sitting, int slot, Places places)
    {
        foreach (var (one, other) in completions[slot])
        {
            if (places.Count(conflicts.Row(sitting), one) > 0 && places.Count(conflicts.Row(sitting), other) > 0)
            {
                return true;
            }
        }

        return false;
    }
}
