namespace ExamPlatform.Domain;

/// <summary>A breach is each other room that one of the exams uses. Students seated apart are exempt.</summary>
[RuleName("allowed-rooms")]
internal sealed record AllowedRooms(int[] Exams, int[] Rooms) : RoomRule
{
    public override void AddTo(RoomRestrictions restrictions) =>
        restrictions.ByExam.Add(Exams, Weight, room => !Rooms.Contains(room));
}
