namespace ExamPlatform.Scoring;

/// <summary>
/// The obstacles that show in a problem before any search. Cheap counts pick out exams that look impossible, and only those
/// go to the prover, so a large problem with nothing wrong costs almost nothing. Finding none does not prove a timetable exists.
/// </summary>
internal sealed class QuickProofs
{
    /// <summary>The most obstacles of each kind that are looked into.</summary>
    private const int MostTried = 20;

    private readonly Problem problem;
    private readonly Rule[] hardRules;
    private readonly Lazy<Prover> prover;

    /// <summary>For each exam, the slots that its calendar, its length and the rules on slots leave it.</summary>
    private readonly int[][] openSlots;

    private QuickProofs(Problem problem)
    {
        this.problem = problem;
        hardRules = Array.FindAll(problem.Rules, rule => rule.Weight is null);
        prover = new(() => new Prover(new Layout(problem, Timetable.Empty(problem)), outOfTime: () => false));
        var ofKind = problem.Exams.DistinctBy(exam => (exam.Calendar, exam.Minutes))
            .ToDictionary(exam => (exam.Calendar, exam.Minutes), SlotsThatTake);
        openSlots = Narrowed(
            Array.ConvertAll(problem.Exams, exam => ofKind[(exam.Calendar, exam.Minutes)]),
            allowed: hardRules.OfType<AllowedSlots>().Select(rule => (rule.Exams, rule.Slots)),
            barred: hardRules.OfType<BarredSlots>().Select(rule => (rule.Exams, rule.Slots)));
    }

    private IEnumerable<int> Exams => Enumerable.Range(0, problem.Exams.Length);

    public static Obstacle[] Find(Problem problem)
    {
        var proofs = new QuickProofs(problem);
        var calendars = problem.Exams.Select(exam => exam.Calendar).Distinct();
        Obstacle?[] found =
        [
            .. proofs.FitNowhere(),
            .. Coincidences.Refute(problem, proofs.openSlots).Take(MostTried),
            .. proofs.OutOfOrder().Take(MostTried).Select(exams => proofs.prover.Value.ProveOutOfOrder(exams)),
            proofs.TooManyForOneStudent(),
            .. calendars.Select(calendar => SeatShortage.Find(problem, calendar)),
        ];
        return [.. found.OfType<Obstacle>()];
    }

    private static int[][] Narrowed(
        int[][] open, IEnumerable<(int[] Exams, int[] Places)> allowed, IEnumerable<(int[] Exams, int[] Places)> barred)
    {
        foreach (var (exams, places) in allowed)
        {
            Array.ForEach(exams, exam => open[exam] = [.. open[exam].Intersect(places)]);
        }

        foreach (var (exams, places) in barred)
        {
            Array.ForEach(exams, exam => open[exam] = [.. open[exam].Except(places)]);
        }

        return open;
    }

    private int[] SlotsThatTake(Exam exam) =>
        [.. Enumerable.Range(0, problem.Slots.Length).Where(at => problem.Slots[at].Takes(exam))];

    private IEnumerable<Obstacle?> FitNowhere()
    {
        int[] suspects = [.. Exams.Where(exam => openSlots[exam] is []).Union(TooLarge())];
        foreach (var exam in suspects.Take(MostTried))
        {
            yield return prover.Value.ProveAlone(exam);
        }

        if (suspects.Length > MostTried)
        {
            var rest = Array.ConvertAll(suspects[MostTried..], exam => problem.Exams[exam].Code);
            var message = $"No slot or room seems to suit {Phrases.Count(rest.Length, "more exam")}, such as {rest[0]}.";
            yield return new Obstacle(Proved: false, message, rest, [], []);
        }
    }

    /// <summary>Exams with more candidates than the seat limit, or than the rooms that they may use can seat.</summary>
    private IEnumerable<int> TooLarge()
    {
        var index = ProblemIndex.Of(problem);
        var ofCalendar = Exams.DistinctBy(exam => problem.Exams[exam].Calendar)
            .ToDictionary(exam => problem.Exams[exam].Calendar, exam => ExamDomains.UsableRooms(problem, exam));
        var openRooms = Narrowed(
            Array.ConvertAll(problem.Exams, exam => ofCalendar[exam.Calendar]),
            allowed: hardRules.OfType<AllowedRooms>().Select(rule => (rule.Exams, rule.Rooms)),
            barred: hardRules.OfType<BarredRooms>().Select(rule => (rule.Exams, rule.Rooms)));
        return Exams.Where(exam => index.Headcount(exam) > problem.Settings.SeatLimit || LacksRoom(exam));

        bool LacksRoom(int exam)
        {
            if (openRooms[exam] is [])
            {
                return problem.Rooms.Length > 0;
            }

            var capacities = openRooms[exam].Select(room => (long)problem.Rooms[room].Capacity);
            return index.OwnRoomSeats(exam) > (problem.Settings.SplitExams ? capacities.Sum() : capacities.Max());
        }
    }

    /// <summary>Exams that rules put in an order which runs in a circle, or past the last slot open to one of them.</summary>
    private IEnumerable<int[]> OutOfOrder()
    {
        var steps = hardRules.OfType<Before>().Select(rule => (rule.First, rule.Then))
            .Concat(hardRules.OfType<ImmediatelyBefore>().Select(rule => (rule.First, rule.Then)))
            .Where(step => openSlots[step.First] is not [] && openSlots[step.Then] is not [])
            .ToArray();
        var earliest = Array.ConvertAll(openSlots, slots => slots.FirstOrDefault());
        var pushedOut = new HashSet<int>();
        for (var pushed = true; pushed;)
        {
            pushed = false;
            foreach (var (first, then) in steps.Where(step => earliest[step.Then] <= earliest[step.First]))
            {
                if (openSlots[then][^1] > earliest[first])
                {
                    earliest[then] = openSlots[then].First(slot => slot > earliest[first]);
                    pushed = true;
                }
                else
                {
                    pushedOut.Add(then);
                }
            }
        }

        return LinkedExams.Of(steps.Select(step => new[] { step.First, step.Then }))
            .Where(exams => exams.Any(pushedOut.Contains));
    }

    /// <summary>One exam a day can always be sat, unless a rule limits the exams in a run of days.</summary>
    private Obstacle? TooManyForOneStudent()
    {
        var exams = problem.Students.MaxBy(student => student.Exams.Length)?.Exams.Where(exam => openSlots[exam] is not []);
        var days = problem.Slots.DistinctBy(slot => slot.Day).Count();
        var sure = hardRules.OfType<MostExams>().Any(rule => rule.Days > 1) ? 1 : days;
        return exams?.Count() > sure ? prover.Value.ProveTooManyForOneStudent([.. exams]) : null;
    }
}
