namespace ExamPlatform.Solver;

/// <summary>Joins exams into groups and divides them into parts. An exam with no open slot or room is in no group.</summary>
internal sealed class ExamGroups
{
    public ExamGroups(Constraints constraints, StartingPoint start, RoomData rooms)
    {
        var problem = constraints.Problem;
        var index = ProblemIndex.Of(problem);
        var partsOf = problem.Exams.Select((_, exam) => ExamPart.Of(problem, exam, start, rooms)).ToArray();
        var open = problem.Exams.Select((_, exam) => partsOf[exam] is null ? [] : OpenSlots(exam)).ToArray();
        var parts = new List<ExamPart>();
        var groups = new List<ExamGroup>();
        Of = [.. problem.Exams.Select(_ => -1)];
        foreach (var (exams, slots) in JoinThoseInOneSlot(constraints, open, start.Fixed))
        {
            var first = parts.Count;
            parts.AddRange(exams.SelectMany(exam => partsOf[exam] ?? []).OrderByDescending(part => part.Seats));
            var (isOpen, costs) = (new bool[problem.Slots.Length + 1], new long[problem.Slots.Length + 1]);
            foreach (var slot in slots)
            {
                isOpen[slot] = true;
                costs[slot] = exams.Sum(exam => constraints.Slots.Cost(exam, slot));
            }

            var isFixed = exams.Any(exam => start.Fixed[exam]);
            var group = new ExamGroup(exams, exams.Sum(index.Headcount), first, parts.Count, slots, isOpen, costs, isFixed);
            foreach (var part in group.Parts)
            {
                parts[part].Siblings = [.. group.Parts.Where(other => other != part && parts[other].Exam == parts[part].Exam)];
            }

            Array.ForEach(exams, exam => Of[exam] = groups.Count);
            groups.Add(group);
        }

        (All, Parts) = ([.. groups], [.. parts]);
        TypicalSeats = All.Select(group => group.Headcount + 1.0).DefaultIfEmpty(1).Average();

        int[] OpenSlots(int exam) => index.Headcount(exam) > problem.Settings.SeatLimit ? [] :
        [
            .. Enumerable.Range(0, problem.Slots.Length).Where(slot => constraints.Slots.Allows(exam, slot)
                && (!start.Fixed[exam] || start.Earlier.Placements[exam]?.Slot == slot)),
        ];
    }

    public ExamGroup[] All { get; }

    public ExamPart[] Parts { get; }

    /// <summary>Each exam's group, or -1.</summary>
    public int[] Of { get; }

    public int Count => All.Length;

    /// <summary>Weights that are charged by the seat are divided by this, so that they compare with those of clashes.</summary>
    public double TypicalSeats { get; }

    public int[] SatBy(Student student) => [.. student.Exams.Select(exam => Of[exam]).Where(group => group >= 0)];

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
