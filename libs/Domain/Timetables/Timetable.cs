namespace ExamPlatform.Domain;

/// <summary>An answer to one problem, whose positions it uses. Each stage of the pipeline fills in its own part.</summary>
/// <param name="Placements">One for each exam; null where the exam is unplaced.</param>
internal sealed record Timetable(Placement?[] Placements)
{
    /// <summary>For each exam, its seats in order of student key. Empty as a whole until seats are given out.</summary>
    public Seat[][] Seats { get; init; } = [];

    /// <summary>In order of slot, room and invigilator.</summary>
    public Duty[] Duties { get; init; } = [];

    public static Timetable Empty(Problem problem) => new(new Placement?[problem.Exams.Length]);

    /// <summary>Null when the student has no seat in the exam, or none are given out yet.</summary>
    public Seat? SeatOf(int exam, int student)
    {
        var position = Seats.Length == 0 ? -1 : Seat.Find(Seats[exam], student);
        return position >= 0 ? Seats[exam][position] : null;
    }

    /// <summary>Slots and own rooms: no seats, duties or students seated apart.</summary>
    public Timetable OwnRoomsOnly() =>
        new(Array.ConvertAll(Placements, placed => placed is null ? null : placed with { Rooms = [.. placed.OwnRooms()] }));

    public Timetable With(int exam, Placement? placement)
    {
        var placements = (Placement?[])Placements.Clone();
        placements[exam] = placement;
        return this with { Placements = placements };
    }
}

/// <summary>
/// Seats are numbered from 1 in each room, across the exams that share it. Candidates with no record, and seats added by a
/// headcount, have the keys -1, -2 and so on within their exam.
/// </summary>
internal readonly record struct Seat(int Student, int Room, int Number)
{
    private static readonly Comparer<Seat> ByStudent =
        Comparer<Seat>.Create((one, other) => one.Student.CompareTo(other.Student));

    /// <summary>The position of a student's seat among seats in order of key; negative if there is none.</summary>
    public static int Find(Seat[] seats, int student) => Array.BinarySearch(seats, new Seat(student, 0, 0), ByStudent);
}

internal readonly record struct Duty(int Slot, int Room, int Invigilator, bool Chief);
