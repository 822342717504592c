namespace ExamPlatform.Solver;

/// <summary>Within its slot, one of a group's exams takes a random room, or all of them take their cheapest.</summary>
internal sealed class RoomMove(SearchState state, SearchRandom random) : Move(state, random)
{
    public override bool Try(int group, double threshold)
    {
        var (need, slot) = (Groups[group].Needs[Random.Below(Groups[group].Needs.Length)], Slots.SlotOf[group]);
        if (need.KeepsRooms || need.Rooms is [] || !State.IsPlaced(group) || Random.Below(2) == 0)
        {
            return TryApply([new SlotChange(group, slot, slot)], delta: 0, threshold);
        }

        Delta = State.RoomAssigner.Exchange(need, slot, need.Rooms[Random.Below(need.Rooms.Length)], Random);
        if (Delta > threshold)
        {
            State.RoomAssigner.Undo();
            return false;
        }

        State.RoomAssigner.Commit();
        return true;
    }
}
