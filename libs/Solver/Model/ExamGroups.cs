namespace ExamPlatform.Solver;

/// <summary>Joins exams into groups. An exam with no open slot or room is in no group.</summary>
internal sealed class ExamGroups
{
    /// <summary>The cost of leaving out a candidate. It is well above 1, because penalty weights are whole numbers.</summary>
    public const int CostPerCandidate = 32;

    public ExamGroups(Constraints constraints, StartingPoint start, RoomData rooms, Goal goal)
    {
        var problem = constraints.Problem;
        var (index, noSlot) = (ProblemIndex.Of(problem), problem.Slots.Length);
        var open = rooms.Needs.Select((need, exam) => need is null && problem.Rooms.Length > 0 ? [] : OpenSlots(exam)).ToArray();
        All = [.. JoinThoseInOneSlot(constraints, open, start.Fixed).Select(joined => Group(joined.Exams, joined.Slots))];
        Of = [.. problem.Exams.Select(_ => -1)];
        foreach (var (at, group) in All.Index())
        {
            Array.ForEach(group.Exams, exam => Of[exam] = at);
        }

        TypicalSeats = All.Select(group => group.Headcount + 1.0).DefaultIfEmpty(1).Average();

        ExamGroup Group(int[] exams, int[] slots)
        {
            // An exam that may be split can use whatever seats the others leave.
            var needs = exams.Select(exam => rooms.Needs[exam]).OfType<RoomNeed>()
                .OrderBy(need => (need.SplitRooms is not [], -need.Seats));
            var group = new ExamGroup(
                exams, exams.Sum(index.Headcount), [.. needs], slots, new bool[noSlot + 1], new long[noSlot + 1],
                new bool[noSlot + 1], exams.Any(exam => start.Fixed[exam]));
            foreach (var slot in slots)
            {
                group.IsOpen[slot] = true;
                group.SlotCosts[slot] = exams.Sum(exam => constraints.Slots.Cost(exam, slot));
                group.Unstaffed[slot] = goal == Goal.Cost && exams.Any(exam => constraints.Unstaffed.Cost(exam, slot) > 0);
            }

            if (goal == Goal.Placement)
            {
                group.IsOpen[noSlot] = true;
                group.SlotCosts[noSlot] = group.Fixed ? TableBounds.MaxCost : (long)CostPerCandidate * group.Importance;
            }

            return group;
        }

        int[] OpenSlots(int exam) => index.Headcount(exam) > problem.Settings.SeatLimit ? [] :
        [
            .. Enumerable.Range(0, problem.Slots.Length).Where(slot => constraints.Slots.Allows(exam, slot)
                && (!start.Fixed[exam] || start.Original.Placements[exam]?.Slot == slot)),
        ];
    }

    public ExamGroup[] All { get; }

    /// <summary>Each exam's group, or -1.</summary>
    public int[] Of { get; }

    public int Count => All.Length;

    /// <summary>Weights that are charged by the seat are divided by this, so that they compare with those of clashes.</summary>
    public double TypicalSeats { get; }

    /// <summary>The groups that these exams are in, each once.</summary>
    public int[] Holding(int[] exams) => [.. exams.Select(exam => Of[exam]).Where(group => group >= 0).Distinct()];

    /// <summary>
    /// Joins exams that must share a slot, since no move of one alone could keep the rule. Exams that cannot be in one slot are
    /// not joined, nor are fixed ones: their rule stays a constraint between them, so that only those at fault end up unplaced.
    /// </summary>
    private static IEnumerable<(int[] Exams, int[] Slots)> JoinThoseInOneSlot(
        Constraints constraints, int[][] open, bool[] isFixed)
    {
        var groupOf = open.Select((slots, exam) => (Exams: new[] { exam }, Slots: slots)).ToArray();
        var pairsOf = constraints.Pairs.Where(pair => pair.Weight is null).ToLookup(pair => pair.First);
        foreach (var (first, second) in constraints.InOneSlot)
        {
            var (one, other) = (groupOf[first], groupOf[second]);
            if (one == other || isFixed[first] || isFixed[second] || Students(one.Exams).Intersect(Students(other.Exams)).Any())
            {
                continue;
            }

            int[] exams = [.. one.Exams, .. other.Exams];
            var inside = exams.SelectMany(exam => pairsOf[exam]).Where(pair => exams.Contains(pair.Second)).ToArray();
            int[] slots = [.. one.Slots.Intersect(other.Slots).Where(slot => inside.All(pair => pair.Broken[slot, slot] == 0))];
            if (slots.Length > 0)
            {
                Array.ForEach(exams, exam => groupOf[exam] = (exams, slots));
            }
        }

        return groupOf.Distinct().Where(group => group.Slots.Length > 0);

        IEnumerable<int> Students(int[] exams) =>
            exams.SelectMany(ProblemIndex.Of(constraints.Problem).Enrolled).Select(student => student.Key);
    }
}
