namespace ExamPlatform.Scoring;

/// <summary>The evaluator's own count of a room session: the exams that share it, and their seats.</summary>
internal sealed class SessionContents(int room, int slot)
{
    public int Room => room;

    /// <summary>Any one of the slots that start then.</summary>
    public int Slot => slot;

    public List<(int Exam, RoomShare Share)> Shares { get; } = [];

    public long Headcount => Shares.Sum(entry => (long)entry.Share.Seats);

    public int[] Exams() => [.. Shares.Select(entry => entry.Exam).Distinct().Order()];

    /// <summary>Leaves out exams that are here only through students seated apart.</summary>
    public IEnumerable<int> OwnExams() => Shares.Where(entry => !entry.Share.Apart).Select(entry => entry.Exam).Distinct();
}
