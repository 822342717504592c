using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>A timetable with the codes that its positions stand for.</summary>
internal sealed record CodedTimetable(Codes Codes, Timetable Plan)
{
    /// <summary>What there is before the first revision.</summary>
    public static CodedTimetable None { get; } = new(new Codes([], [], []), new Timetable([]));

    public StoredPlacement? PlacementOf(int exam) => Plan.Placements[exam] is { } placement
        ? new StoredPlacement(
            Codes.Slots[placement.Slot],
            Array.ConvertAll(placement.Rooms, share => new StoredShare(Codes.Rooms[share.Room], share.Seats, share.Apart)),
            placement.Pinned)
        : null;

    /// <summary>The exams whose slot, rooms or pin differ from an earlier timetable's, or that have a delta.</summary>
    public ExamMove[] MovesSince(CodedTimetable earlier, IReadOnlyDictionary<int, long> attribution)
    {
        var positions = earlier.Codes.Exams.Index().ToDictionary(exam => exam.Item, exam => exam.Index);
        List<ExamMove> moves = [];
        foreach (var (exam, code) in Codes.Exams.Index())
        {
            var from = positions.Remove(code, out var was) ? earlier.PlacementOf(was) : null;
            var move = new ExamMove(code, from, PlacementOf(exam), attribution.GetValueOrDefault(exam));
            if (move.Delta != 0 || !Same(move.From, move.To))
            {
                moves.Add(move);
            }
        }

        var dropped = positions.Values.Order().Select(
            was => new ExamMove(earlier.Codes.Exams[was], earlier.PlacementOf(was), null, 0));
        return [.. moves, .. dropped.Where(move => move.From is not null)];
    }

    private static bool Same(StoredPlacement? first, StoredPlacement? second) => first is null || second is null
        ? first == second
        : first.Slot == second.Slot && first.Pinned == second.Pinned && OwnRooms(first).SetEquals(OwnRooms(second));

    private static HashSet<string> OwnRooms(StoredPlacement place) =>
        [.. place.Rooms.Where(room => !room.Apart).Select(room => room.Room)];
}
