namespace ExamPlatform.Solver;

/// <summary>Equation 9 as its sentence has it. A breach is a student's exam with one just before and just after.</summary>
internal sealed class ThreeInARowLoad : LoadConstraint
{
    private const int Before = 1;
    private const int After = 2;

    private readonly ConflictGraph conflicts;
    private readonly SlotMatrix sides;
    private readonly int[][] adjacentSlots;

    // The students behind each conflict. Few conflicts are ever back to back, so few students need looking at.
    private readonly int[] firstStudent;
    private readonly int[] students;

    public ThreeInARowLoad(Instance instance)
        : base(instance, StudentsWith(3, instance), null)
    {
        var slots = instance.Problem.Slots;
        conflicts = instance.Conflicts;
        sides = new SlotMatrix(slots, (slot, other) =>
            !SlotTiming.Consecutive(slot, other) ? 0 : SlotTiming.Earlier(other, slot) ? Before : After);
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

        // At high temperature the rule would bar a large exam from almost every slot, for some student or other. Where exams
        // back to back cost enough, cooling removes most breaches anyway, so the rule is ignored until then.
        var backToBack = all.SelectMany(slot => adjacentSlots[slot].Select(other => instance.Gaps[slot, other]))
            .DefaultIfEmpty().Min();
        ActiveBelow = backToBack >= 32 ? backToBack / 3.0 : double.PositiveInfinity;
    }

    public override int Breaches(int at, SlotAssignment assignment)
    {
        var breaches = 0;
        foreach (var middle in Scopes[at])
        {
            var busy = 0;
            foreach (var other in Scopes[at])
            {
                busy |= sides[assignment.SlotOf[middle], assignment.SlotOf[other]];
            }

            breaches += busy == (Before | After) ? 1 : 0;
        }

        return breaches;
    }

    public override void Collect(int group, int slot, SlotAssignment assignment, ScopeSet scopes)
    {
        foreach (var adjacent in adjacentSlots[slot])
        {
            foreach (var other in assignment.Among(conflicts.Row(group), adjacent))
            {
                var conflict = Conflict(group, other);
                scopes.Add(students.AsSpan(firstStudent[conflict]..firstStudent[conflict + 1]));
            }
        }
    }

    private int Conflict(int one, int other) => conflicts.Between(Math.Min(one, other), Math.Max(one, other));

    private void ForEachPair(Action<int, int> visit)
    {
        foreach (var (student, groups) in Scopes.Index())
        {
            for (var second = 1; second < groups.Length; second++)
            {
                for (var first = 0; first < second; first++)
                {
                    visit(Conflict(groups[first], groups[second]), student);
                }
            }
        }
    }
}
