namespace ExamPlatform.Solver;

/// <summary>The one place where the solver learns a kind of rule: a case here that states it as <see cref="Demands"/>.</summary>
internal static class RuleBook
{
    public static Demands Read(Problem problem)
    {
        var demands = new Demands(problem);
        AddStandingRules(problem, demands);
        Overruns.Add(problem, demands);
        foreach (var rule in problem.Rules)
        {
            Add(rule, problem, demands);
        }

        return demands;
    }

    private static void Add(Rule rule, Problem problem, Demands demands)
    {
        var (slots, weight) = (problem.Slots, rule.Weight);
        switch (rule)
        {
            case AllowedSlots allowed:
                demands.Slots.Add(allowed.Exams, weight, slot => !allowed.Slots.Contains(slot));
                break;
            case BarredSlots barred:
                demands.Slots.Add(barred.Exams, weight, slot => barred.Slots.Contains(slot));
                break;
            case Early early:
                demands.Slots.Add(early.Exams, weight, slot => slots[..slot].Count(s => s.Calendar == slots[slot].Calendar));
                break;
            case FrontLoad front:
                var largest = Enumerable.Range(0, problem.Exams.Length).OrderByDescending(ProblemIndex.Of(problem).Headcount);
                demands.Slots.Add(largest.Take(front.LargestExams), weight, slot => slot >= slots.Length - front.LastSlots);
                break;
            case AllowedRooms allowed:
                demands.Rooms.Add(allowed.Exams, weight, room => !allowed.Rooms.Contains(room));
                break;
            case BarredRooms barred:
                demands.Rooms.Add(barred.Exams, weight, room => barred.Rooms.Contains(room));
                break;
            case RoomClosure closure:
                demands.Closures.Add(closure.Slots, weight, room => closure.Rooms.Contains(room));
                break;
            case AloneInRoom alone:
                foreach (var exam in alone.Exams.Distinct())
                {
                    demands.Alone[exam] |= weight is null;
                    demands.SharingCosts[exam] += weight ?? 0;
                }

                break;
            case SameSlot same:
                demands.AddPairs(Pairs(same.Exams), weight, (first, second) => !SlotTiming.StartTogether(first, second));
                demands.Together.AddRange(weight is null ? Pairs(same.Exams) : []);
                break;
            case DifferentSlots different:
                demands.AddPairs(Pairs(different.Exams), weight, SlotTiming.StartTogether);
                break;
            case SameDay same:
                demands.AddPairs(Pairs(same.Exams), weight, (first, second) => first.Day != second.Day);
                break;
            case Before order:
                demands.AddPairs([(order.First, order.Then)], weight, (first, then) => !Earlier(first, then));
                break;
            case ImmediatelyBefore order:
                demands.AddPairs([(order.First, order.Then)], weight, (a, b) => !Earlier(a, b) || !SlotTiming.Consecutive(a, b));
                break;
            case SpreadApart spread:
                demands.AddPairs(Pairs(spread.Exams), weight, (first, second) => Math.Abs(first.Day - second.Day) < spread.Days);
                break;
            case MostExams { Limit: 1, Weight: null } most:
                demands.AddGap(weight, (first, second) => Math.Abs(first.Day - second.Day) < most.Days);
                break;
            case MostExams most:
                demands.Loads.Add(puzzle => new MostExamsLoad(puzzle, most));
                break;
            case MinimumGap gap:
                demands.AddGap(weight, (a, b) => Earlier(a, b) ? Break(a, b) < gap.Minutes : Break(b, a) < gap.Minutes);
                break;
            default:
                throw new NotSupportedException($"The solver does not know the rule {rule.GetType().Name}.");
        }
    }

    private static void AddStandingRules(Problem problem, Demands demands)
    {
        var (slots, rooms) = (problem.Slots, problem.Rooms);
        var exams = Enumerable.Range(0, problem.Exams.Length).ToArray();
        demands.Slots.Add(exams, 1, slot => slots[slot].Penalty);
        demands.Rooms.Add(exams, 1, room => rooms[room].Penalty);
        foreach (var alike in exams.GroupBy(exam => (problem.Exams[exam].Calendar, problem.Exams[exam].Minutes)))
        {
            var (calendar, minutes) = alike.Key;
            demands.Slots.Add(alike, null, slot => !Takes(slots[slot], calendar, minutes));
            demands.Rooms.Add(alike, null, room => rooms[room].Reserved || !rooms[room].Calendars.Contains(calendar));
        }

        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            AddOwnExams(problem, demands);
        }

        if (problem.Settings.ThreeInARow == ThreeInARow.Barred)
        {
            demands.Loads.Add(puzzle => new ThreeInARowLoad(puzzle));
        }
        else if (problem.Settings.ThreeInARow == ThreeInARow.BarredAsPrinted)
        {
            demands.Loads.Add(puzzle => new ThreeAsPrintedLoad(puzzle));
        }
    }

    /// <summary>
    /// Exams with the same sole lecturer are kept apart, so that the roster can have them at each. It is only advice, because
    /// such exams can also share a room.
    /// </summary>
    private static void AddOwnExams(Problem problem, Demands demands)
    {
        const int Weight = 1 << 13;
        var index = ProblemIndex.Of(problem);
        var byLecturer = problem.Exams.Index()
            .Select(exam => (exam.Index, Staff: exam.Item.Lecturers.Select(index.FindInvigilator).OfType<int>().ToArray()))
            .Where(exam => exam.Staff.Length == 1)
            .GroupBy(exam => exam.Staff[0], exam => exam.Index);
        demands.AddPairs(byLecturer.SelectMany(exams => Pairs([.. exams])), Weight, SlotTiming.StartTogether, advice: true);
    }

    public static bool Takes(Slot slot, string calendar, int minutes) =>
        slot.Calendar == calendar && (slot.Minutes == 0 || minutes <= slot.Minutes);

    private static IEnumerable<(int, int)> Pairs(int[] exams) =>
        from first in exams.Distinct() from second in exams.Distinct() where first < second select (first, second);

    private static bool Earlier(Slot first, Slot second) =>
        first.Start is null || second.Start is null ? first.Index < second.Index : first.Start < second.Start;

    private static double? Break(Slot earlier, Slot later) => (later.Start - earlier.Start)?.TotalMinutes - earlier.Minutes;
}
