namespace ExamPlatform.ExamDay;

/// <summary>
/// Says when exams that share a room could not be invigilated as the own-exam setting demands: a lecturer who must be there
/// cannot stay until the longest of them ends, or so many lecturers must not be there that too few staff are left.
/// </summary>
internal sealed class OwnExamSharing(Problem problem)
{
    private readonly ProblemIndex index = ProblemIndex.Of(problem);
    private readonly int[][] lecturers =
        [.. problem.Exams.Select((_, exam) => ProblemIndex.Of(problem).Lecturers(exam).ToArray())];
    private readonly int?[] staffInSlot = new int?[problem.Slots.Length];

    /// <summary>Null where lecturers may invigilate their own exams or not.</summary>
    public static OwnExamSharing? For(Problem problem) =>
        problem.Settings.Invigilation.OwnExam == OwnExam.May || problem.Staff.Length == 0 ? null : new(problem);

    /// <summary>1 if the booking makes the room impossible to staff, whether or not it has come in yet; otherwise 0.</summary>
    /// <param name="others">The people in the room besides its own.</param>
    public int CostOf(Booking booking, int seats, SessionBookings session, int others)
    {
        Booking[] without = [.. session.Bookings.Where(other => other != booking)];
        return (CanBeStaffed(without, others) ? 1 : 0) - (CanBeStaffed([.. without, booking], others + seats) ? 1 : 0);
    }

    private bool CanBeStaffed(Booking[] bookings, int people)
    {
        if (bookings.Length < 2)
        {
            return true;
        }

        var (slot, minutes) = (bookings[0].Slot, bookings.Max(booking => booking.Minutes));
        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            return bookings.All(booking => HasLecturer(booking, minutes) || !HasLecturer(booking, booking.Minutes));
        }

        var barred = bookings.SelectMany(booking => lecturers[booking.Exam]).Distinct().Count(person => Serves(person, slot));
        var staff = staffInSlot[slot] ??= Enumerable.Range(0, problem.Staff.Length).Count(person => Serves(person, slot));
        return barred == 0 || staff - barred >= problem.Settings.Invigilation.NeededFor(people);
    }

    private bool HasLecturer(Booking booking, int minutes) =>
        lecturers[booking.Exam].Any(person => index.IsAvailable(person, booking.Slot, minutes));

    private bool Serves(int person, int slot) =>
        problem.Staff[person].LoadPercent > 0 && index.IsAvailable(person, slot, minutes: 0);
}
