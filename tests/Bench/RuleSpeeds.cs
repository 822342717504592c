using System.Diagnostics;
using System.Text;
using ExamPlatform.Domain;
using ExamPlatform.Solver;

namespace ExamPlatform.Bench;

/// <summary>The moves a second of the search with one kind of rule added, as a share of those with none.</summary>
internal static class RuleSpeeds
{
    private const int Weight = 50;
    private const int ExamsNamed = 200;

    /// <param name="problem">It needs rooms, and slots with dates.</param>
    public static string Of(Problem problem, double seconds)
    {
        var planted = Search.Run(problem, new() { Time = TimeSpan.FromSeconds(seconds) }, default).Timetable;
        var text = new StringBuilder("| Rule | Weighted | Hard |\n|---|--:|--:|\n");
        var plain = new List<double>();
        foreach (var (name, rules) in Kinds(problem, planted))
        {
            // The machine's speed drifts, so each row has its own run with no rule.
            plain.Add(Run(problem, seconds).Speed);
            text.Append(null, $"| {name} | {Cell(With(rules.Select(rule => rule with { Weight = Weight })))} ");
            text.Append(null, $"| {(rules[0] is Early ? "" : Cell(With(rules)))} |\n");
        }

        var printed = problem with { Settings = problem.Settings with { ThreeInARow = ThreeInARow.BarredAsPrinted } };
        var small =
            problem with { Rooms = [.. Enumerable.Range(0, 60).Select(room => new Room($"R{room}", 20 + (room % 5 * 5)))] };
        text.Append(
            null, $"| `three-in-a-row` as printed | | {Cell(printed)} |\n| 60 rooms of 20 to 40 seats | | {Cell(small)} |\n");
        return text.Append(null, $"\nWith no rule: {plain.Average() / 1e6:F1} million moves a second.\n").ToString();

        Problem With(IEnumerable<Rule> rules) => problem with { Rules = [.. problem.Rules, .. rules] };

        string Cell(Problem changed)
        {
            var (speed, unplaced) = Run(changed, seconds);
            return FormattableString.Invariant($"{speed / plain[^1]:F2}{(unplaced > 0 ? $" ({unplaced} unplaced)" : "")}");
        }
    }

    private static (double Speed, int Unplaced) Run(Problem problem, double seconds)
    {
        var clock = Stopwatch.StartNew();
        var result = Search.Run(problem, new() { Time = TimeSpan.FromSeconds(seconds) }, default);
        return (result.MovesTried / clock.Elapsed.TotalSeconds, result.Timetable.Placements.Count(
            placement => placement is null));
    }

    /// <summary>The rules that name exams are ones that a known timetable keeps, so that they can all be hard.</summary>
    private static (string Name, Rule[] Rules)[] Kinds(Problem problem, Timetable known)
    {
        int[] exams = [.. Enumerable.Range(0, problem.Exams.Length).Where(exam => known.Placements[exam] is not null)];
        exams = [.. exams.Where((_, at) => at % Math.Max(1, exams.Length / ExamsNamed) == 0).Take(ExamsNamed).OrderBy(SlotOf)];
        var (slots, rooms) =
            (Enumerable.Range(0, problem.Slots.Length).ToArray(), Enumerable.Range(0, problem.Rooms.Length).ToArray());
        var early = Array.FindAll(exams, exam => SlotOf(exam) < SlotOf(exams[exams.Length / 2]));
        int[][] inSlots = [.. exams.GroupBy(SlotOf, (_, alike) => alike.ToArray())];
        int[][] onDays = [.. exams.GroupBy(exam => problem.Slots[SlotOf(exam)].Day, (_, alike) => alike.ToArray())];
        return
        [
            ("`allowed-slots`", [.. exams.Select(
                exam => new AllowedSlots([exam], Array.FindAll(slots, slot => slot % 2 == SlotOf(exam) % 2)))]),
            ("`barred-slots`", [new BarredSlots(early, slots[(SlotOf(early[^1]) + 1)..])]),
            ("`allowed-rooms`", [.. exams.Select(
                exam => new AllowedRooms([exam], [.. RoomsOf(exam).Union(rooms[..(rooms.Length / 2)])]))]),
            ("`barred-rooms`", [.. exams.Select(exam => new BarredRooms([exam], [.. rooms.Except(RoomsOf(exam)).TakeLast(3)]))]),
            ("`same-slot`", [.. inSlots.SelectMany(alike => alike.Chunk(3)).Select(few => new SameSlot(few))]),
            ("`different-slots`", [.. OneOfEach(inSlots).Select(set => new DifferentSlots(set))]),
            ("`same-day`", [.. onDays.SelectMany(alike => alike.Chunk(3)).Select(few => new SameDay(few))]),
            ("`spread-apart`", [.. OneOfEach(onDays).SelectMany(set => set.Chunk(4)).Select(set => new SpreadApart(set, 1))]),
            ("`before`, every early exam with every late one", [.. early.SelectMany(
                first => exams.Except(early).Select(then => new Before(first, then)))]),
            ("`immediately-before`", [.. inSlots.Zip(inSlots.Skip(1))
                .Where(
                    pair => SlotTiming.Consecutive(problem.Slots[SlotOf(pair.First[0])], problem.Slots[SlotOf(pair.Second[0])]))
                .Select(pair => new ImmediatelyBefore(pair.First[0], pair.Second[^1]))]),
            ("`alone-in-room`", [new AloneInRoom([.. inSlots.Select(alike => alike[0])])]),
            ("`early`", [new Early(exams)]),
            ("`front-load`", [new FrontLoad(ExamsNamed / 2, slots.Length / 4)]),
            ("`room-closure`", [.. rooms.Select(
                room => new RoomClosure([room], Array.FindAll(slots, slot => (slot + room) % 8 == 0)))]),
            ("`most-exams` 2 in 1 day", [new MostExams(2, 1)]),
            ("`most-exams` 3 in 2 days", [new MostExams(3, 2)]),
            ("`most-exams` 7 in 7 days", [new MostExams(7, 7)]),
            ("`minimum-gap` 2h", [new MinimumGap(120)]),
        ];

        int SlotOf(int exam) => known.Placements[exam]!.Slot;

        IEnumerable<int> RoomsOf(int exam) => known.Placements[exam]!.Rooms.Select(share => share.Room);

        static IEnumerable<int[]> OneOfEach(int[][] sets) =>
            sets.SelectMany(set => set.Index()).GroupBy(exam => exam.Index, exam => exam.Item, (_, picked) => picked.ToArray());
    }
}
