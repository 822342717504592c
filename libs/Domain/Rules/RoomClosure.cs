namespace ExamPlatform.Domain;

/// <summary>
/// A breach is each exam in each of the rooms in one of the slots, or still running when the closure begins. Students seated
/// apart are included.
/// </summary>
[RuleName("room-closure")]
internal sealed record RoomClosure(int[] Rooms, int[] Slots) : RoomRule
{
    /// <summary>
    /// Where it begins after a slot has started. Null when there are none, which keeps it out of the stored JSON.
    /// </summary>
    public Cutoff[]? Cutoffs { get; init; }

    public override void AddTo(RoomRestrictions restrictions) => restrictions.Closures.Add(this);
}
