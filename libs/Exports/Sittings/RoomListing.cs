namespace ExamPlatform.Exports;

/// <summary>One room session as the exports list it: its exams, its candidates and its invigilators.</summary>
internal sealed class RoomListing(Edition revision, int slot, int room)
{
    private readonly List<(int Exam, RoomShare Share)> shares = [];
    private readonly List<Duty> duties = [];

    public Slot Slot => revision.Problem.Slots[slot];

    public Room Room => revision.Problem.Rooms[room];

    /// <summary>Only the start, which says nothing of anyone's extra time.</summary>
    public When Opens => Lasting(0);

    public When Lasting(int minutes) => When.Of(revision.Problem, Slot, minutes);

    public int Headcount => shares.Sum(entry => entry.Share.Seats);

    /// <summary>The chief first.</summary>
    public IEnumerable<(Invigilator Person, bool Chief)> Team =>
        duties.OrderByDescending(duty => duty.Chief).Select(duty => (revision.Problem.Staff[duty.Invigilator], duty.Chief));

    /// <summary>In order of code. An exam is public here if this is one of its own rooms.</summary>
    public IEnumerable<ExamInRoom> Exams => shares
        .GroupBy(entry => entry.Exam, entry => entry.Share)
        .Select(exam => new ExamInRoom(
            exam.Key, PublicSitting.Of(revision, exam.Key), exam.Sum(share => share.Seats), exam.Any(share => !share.Apart)))
        .OrderBy(exam => exam.Sitting.Exam.Code, NaturalOrder.Instance);

    /// <summary>In order of time and room.</summary>
    public static RoomListing[] All(Edition revision)
    {
        // Slots of two calendars that start together are one session in a room they share.
        var slots = revision.Problem.Slots;
        var firstAtItsTime =
            Array.ConvertAll(slots, slot => Array.FindIndex(slots, other => SlotTiming.StartTogether(other, slot)));
        var sessions = new SortedDictionary<(int Slot, int Room), RoomListing>();
        foreach (var (exam, placement) in revision.Timetable.Placements.Index())
        {
            foreach (var share in placement?.Rooms ?? [])
            {
                Session(firstAtItsTime[placement!.Slot], share.Room).shares.Add((exam, share));
            }
        }

        foreach (var duty in revision.Timetable.Duties)
        {
            Session(firstAtItsTime[duty.Slot], duty.Room).duties.Add(duty);
        }

        return [.. sessions.Values];

        RoomListing Session(int slot, int room) =>
            sessions.TryGetValue((slot, room), out var session) ? session : sessions[(slot, room)] = new(revision, slot, room);
    }

    /// <summary>In order of seat. Empty until seats are given out.</summary>
    public IEnumerable<SeatedCandidate> Candidates(ExamInRoom exam)
    {
        var (index, usual) = (ProblemIndex.Of(revision.Problem), exam.Sitting.When!);
        var seats = revision.Timetable.Seats.Length > 0 ? revision.Timetable.Seats[exam.Position] : [];
        foreach (var seat in seats.Where(seat => seat.Room == room).OrderBy(seat => seat.Number))
        {
            var granted = index.FindStudent(seat.Student)?.AccommodationIn(exam.Position);
            var when = granted is null ? usual : usual with { Minutes = granted.Lengthen(usual.Minutes) };
            yield return new(
                exam.Sitting.Exam, seat.Number, seat.Student, revision.Students.GetValueOrDefault(seat.Student), granted, when);
        }
    }
}

internal sealed record ExamInRoom(int Position, PublicSitting Sitting, int Seats, bool Public);
