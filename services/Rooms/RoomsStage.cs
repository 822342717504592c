using ExamPlatform.Contracts;
using ExamPlatform.Domain;

namespace ExamPlatform.Rooms;

/// <summary>Improves on the rooms that Scheduling found, then seats the candidates and draws up the roster.</summary>
internal sealed class RoomsStage : IStage<SlotsScheduled>
{
    /// <summary>A move of rooms takes far longer than one of the search for slots, in which a job's budget is counted.</summary>
    private const int SlotMovesPerRoomMove = 200;

    public static RoomsAllocated Run(Problem problem, SlotsScheduled scheduled, CancellationToken stop)
    {
        var job = scheduled.Job;
        using var span = job.StartSpan("allocate rooms");
        var given = Packing.Unpack(scheduled.Scheduled);

        // A full solve starts afresh, since duties that are kept cannot be shared out fairly again.
        var previous = scheduled.Start is { } start && (job.Repair || job.Calendar is not null) ? Packing.Unpack(start) : null;

        var timetable = Pin(given, exam => Pinned(exam) || KeepsItsRooms(exam));
        using (Telemetry.Source.StartActivity("improve rooms"))
        {
            var options =
                new RoomOptions { Time = job.TimeForRooms(), Moves = job.Moves / SlotMovesPerRoomMove, Seed = job.Seed };
            timetable = RoomPlanner.Improve(problem, timetable, options, stop);
        }

        using var seating = Telemetry.Source.StartActivity("seats and duties");
        var planned = Pin(DayPlanner.Plan(problem, timetable, previous), Pinned);
        return new RoomsAllocated(job, scheduled.Solver, scheduled.Scheduled, planned.Pack());

        bool Pinned(int exam) => given.Placements[exam]!.Pinned;

        // A repair must not move anyone merely to a better room, but an exam that has to move anyway should get a good one.
        bool KeepsItsRooms(int exam) =>
            (job.Calendar is { } only && problem.Exams[exam].Calendar != only)
            || (job.Repair && previous?.Placements[exam] is { } was && was.Slot == given.Placements[exam]!.Slot
                && was.OwnRooms().IntersectBy(given.Placements[exam]!.Rooms.Select(share => share.Room), share => share.Room)
                    .Any());
    }

    public JobProgressed Begin(SlotsScheduled message) => new(message.Job, V1.SolveStage.Rooms);

    public object Run(Problem problem, SlotsScheduled message, JobRun run) => Run(problem, message, run.Stop);

    private static Timetable Pin(Timetable timetable, Func<int, bool> pinned) => timetable with
    {
        Placements =
            [.. timetable.Placements.Select((placed, exam) => placed is null ? null : placed with { Pinned = pinned(exam) })],
    };
}
