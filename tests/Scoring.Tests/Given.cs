namespace ExamPlatform.Scoring.Tests;

/// <summary>Small problems and timetables. Exams are A, B, C and so on, and a student is written as their exams: "AB".</summary>
internal static class Given
{
    public const int A = 0, B = 1, C = 2, D = 3;

    private static readonly DateTime Monday = new(2027, 1, 11);

    /// <summary>Two-hour slots at 09:00, 12:00 and 15:00, so that slot 3 is the second morning.</summary>
    public static Slot[] Days(int days) =>
    [
        .. Enumerable.Range(0, 3 * days).Select(slot => new Slot($"s{slot}", 1 + (slot / 3), 1 + slot)
        {
            Start = Monday.AddDays(slot / 3).AddHours(9 + (3 * (slot % 3))),
            Minutes = 120,
        }),
    ];

    /// <summary>Five days and no rooms.</summary>
    public static Problem Sitting(params string[] students) => new(
        [.. Enumerable.Range('A', students.SelectMany(exams => exams).Max() - 'A' + 1).Select(code => new Exam($"{(char)code}"))],
        Days(5),
        [],
        [.. students.Select((exams, key) => new Student(key, [.. exams.Select(code => code - 'A')]))]);

    /// <summary>Exams of these sizes, with no student in common.</summary>
    public static Problem Sized(params int[] sizes) =>
        Sitting([.. sizes.SelectMany((size, exam) => Enumerable.Repeat($"{(char)('A' + exam)}", size))]);

    public static Problem WithRooms(this Problem problem, params int[] capacities) =>
        problem with { Rooms = [.. capacities.Select((capacity, room) => new Room($"r{room}", capacity))] };

    public static Problem With(this Problem problem, params Rule[] rules) => problem with { Rules = rules };

    public static Problem With(this Problem problem, Settings settings) => problem with { Settings = settings };

    public static Problem Granting(this Problem problem, int student, Accommodation granted) =>
        problem with { Students = problem.Students.Change(student, known => known with { Accommodation = granted }) };

    /// <summary>One day, with a second calendar's 14:30 slot at position 2; its last exam is on that calendar.</summary>
    public static Problem WithLaw(this Problem problem)
    {
        var main = Days(1);
        var law = new Slot("law", 1, 3) { Start = Monday.AddHours(14.5), Minutes = 180, Calendar = "Law" };
        return problem with
        {
            Slots = [main[0], main[1], law, main[2]],
            Exams = problem.Exams.Change(problem.Exams.Length - 1, exam => exam with { Calendar = "Law" }),
            Rooms = [.. problem.Rooms.Select(room => room with { Calendars = ["", "Law"] })],
        };
    }

    public static T[] Change<T>(this T[] items, int position, Func<T, T> change) =>
        [.. items.Select((item, at) => at == position ? change(item) : item)];

    public static Placement In(int slot, params (int Room, int Seats)[] rooms) =>
        new(slot, [.. rooms.Select(share => new RoomShare(share.Room, share.Seats))]);

    public static Timetable At(params int?[] slots) => new([.. slots.Select(slot => slot is null ? null : In(slot.Value))]);

    public static Score Score(this Problem problem, params int?[] slots) => Evaluator.Score(problem, At(slots));

    public static Score Score(this Problem problem, params Placement[] placements) => Evaluator.Score(problem, new(placements));

    public static void Keeps(this Score score) => Assert.Empty(score.Broken);

    /// <summary>And breaks nothing else.</summary>
    public static Breach Breaks(this Score score, string rule, long times = 1)
    {
        Assert.Equal(new Dictionary<string, long> { [rule] = times }, score.Broken);
        return score.Breaches[0];
    }

    /// <summary>Any slots and rooms at all, with some exams unplaced, some split and some students apart.</summary>
    public static Timetable Scattered(Problem problem, int seed, bool seated = false)
    {
        var random = new SampleRandom((ulong)seed);
        return new(
            [.. problem.Exams.Select((_, exam) => random.Chance(10) ? null : Place(ProblemIndex.Of(problem).OwnRoomSeats(exam)))])
        {
            Seats = seated ? [.. problem.Exams.Select(_ => Array.Empty<Seat>())] : [],
        };

        Placement Place(int seats) =>
            new(random.Below(problem.Slots.Length), problem.Rooms.Length == 0 ? [] : random.Below(5) switch
            {
                0 => [new(0, seats / 2), new(1, seats - (seats / 2))],
                1 => [new(0, seats), new(random.Below(problem.Rooms.Length), 1, Apart: true)],
                _ => [new(random.Below(2), seats)],
            });
    }
}
