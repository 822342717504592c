namespace ExamPlatform.Solver;

/// <summary>Gathers exams into sittings and divides them into parties. Exams with no open slot or room get neither.</summary>
internal sealed class Sittings
{
    public Sittings(Problem problem, Demands demands, Commitments commitments, Halls halls)
    {
        var index = ProblemIndex.Of(problem);
        var division = new Division(problem, demands, commitments, halls);
        var partiesOf = problem.Exams.Select((_, exam) => division.Of(exam)).ToArray();
        var open = problem.Exams.Select((_, exam) => partiesOf[exam] is null ? [] : OpenSlots(exam)).ToArray();
        var parties = new List<Party>();
        var sittings = new List<Sitting>();
        Of = [.. problem.Exams.Select(_ => -1)];
        foreach (var (exams, slots) in Bundles.Gather(problem, demands, open, commitments.Fixed))
        {
            var first = parties.Count;
            parties.AddRange(exams.SelectMany(exam => partiesOf[exam] ?? []).OrderByDescending(party => party.Seats));
            var own = Enumerable.Range(first, parties.Count - first).ToArray();
            foreach (var party in own)
            {
                parties[party].Siblings = [.. own.Where(other => other != party && parties[other].Exam == parties[party].Exam)];
            }

            var isOpen = new bool[problem.Slots.Length + 1];
            var costs = new long[problem.Slots.Length + 1];
            foreach (var slot in slots)
            {
                isOpen[slot] = true;
                costs[slot] = exams.Sum(exam => demands.Slots.Cost(exam, slot));
            }

            Array.ForEach(exams, exam => Of[exam] = sittings.Count);
            sittings.Add(new Sitting
            {
                Exams = exams,
                Headcount = exams.Sum(index.Headcount),
                FirstParty = first,
                EndParty = parties.Count,
                OpenSlots = slots,
                IsOpen = isOpen,
                SlotCosts = costs,
                Fixed = exams.Any(exam => commitments.Fixed[exam]),
            });
        }

        All = [.. sittings];
        Parties = [.. parties];
        TypicalSeats = All.Select(sitting => sitting.Headcount + 1.0).DefaultIfEmpty(1).Average();

        int[] OpenSlots(int exam) => index.Headcount(exam) > problem.Settings.SeatLimit ? [] :
        [
            .. Enumerable.Range(0, problem.Slots.Length).Where(slot => demands.Slots.Allows(exam, slot)
                && (!commitments.Fixed[exam] || commitments.Earlier.Placements[exam]?.Slot == slot)),
        ];
    }

    public Sitting[] All { get; }

    public Party[] Parties { get; }

    /// <summary>Each exam's sitting, or -1.</summary>
    public int[] Of { get; }

    public int Count => All.Length;

    /// <summary>Puts fines by the seat on the scale of fines by the clash.</summary>
    public double TypicalSeats { get; }

    public int[] SatBy(Student student) => [.. student.Exams.Select(exam => Of[exam]).Where(sitting => sitting >= 0)];
}
