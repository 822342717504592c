namespace ExamPlatform.Solver;

/// <summary>The best board so far that breaks no hard rule: the fewest exams unplaced, then the least cost.</summary>
internal sealed class Record(Board first)
{
    public Board Board { get; } = first.Copy();

    public (int Unplaced, long Raw) Standing { get; private set; } = (Draft.UnplacedExams(first), first.Add().Cost);

    public void Offer(Board sound, (int Unplaced, long Raw) standing)
    {
        if (standing.CompareTo(Standing) < 0)
        {
            Standing = standing;
            Board.CopyFrom(sound);
        }
    }
}
