namespace ExamPlatform.Domain;

/// <summary>
/// Equation 7. A breach is each of an exam's own rooms that anyone sitting another exam is in. Its students who are seated
/// apart are exempt.
/// </summary>
[RuleName("alone-in-room")]
internal sealed record AloneInRoom(int[] Exams) : RoomRule
{
    public override void AddTo(RoomRestrictions restrictions) => restrictions.KeepAlone(Exams, Weight);
}
