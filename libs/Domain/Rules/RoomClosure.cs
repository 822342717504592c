namespace ExamPlatform.Domain;

/// <summary>A breach is each exam in each of the rooms in one of the slots, students seated apart included.</summary>
[RuleName("room-closure")]
internal sealed record RoomClosure(int[] Rooms, int[] Slots) : RoomRule
{
    public override void AddTo(RoomRestrictions restrictions) => restrictions.BySlot.Add(Slots, Weight, Rooms.Contains);
}
