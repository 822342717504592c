namespace ExamPlatform.Solver;

/// <summary>Within its slot, one of a group's parts takes a random room, or all of them take their cheapest.</summary>
internal sealed class RoomMove(SearchState state, SearchRandom random) : Move(state, random)
{
    public override bool Try(int group, double threshold)
    {
        var part = Groups[group].FirstPart + Random.Below(Groups[group].EndPart - Groups[group].FirstPart);
        var rooms = State.Instance.Groups.Parts[part].Rooms;
        var room = rooms[Random.Below(rooms.Length)];
        if (room == State.Rooms.RoomOf(part) || Random.Below(2) == 0)
        {
            return TryApply([new SlotChange(group, Slots.SlotOf[group], Slots.SlotOf[group])], delta: 0, threshold);
        }

        Delta = State.RoomAssigner.Exchange(part, room, Random);
        if (Delta > threshold)
        {
            State.RoomAssigner.Undo();
            return false;
        }

        State.RoomAssigner.Commit();
        return true;
    }
}
