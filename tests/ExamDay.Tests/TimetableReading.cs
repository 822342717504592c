namespace ExamPlatform.ExamDay.Tests;

internal static class TimetableReading
{
    public static int[] RoomsOf(this Timetable timetable, int exam) =>
        [.. timetable.Placements[exam].OwnRooms().Select(share => share.Room)];

    public static Seat SeatGivenTo(this Timetable timetable, int exam, int student) =>
        timetable.Seats[exam].Single(seat => seat.Student == student);

    public static int DutiesOf(this Timetable timetable, int invigilator) =>
        timetable.Duties.Count(duty => duty.Invigilator == invigilator);

    /// <summary>What the room planner lowers, weightiest first.</summary>
    public static (long, long, long, long) RoomCosts(this Score score) => (
        score.Raw,
        score.Concessions.GetValueOrDefault("splits-across-groups"),
        score.Concessions.GetValueOrDefault("needless-splits"),
        score.Concessions.GetValueOrDefault("splits"));
}
