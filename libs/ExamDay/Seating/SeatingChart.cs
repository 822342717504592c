namespace ExamPlatform.ExamDay;

/// <summary>One exam's candidates in order of key, those with no record included: where each sat before, and sits now.</summary>
internal sealed class SeatingChart
{
    public const int Nowhere = -1;

    private readonly int exam;
    private readonly Student[] enrolled;

    private SeatingChart(int exam, Student[] enrolled, int headcount, Seat[] before)
    {
        (this.exam, this.enrolled) = (exam, enrolled);
        Unrecorded = headcount - enrolled.Length;
        Seats = new Seat[headcount];
        Before = new Seat[headcount];
        var (earlier, stayed) = (0, 0);
        for (var line = 0; line < headcount; line++)
        {
            var key = line < Unrecorded ? line - Unrecorded : enrolled[line - Unrecorded].Key;
            while (earlier < before.Length && before[earlier].Student < key)
            {
                earlier++;
            }

            var hadSeat = earlier < before.Length && before[earlier].Student == key;
            Seats[line] = new Seat(key, Nowhere, 0);
            Before[line] = hadSeat ? before[earlier] : Seats[line];
            stayed += hadSeat ? 1 : 0;
        }

        SomeoneLeft = stayed < before.Length;
    }

    /// <summary>The first lines are for candidates with no record, whose keys are negative.</summary>
    public int Unrecorded { get; }

    /// <summary>The room is <see cref="Nowhere"/>, and the number zero, until they are chosen.</summary>
    public Seat[] Seats { get; }

    /// <summary>Line for line, the seats in the previous plan, if that had the exam in the same slot.</summary>
    public Seat[] Before { get; }

    public bool SomeoneLeft { get; }

    /// <summary>An unplaced exam has an empty chart.</summary>
    public static SeatingChart[] For(Problem problem, Timetable timetable, Timetable? previous)
    {
        var index = ProblemIndex.Of(problem);
        return [.. timetable.Placements.Select((placement, exam) =>
        {
            var stays = previous is { Seats.Length: > 0 } && previous.Placements[exam]?.Slot == placement?.Slot;
            return placement is null
                ? new SeatingChart(exam, [], 0, [])
                : new SeatingChart(exam, index.Enrolled(exam), index.Headcount(exam), stays ? previous!.Seats[exam] : []);
        })];
    }

    public Accommodation? Granted(int line) => line < Unrecorded ? null : enrolled[line - Unrecorded].AccommodationIn(exam);

    public bool IsApart(int line) => Granted(line)?.SeatedApart() == true;

    public int LineOf(Student student) => Seat.Find(Seats, student.Key);

    /// <summary>The line at a position on a door list, which has the enrolled first and then -1, -2 and so on.</summary>
    public int AtDoor(int position) => position < enrolled.Length ? Unrecorded + position : Seats.Length - 1 - position;

    public void Send(int line, int room) => Seats[line] = Seats[line] with { Room = room };
}
