namespace ExamPlatform.Exports;

/// <summary>One room session as the exports list it: its exams, its candidates and its invigilators.</summary>
internal sealed class RoomListing(RevisionData revision, RoomSession session, IEnumerable<Duty> duties)
{
    public Slot Slot => revision.Problem.Slots[session.Start];

    public Room Room => revision.Problem.Rooms[session.Room];

    /// <summary>Only the start, which says nothing of anyone's extra time.</summary>
    public When Opens => When.Of(revision.Problem, Slot, 0);

    /// <summary>Until the last candidate is done.</summary>
    public When InUse => When.Of(revision.Problem, Slot, session.Minutes);

    public int Headcount => session.Headcount;

    /// <summary>The chief first.</summary>
    public IEnumerable<(Invigilator Person, bool Chief)> Team =>
        duties.OrderByDescending(duty => duty.Chief).Select(duty => (revision.Problem.Staff[duty.Invigilator], duty.Chief));

    /// <summary>In order of code. An exam is public here if this is one of its own rooms.</summary>
    public IEnumerable<ExamInRoom> Exams => session.Shares
        .GroupBy(entry => entry.Exam, entry => entry.Share)
        .Select(exam => new ExamInRoom(
            exam.Key, PublicSitting.Of(revision, exam.Key), exam.Sum(share => share.Seats), exam.Any(share => !share.Apart)))
        .OrderBy(exam => exam.Sitting.Exam.Code, NaturalOrder.Instance);

    /// <summary>In order of time and room.</summary>
    public static RoomListing[] All(RevisionData revision)
    {
        var duties =
            revision.Timetable.Duties.ToLookup(duty => (ProblemIndex.Of(revision.Problem).StartOf(duty.Slot), duty.Room));
        return Array.ConvertAll(
            RoomSession.All(revision.Problem, revision.Timetable),
            session => new RoomListing(revision, session, duties[(session.Start, session.Room)]));
    }

    /// <summary>In order of seat. Empty until seats are given out.</summary>
    public IEnumerable<SeatedCandidate> Candidates(ExamInRoom exam)
    {
        var (index, usual) = (ProblemIndex.Of(revision.Problem), exam.Sitting.When!);
        var seats = revision.Timetable.Seats.Length > 0 ? revision.Timetable.Seats[exam.Position] : [];
        foreach (var seat in seats.Where(seat => seat.Room == session.Room).OrderBy(seat => seat.Number))
        {
            var granted = index.FindStudent(seat.Student)?.AccommodationIn(exam.Position);
            var when = granted is null ? usual : usual with { Minutes = granted.Lengthen(usual.Minutes) };
            yield return new(
                exam.Sitting.Exam, seat.Number, seat.Student, revision.Students.GetValueOrDefault(seat.Student), granted, when);
        }
    }
}

internal sealed record ExamInRoom(int Position, PublicSitting Sitting, int Seats, bool Public);
