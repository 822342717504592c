using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>A timetable with the codes that its positions stand for.</summary>
internal sealed record Layout(Codes Codes, Timetable Plan)
{
    /// <summary>What there is before the first revision.</summary>
    public static Layout None { get; } = new(new Codes([], [], []), new Timetable([]));

    public Place? PlaceOf(int exam) => Plan.Placements[exam] is { } placement
        ? new Place(
            Codes.Slots[placement.Slot],
            Array.ConvertAll(placement.Rooms, share => new PlaceRoom(Codes.Rooms[share.Room], share.Seats, share.Apart)),
            placement.Pinned)
        : null;

    /// <summary>The exams whose slot, rooms or pin differ from an earlier layout's, or to which a delta is attributed.</summary>
    public ExamMove[] MovesSince(Layout earlier, IReadOnlyDictionary<int, long> attribution)
    {
        var positions = earlier.Codes.Exams.Index().ToDictionary(exam => exam.Item, exam => exam.Index);
        List<ExamMove> moves = [];
        foreach (var (exam, code) in Codes.Exams.Index())
        {
            var from = positions.Remove(code, out var was) ? earlier.PlaceOf(was) : null;
            var move = new ExamMove(code, from, PlaceOf(exam), attribution.GetValueOrDefault(exam));
            if (move.Delta != 0 || !Same(move.From, move.To))
            {
                moves.Add(move);
            }
        }

        var dropped = positions.Values.Order().Select(
            was => new ExamMove(earlier.Codes.Exams[was], earlier.PlaceOf(was), null, 0));
        return [.. moves, .. dropped.Where(move => move.From is not null)];
    }

    private static bool Same(Place? first, Place? second) => first is null || second is null
        ? first == second
        : first.Slot == second.Slot && first.Pinned == second.Pinned && OwnRooms(first).SetEquals(OwnRooms(second));

    private static HashSet<string> OwnRooms(Place place) => [.. place.Rooms.Where(room => !room.Apart).Select(room => room.Room)];
}
