using ExamPlatform.Contracts;
using ExamPlatform.Domain;
using ExamPlatform.ExamDay;
using ExamPlatform.Hosting;
using ExamPlatform.Wire;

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
        var timetable = Packing.Unpack(scheduled.Scheduled);
        var previous = scheduled.Start is null ? null : Packing.Unpack(scheduled.Start);

        // A repair must not move anyone merely to a better room.
        if (!(job.Repair && previous is not null) && !scheduled.Solver.Stopped)
        {
            using var improving = Telemetry.Source.StartActivity("improve rooms");
            timetable = Improve(problem, timetable, job, stop);
        }

        using var seating = Telemetry.Source.StartActivity("seats and duties");
        return new RoomsAllocated(job, scheduled.Solver, scheduled.Scheduled, DayPlanner.Plan(problem, timetable, previous).Pack());
    }

    public JobProgressed Begin(SlotsScheduled message) => new(message.Job, V1.SolveStage.Rooms);

    public object Run(Problem problem, SlotsScheduled message, JobRun run) => Run(problem, message, run.Stop);

    /// <summary>Exams of other calendars are pinned for the while, so that they keep their rooms.</summary>
    private static Timetable Improve(Problem problem, Timetable timetable, Job job, CancellationToken stop)
    {
        var options = new RoomOptions { Time = job.TimeForRooms(), Moves = job.Moves / SlotMovesPerRoomMove, Seed = job.Seed };
        var held = Pin(timetable, exam => Pinned(exam) || (job.Calendar is { } only && problem.Exams[exam].Calendar != only));
        return Pin(RoomPlanner.Improve(problem, held, options, stop), Pinned);

        bool Pinned(int exam) => timetable.Placements[exam]!.Pinned;
    }

    private static Timetable Pin(Timetable timetable, Func<int, bool> pinned) => timetable with
    {
        Placements = [.. timetable.Placements.Select((placed, exam) => placed is null ? null : placed with { Pinned = pinned(exam) })],
    };
}
