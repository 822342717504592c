namespace ExamPlatform.Samples;

/// <summary>
/// Small problems for property tests. Over a few dozen seeds they use every objective, setting and kind of rule, hard and
/// weighted, with and without dates, rooms and a second calendar. Most have a feasible timetable; some do not.
/// </summary>
internal static class RandomProblems
{
    private const string SecondCalendar = "second";

    public static Problem Make(int seed)
    {
        var dice = new Dice((ulong)seed);
        var dated = dice.Chance(70);
        var twoCalendars = dated && dice.Chance(35);
        var slots = Slots(dice, dated, twoCalendars);
        var rooms = dice.Chance(85) ? Rooms(dice, twoCalendars) : [];
        var staff = rooms.Length > 0 && dice.Chance(50) ? Staff(dice, slots.Length) : [];
        var exams = Exams(dice, twoCalendars, staff);
        var problem = new Problem(exams, slots, rooms, Students(dice, exams.Length))
        {
            Staff = staff,
            Settings = Settings(dice),
            Generated = true,
        };
        return problem with { Rules = RandomRules.For(problem, dice) };
    }

    private static Slot[] Slots(Dice dice, bool dated, bool twoCalendars)
    {
        var slots = new List<Slot>();
        var days = dice.Between(5, 8);
        foreach (var day in Enumerable.Range(1, days).Select(day => day > 4 ? day + 2 : day))
        {
            var date = new DateTime(2027, 1, 4).AddDays(day);
            var first = (3 * day) - 2;
            Add("", first, date.AddHours(9));
            if (dice.Chance(85))
            {
                Add("", first + 1, date.AddHours(12));
            }

            Add("", first + 2, date.AddHours(15.5));
            if (twoCalendars)
            {
                Add(SecondCalendar, first, date.AddHours(dice.Chance(50) ? 9 : 8.5));
                Add(SecondCalendar, first + 2, date.AddHours(14.5));
            }

            void Add(string calendar, int index, DateTime start) => slots.Add(new Slot($"{calendar}{index}", day, index)
            {
                Start = dated ? start : null,
                Minutes = calendar == SecondCalendar ? 180 : dice.Chance(20) ? 90 : 120,
                Calendar = calendar,
                Penalty = dice.Chance(10) ? dice.Between(1, 30) : 0,
            });
        }

        return [.. slots.OrderBy(slot => slot.Start)];
    }

    private static Room[] Rooms(Dice dice, bool twoCalendars) =>
    [
        new("Hall", dice.Between(25, 40)) { Accessible = true, Calendars = twoCalendars ? ["", SecondCalendar] : [""] },
        .. Enumerable.Range(1, dice.Between(1, 4)).Select(number => new Room($"R{number}", dice.Between(4, 20))
        {
            Group = dice.Pick(["", "East", "East", "West"]),
            Penalty = dice.Chance(25) ? dice.Between(1, 20) : 0,
            Accessible = dice.Chance(30),
            Calendars = twoCalendars && dice.Chance(30) ? ["", SecondCalendar] : [""],
        }),
        .. Enumerable.Range(1, 4).Select(number => new Room($"Quiet{number}", 4) { Reserved = true, Accessible = true }),
    ];

    private static Invigilator[] Staff(Dice dice, int slots) =>
    [
        .. Enumerable.Range(1, dice.Between(14, 24)).Select(number => new Invigilator($"T{number}")
        {
            LoadPercent = dice.Pick([100, 100, 100, 50]),
            CanBeChief = dice.Chance(85),
            UnavailableSlots = dice.Chance(30) ? dice.Some(3, slots) : [],
            DutiesPerDay = dice.Chance(15) ? 1 : null,
        }),
    ];

    private static Exam[] Exams(Dice dice, bool twoCalendars, Invigilator[] staff) =>
    [
        .. Enumerable.Range(0, dice.Between(6, 18)).Select(number => new Exam($"E{number}")
        {
            Minutes = dice.Pick([0, 60, 90, 120]),
            Calendar = twoCalendars && dice.Chance(20) ? SecondCalendar : "",
            OutsideCandidates = dice.Chance(10) ? dice.Between(1, 5) : 0,
            Headcount = dice.Chance(10) ? dice.Between(1, 20) : null,
            Lecturers = number < staff.Length && dice.Chance(50) ? [staff[number].Code] : [],
        }),
    ];

    /// <summary>Every other accommodation is for the student's first exam only.</summary>
    private static Student ForOneExam(Student student) => student is { Accommodation: { } granted } && student.Key % 2 == 1
        ? student with { Accommodation = null, ExamAccommodations = [new(student.Exams[0], granted)] }
        : student;

    private static Student[] Students(Dice dice, int exams) =>
    [
        .. Enumerable.Range(0, dice.Between(15, 50)).Where(_ => dice.Chance(95))
            .Select(key => new Student(key, dice.Some(dice.Between(1, 4), exams))
            {
                Accommodation = !dice.Chance(8) ? null : dice.Pick<Accommodation>(
                [
                    new() { ExtraPercent = 25 }, new() { ExtraMinutes = 75 }, new() { RoomAlone = true },
                    new() { SmallRoom = true, ExtraPercent = 60 }, new() { AccessibleRoom = true },
                ]),
            })
            .Select(ForOneExam),
    ];

    private static Settings Settings(Dice dice) => new()
    {
        Objective = dice.Pick([Objective.Ukm, Objective.Ukm, Objective.Carter, Objective.Itc2007]),
        SeatLimit = dice.Chance(40) ? dice.Between(30, 60) : null,
        ThreeInARow = dice.Pick([ThreeInARow.Allowed, ThreeInARow.Barred, ThreeInARow.Barred, ThreeInARow.BarredAsPrinted]),
        SplitExams = dice.Chance(70),
        GapWeights = dice.Chance(25) ? [new(0, 1, dice.Between(0, 500)), new(3, 7, dice.Between(1, 5))] : [],
        TwoInARow = dice.Between(0, 20),
        TwoInADay = dice.Between(0, 10),
        SpreadPeriods = dice.Between(0, 8),
        MixedDurations = dice.Chance(40) ? dice.Between(1, 20) : 0,
        SmallRoomSeats = 4,
        Invigilation = new() { StudentsPerInvigilator = 15, OwnExam = dice.Pick([OwnExam.May, OwnExam.Must, OwnExam.MustNot]) },
    };
}
