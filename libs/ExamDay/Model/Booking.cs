namespace ExamPlatform.ExamDay;

/// <summary>People who are given rooms together: the candidates in an exam's own rooms, or one student seated apart.</summary>
internal sealed class Booking(int exam, int slot, int seats)
{
    public int Exam { get; } = exam;

    public int Slot { get; } = slot;

    public int Seats { get; } = seats;

    /// <summary>Until the last of them is done, extra time included.</summary>
    public required int Minutes { get; init; }

    /// <summary>
    /// What closures are judged by. For a student seated apart it is the longest that any of the exam's are, so that a cost does
    /// not depend on who has which seat.
    /// </summary>
    public int ExamMinutes { get => Math.Max(field, Minutes); init; }

    /// <summary>The exam's own length, which is what mixed durations compare.</summary>
    public int Length { get; init; }

    /// <summary>Larger than any room of its calendar, so that a split is no fault and may span groups.</summary>
    public bool Oversize { get; init; }

    public bool Apart { get; init; }

    /// <summary>The most people, its own included, that may sit in a room with it.</summary>
    public int MostPeople { get; init; } = int.MaxValue;

    public bool NeedsAccess { get; init; }

    /// <summary>A hard rule keeps other exams out of its rooms.</summary>
    public bool Alone { get; init; }

    /// <summary>What weighted rules charge for each room that it shares with another exam.</summary>
    public long SharingCost { get; init; }

    /// <summary>Its rooms are not to be changed.</summary>
    public bool Pinned { get; set; }

    /// <summary>Exams just before and after, with the number of students who sit both.</summary>
    public List<(Booking Other, int Students)> Consecutive { get; } = [];

    /// <summary>Empty while it has no room. Only <see cref="RoomBookings"/> sets it, always to a whole array.</summary>
    public RoomShare[] Shares { get; set; } = [];

    public int SeatsBooked => Shares.Sum(share => share.Seats);

    public void LinkConsecutive(Booking other, int students)
    {
        Consecutive.Add((other, students));
        other.Consecutive.Add((this, students));
    }

    public bool IsIn(int room) => Array.Exists(Shares, share => share.Room == room);

    public int SeatsIn(int room)
    {
        foreach (var share in Shares)
        {
            if (share.Room == room)
            {
                return share.Seats;
            }
        }

        return 0;
    }

    public bool Excludes(Booking other) => Exam != other.Exam && (Alone || other.Alone);

    public RoomShare[] AllIn(int room) => [new RoomShare(room, Seats, Apart)];
}
