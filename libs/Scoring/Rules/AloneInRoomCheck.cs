namespace ExamPlatform.Scoring;

internal sealed class AloneInRoomCheck(AloneInRoom rule) : Check(rule)
{
    public override int[] Exams => rule.Exams;

    // Seen from the rooms, because the exam in focus may be the intruder.
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from session in layout.Focus is null ? SessionsOfExams(layout) : layout.Sessions()
        where session.Shares.Count > 1
        from exam in session.OwnExams()
        where rule.Exams.Contains(exam)
        let others = session.Exams().Except([exam]).ToArray()
        where others.Length > 0
        let room = layout.RoomCode(session.Room)
        select new FoundBreach(
            [exam, .. others], $"{layout.Code(exam)} should be alone, but shares {room} with {layout.Codes(others)}");

    private IEnumerable<SessionContents> SessionsOfExams(Layout layout) =>
        layout.Placed(rule.Exams)
            .SelectMany(layout.OwnRooms, (exam, room) => layout.SessionAt(layout[exam]!.Slot, room)!)
            .Distinct();
}
