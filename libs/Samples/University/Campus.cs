namespace ExamPlatform.Samples;

/// <summary>
/// The paper's calendar and rooms. It gives the times of Law's slots only; the dates and other times are made up.
/// </summary>
internal static class Campus
{
    public const string TimeZone = "Asia/Kuala_Lumpur";
    public const string LawCalendar = "Law";
    public const int LawMinutes = 180;

    private const string LawRoom = "PSeni";
    private static readonly DateTime FirstMonday = new(2027, 1, 11);

    private static readonly Room[] Halls =
    [
        new("DPBestari", 850) { Accessible = true },
        new("DGemilang", 610) { Accessible = true },
        new("Dewan", 610) { Group = "DECTAR", Accessible = true },
        new("LobiUtama", 270) { Group = "DECTAR", Accessible = true },
        new(LawRoom, 152) { Group = "DECTAR" },
        new("LobiA", 70) { Group = "DECTAR" },
        new("LobiB", 70) { Group = "DECTAR" },
    ];

    public static Slot[] Slots(bool withLaw)
    {
        var slots = new List<Slot>();
        foreach (var day in Enumerable.Range(1, 19).Where(day => day % 7 is >= 1 and <= 5))
        {
            var (date, morning) = (FirstMonday.AddDays(day - 1), (3 * day) - 2);
            slots.Add(At(morning, 8.5));
            if (date.DayOfWeek != DayOfWeek.Friday)
            {
                slots.Add(At(morning + 1, 12));
            }

            slots.Add(At(morning + 2, 15.5));
            if (withLaw)
            {
                slots.AddRange(ForLaw(At(morning, 8.5)), ForLaw(At(morning + 2, 14.5)));
            }

            Slot At(int index, double hour) => new($"{index}", day, index) { Start = date.AddHours(hour), Minutes = 120 };
        }

        return [.. slots.OrderBy(slot => slot.Start)];

        static Slot ForLaw(Slot slot) => slot with { Code = $"L{slot.Code}", Minutes = LawMinutes, Calendar = LawCalendar };
    }

    public static Room[] Rooms(int sites, bool withLaw, Student[] students)
    {
        var halls =
            from site in Enumerable.Range(1, sites)
            let suffix = site == 1 ? "" : $"-{site}"
            from hall in Halls
            select hall with
            {
                Code = hall.Code + suffix,
                Group = hall.Group == "" ? "" : hall.Group + suffix,
                Calendars = withLaw && hall.Code == LawRoom ? ["", LawCalendar] : [""],
            };
        var alone = students.Count(student => student.Accommodation?.RoomAlone == true);
        var together = students.Count(student => student.Accommodation?.SeatedApart() == true) - alone;
        var smallRoomSeats = new Settings().SmallRoomSeats;
        return
        [
            .. halls,
            .. Reserved("Seminar", together == 0 ? 0 : (MostAtOnce(together) / smallRoomSeats) + 2, smallRoomSeats),
            .. Reserved("Study", Math.Min(alone, MostAtOnce(alone)), 1),
        ];
    }

    /// <summary>A full slot holds about a sixth of all students. This allows for five standard deviations more.</summary>
    private static int MostAtOnce(int students) => (int)((students / 6.0) + (5 * Math.Sqrt(students / 6.0))) + 2;

    private static IEnumerable<Room> Reserved(string name, int count, int seats) =>
        Enumerable.Range(1, count).Select(number => new Room($"{name}{number}", seats) { Reserved = true, Accessible = true });
}
