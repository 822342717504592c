namespace ExamPlatform.Solver;

/// <summary>Equation 9 as its sentence has it. A breach is a student's exam with one just before and just after.</summary>
internal sealed class ThreeInARowLoad : LoadRule
{
    private const int Before = 1;
    private const int After = 2;

    private readonly ConflictGraph conflicts;
    private readonly SlotTable sides;
    private readonly int[][] adjacentSlots;

    // The students behind each conflict. Few conflicts are ever back to back, so few students need looking at.
    private readonly int[] firstStudent;
    private readonly int[] students;

    public ThreeInARowLoad(Puzzle puzzle)
        : base(puzzle, StudentsWith(3, puzzle), null)
    {
        var slots = puzzle.Problem.Slots;
        conflicts = puzzle.Conflicts;
        sides = new SlotTable(slots, (slot, other) => !SlotTiming.Consecutive(slot, other) ? 0
            : (other.Start ?? default, other.Index).CompareTo((slot.Start ?? default, slot.Index)) < 0 ? Before : After);
        var all = Enumerable.Range(0, slots.Length).ToArray();
        adjacentSlots = [.. all.Select(slot => all.Where(other => sides[slot, other] != 0).ToArray()), []];
        firstStudent = new int[conflicts.Neighbours.Length + 1];
        ForEachPair((conflict, _) => firstStudent[conflict]++);
        for (var conflict = 1; conflict < firstStudent.Length; conflict++)
        {
            firstStudent[conflict] += firstStudent[conflict - 1];
        }

        students = new int[firstStudent[^1]];
        ForEachPair((conflict, student) => students[--firstStudent[conflict]] = student);

        // Heeded while hot, the rule would bar a large exam from almost every slot, for some student or other.
        var backToBack = all.SelectMany(slot => adjacentSlots[slot].Select(other => puzzle.Gaps[slot, other]))
            .DefaultIfEmpty().Min();
        HeededBelow = backToBack >= 32 ? backToBack / 3.0 : double.PositiveInfinity;
    }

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

    public override void Gather(int sitting, int slot, Places places, CaseList cases)
    {
        foreach (var adjacent in adjacentSlots[slot])
        {
            foreach (var other in places.Among(conflicts.Row(sitting), adjacent))
            {
                var conflict = Conflict(sitting, other);
                cases.Add(students.AsSpan(firstStudent[conflict]..firstStudent[conflict + 1]));
            }
        }
    }

    private int Conflict(int one, int other) => conflicts.Between(Math.Min(one, other), Math.Max(one, other));

    private void ForEachPair(Action<int, int> visit)
    {
        foreach (var (student, sittings) in Cases.Index())
        {
            for (var second = 1; second < sittings.Length; second++)
            {
                for (var first = 0; first < second; first++)
                {
                    visit(Conflict(sittings[first], sittings[second]), student);
                }
            }
        }
    }
}
