namespace ExamPlatform.Solver;

/// <summary>The best board so far that breaks no hard rule.</summary>
internal sealed class Record(Board first)
{
    public Board Board { get; } = first.Copy();

    public Standing Standing { get; private set; } = Standing.Of(first, Draft.UnplacedExams(first));

    public void Offer(Board sound, Standing standing)
    {
        if (standing.Beats(Standing))
        {
            Standing = standing;
            Board.CopyFrom(sound);
        }
    }
}

/// <summary>How good a sound board is. Its only fines are for advice not taken.</summary>
internal readonly record struct Standing(int Unplaced, Total Total)
{
    public long Raw => Total.Cost;

    public static Standing Of(Board board, int unplaced) => new(unplaced, board.Add());

    public bool Beats(Standing other) => (Unplaced, Total.WithFines).CompareTo((other.Unplaced, other.Total.WithFines)) < 0;
}
