namespace ExamPlatform.Domain;

/// <summary>A breach is each of the rooms that one of the exams uses. Students seated apart are exempt.</summary>
[RuleName("barred-rooms")]
internal sealed record BarredRooms(int[] Exams, int[] Rooms) : RoomRule
{
    public override void AddTo(RoomRestrictions restrictions) => restrictions.ByExam.Add(Exams, Weight, Rooms.Contains);
}
