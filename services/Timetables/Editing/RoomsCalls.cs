using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

internal static class RoomsCalls
{
    /// <summary>Has Rooms complete the placements with rooms, seats and duties, as near to the previous ones as it can.</summary>
    public static async Task<Timetable> FitAsync(
        this RoomsClient rooms, string problemHash, Timetable wanted, Timetable? previous, CancellationToken cancellation)
    {
        var packed = previous?.PackForCall() ?? Google.Protobuf.ByteString.Empty;
        var answer = await rooms.FitAsync(
            new() { ProblemHash = problemHash, Timetable = wanted.PackForCall(), Previous = packed },
            cancellationToken: cancellation);
        return Packing.Unpack(answer.Timetable);
    }
}
