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
        var random = new SampleRandom((ulong)seed);
        var dated = random.Chance(70);
        var twoCalendars = dated && random.Chance(35);
        var slots = Slots(random, dated, twoCalendars);
        var rooms = random.Chance(85) ? Rooms(random, twoCalendars) : [];
        var staff = rooms.Length > 0 && random.Chance(50) ? Staff(random, slots.Length) : [];
        var exams = Exams(random, twoCalendars, staff);
        var problem = new Problem(exams, slots, rooms, Students(random, exams.Length))
        {
            Staff = staff,
            Settings = Settings(random),
            Generated = true,
        };
        return problem with
        {
            Rules = RandomRules.For(problem, random.Next()),
            Staff = Array.ConvertAll(staff, person => dated && person.UnavailableSlots is [] && random.Chance(20)
                ? person with { Cutoffs = RandomRules.Cutoffs(problem, random) }
                : person),
            Settings = problem.Settings with { EvenSplits = random.Chance(20) ? true : null },
        };
    }

    /// <summary>
    /// Tight, and small enough for every timetable to be tried. It has no staff, and most of its rules are hard.
    /// </summary>
    public static Problem Tiny(int seed)
    {
        var random = new SampleRandom((ulong)seed);
        var twoCalendars = random.Chance(20);
        var days = random.Between(2, 3);
        Slot[] slots = [.. Slots(random, dated: true, twoCalendars).Where(slot => slot.Day <= days && random.Chance(85))];
        var exams = Exams(random, twoCalendars, [])[..random.Between(3, 4)];
        var problem = new Problem(
            Array.ConvertAll(exams, exam => exam with { OutsideCandidates = 0, Headcount = null }),
            slots,
            [.. Enumerable.Range(0, random.Pick([0, 2, 2, 3])).Select(number =>
                new Room($"R{number}", random.Between(1, 4)) { Calendars = ["", SecondCalendar] })],
            Students(random, exams.Length)[..random.Between(2, 5)])
        {
            Settings = Settings(random) with { SeatLimit = random.Chance(30) ? random.Between(3, 6) : null },
            Generated = true,
        };
        return problem with { Rules = slots.Length < 4 ? [] : RandomRules.For(problem, random.Next(), percentWeighted: 20) };
    }

    private static Slot[] Slots(SampleRandom random, bool dated, bool twoCalendars)
    {
        var slots = new List<Slot>();
        var days = random.Between(5, 8);
        foreach (var day in Enumerable.Range(1, days).Select(day => day > 4 ? day + 2 : day))
        {
            var date = new DateTime(2027, 1, 4).AddDays(day);
            var first = (3 * day) - 2;
            Add("", first, date.AddHours(9));
            if (random.Chance(85))
            {
                Add("", first + 1, date.AddHours(12));
            }

            Add("", first + 2, date.AddHours(15.5));
            if (twoCalendars)
            {
                Add(SecondCalendar, first, date.AddHours(random.Chance(50) ? 9 : 8.5));
                Add(SecondCalendar, first + 2, date.AddHours(14.5));
            }

            void Add(string calendar, int index, DateTime start) => slots.Add(new Slot($"{calendar}{index}", day, index)
            {
                Start = dated ? start : null,
                Minutes = calendar == SecondCalendar ? 180 : random.Chance(20) ? 90 : 120,
                Calendar = calendar,
                Penalty = random.Chance(10) ? random.Between(1, 30) : 0,
            });
        }

        return [.. slots.OrderBy(slot => slot.Start)];
    }

    private static Room[] Rooms(SampleRandom random, bool twoCalendars) =>
    [
        new("Hall", random.Between(25, 40)) { Accessible = true, Calendars = twoCalendars ? ["", SecondCalendar] : [""] },
        .. Enumerable.Range(1, random.Between(1, 4)).Select(number => new Room($"R{number}", random.Between(4, 20))
        {
            Group = random.Pick(["", "East", "East", "West"]),
            Penalty = random.Chance(25) ? random.Between(1, 20) : 0,
            Accessible = random.Chance(30),
            Calendars = twoCalendars && random.Chance(30) ? ["", SecondCalendar] : [""],
        }),
        .. Enumerable.Range(1, 4).Select(number => new Room($"Quiet{number}", 4) { Reserved = true, Accessible = true }),
    ];

    private static Invigilator[] Staff(SampleRandom random, int slots) =>
    [
        .. Enumerable.Range(1, random.Between(14, 24)).Select(number => new Invigilator($"T{number}")
        {
            LoadPercent = random.Pick([100, 100, 100, 50]),
            CanBeChief = random.Chance(85),
            UnavailableSlots = random.Chance(30) ? random.Some(3, slots) : [],
            DutiesPerDay = random.Chance(15) ? 1 : null,
        }),
    ];

    private static Exam[] Exams(SampleRandom random, bool twoCalendars, Invigilator[] staff) =>
    [
        .. Enumerable.Range(0, random.Between(6, 18)).Select(number => new Exam($"E{number}")
        {
            Minutes = random.Pick([0, 60, 90, 120]),
            Calendar = twoCalendars && random.Chance(20) ? SecondCalendar : "",
            OutsideCandidates = random.Chance(10) ? random.Between(1, 5) : 0,
            Headcount = random.Chance(10) ? random.Between(1, 20) : null,
            Lecturers = number < staff.Length && random.Chance(50) ? [staff[number].Code] : [],
        }),
    ];

    /// <summary>Every other accommodation is for the student's first exam only.</summary>
    private static Student ForOneExam(Student student) => student is { Accommodation: { } granted } && student.Key % 2 == 1
        ? student with { Accommodation = null, ExamAccommodations = [new(student.Exams[0], granted)] }
        : student;

    private static Student[] Students(SampleRandom random, int exams) =>
    [
        .. Enumerable.Range(0, random.Between(15, 50)).Where(_ => random.Chance(95))
            .Select(key => new Student(key, random.Some(random.Between(1, 4), exams))
            {
                Accommodation = !random.Chance(8) ? null : random.Pick<Accommodation>(
                [
                    new() { ExtraPercent = 25 }, new() { ExtraMinutes = 75 }, new() { RoomAlone = true },
                    new() { SmallRoom = true, ExtraPercent = 60 }, new() { AccessibleRoom = true },
                ]),
            })
            .Select(ForOneExam),
    ];

    private static Settings Settings(SampleRandom random) => new()
    {
        Objective = random.Pick([Objective.Ukm, Objective.Ukm, Objective.Carter, Objective.Itc2007]),
        SeatLimit = random.Chance(40) ? random.Between(30, 60) : null,
        ThreeInARow = random.Pick([ThreeInARow.Allowed, ThreeInARow.Barred, ThreeInARow.Barred, ThreeInARow.BarredAsPrinted]),
        SplitExams = random.Chance(70),
        GapWeights = random.Chance(25) ? [new(0, 1, random.Between(0, 500)), new(3, 7, random.Between(1, 5))] : [],
        TwoInARow = random.Between(0, 20),
        TwoInADay = random.Between(0, 10),
        SpreadPeriods = random.Between(0, 8),
        MixedDurations = random.Chance(40) ? random.Between(1, 20) : 0,
        SmallRoomSeats = 4,
        Invigilation = new() { StudentsPerInvigilator = 15, OwnExam = random.Pick([OwnExam.May, OwnExam.Must, OwnExam.MustNot]) },
    };
}
