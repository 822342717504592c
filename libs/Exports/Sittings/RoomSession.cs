namespace ExamPlatform.Exports;

/// <summary>One room session as the exports list it: its exams, its candidates and its invigilators.</summary>
internal sealed class RoomSession(Edition edition, int slot, int room)
{
    private readonly List<(int Exam, RoomShare Share)> shares = [];
    private readonly List<Duty> duties = [];

    public Slot Slot => edition.Problem.Slots[slot];

    public Room Room => edition.Problem.Rooms[room];

    /// <summary>Only the start, which says nothing of anyone's extra time.</summary>
    public When Opens => Lasting(0);

    public When Lasting(int minutes) => When.Of(edition.Problem, Slot, minutes);

    public int Headcount => shares.Sum(entry => entry.Share.Seats);

    /// <summary>The chief first.</summary>
    public IEnumerable<(Invigilator Person, bool Chief)> Team =>
        duties.OrderByDescending(duty => duty.Chief).Select(duty => (edition.Problem.Staff[duty.Invigilator], duty.Chief));

    /// <summary>In order of code. An exam is public here if this is one of its own rooms.</summary>
    public IEnumerable<ExamInRoom> Exams => shares
        .GroupBy(entry => entry.Exam, entry => entry.Share)
        .Select(exam => new ExamInRoom(
            exam.Key, PublicSitting.Of(edition, exam.Key), exam.Sum(share => share.Seats), exam.Any(share => !share.Apart)))
        .OrderBy(exam => exam.Sitting.Exam.Code, CodeOrder.Instance);

    /// <summary>In order of time and room.</summary>
    public static RoomSession[] All(Edition edition)
    {
        // Slots of two calendars that start together are one session in a room they share.
        var slots = edition.Problem.Slots;
        var firstAtItsTime =
            Array.ConvertAll(slots, slot => Array.FindIndex(slots, other => SlotTiming.StartTogether(other, slot)));
        var sessions = new SortedDictionary<(int Slot, int Room), RoomSession>();
        foreach (var (exam, placement) in edition.Plan.Placements.Index())
        {
            foreach (var share in placement?.Rooms ?? [])
            {
                Session(firstAtItsTime[placement!.Slot], share.Room).shares.Add((exam, share));
            }
        }

        foreach (var duty in edition.Plan.Duties)
        {
            Session(firstAtItsTime[duty.Slot], duty.Room).duties.Add(duty);
        }

        return [.. sessions.Values];

        RoomSession Session(int slot, int room) =>
            sessions.TryGetValue((slot, room), out var session) ? session : sessions[(slot, room)] = new(edition, slot, room);
    }

    /// <summary>In order of seat. Empty until seats are given out.</summary>
    public IEnumerable<Candidate> Candidates(ExamInRoom exam)
    {
        var (index, usual) = (ProblemIndex.Of(edition.Problem), exam.Sitting.When!);
        var seats = edition.Plan.Seats.Length > 0 ? edition.Plan.Seats[exam.Position] : [];
        foreach (var seat in seats.Where(seat => seat.Room == room).OrderBy(seat => seat.Number))
        {
            var granted = index.FindStudent(seat.Student)?.AccommodationIn(exam.Position);
            var when = granted is null ? usual : usual with { Minutes = granted.Lengthen(usual.Minutes) };
            yield return new(
                exam.Sitting.Exam, seat.Number, seat.Student, edition.Students.GetValueOrDefault(seat.Student), granted, when);
        }
    }
}

internal sealed record ExamInRoom(int Position, PublicSitting Sitting, int Seats, bool Public);
