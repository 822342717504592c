using ExamPlatform.Internal.V1;
using Grpc.Core;

namespace ExamPlatform.Rooms;

/// <summary>Completes people's changes with rooms, seats and duties, for Timetables.</summary>
internal sealed class RoomsApi(SnapshotCache snapshots) : Internal.V1.RoomsService.RoomsServiceBase
{
    public override async Task<PlannedTimetable> Move(MoveRequest request, ServerCallContext context)
    {
        var problem = await snapshots.GetAsync(request.ProblemHash, context.CancellationToken);
        var before = Packing.Unpack(request.Timetable);
        var moved =
            RoomPlanner.Move(problem, before, request.Exam, request.Slot, request.Rooms.Count == 0 ? null : [.. request.Rooms]);
        return new PlannedTimetable { Timetable = DayPlanner.Plan(problem, moved, before).PackForCall() };
    }

    public override async Task<PlannedTimetable> Fit(FitRequest request, ServerCallContext context)
    {
        var problem = await snapshots.GetAsync(request.ProblemHash, context.CancellationToken);
        var fitted = RoomPlanner.Fit(problem, Packing.Unpack(request.Timetable));
        var previous = request.Previous.IsEmpty ? null : Packing.Unpack(request.Previous);
        return new PlannedTimetable { Timetable = DayPlanner.Plan(problem, fitted, previous).PackForCall() };
    }
}
