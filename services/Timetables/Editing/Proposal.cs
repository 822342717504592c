namespace ExamPlatform.Timetables;

/// <summary>A person's change, assessed against the latest revision.</summary>
/// <param name="Objections">The breaches for which it would be refused.</param>
internal sealed record Proposal(Assessment Change, int ProblemVersion, V1.Breach[] Objections)
{
    public bool ChangesNothing => Change.Parent is { } parent && parent.Plan.Encode().SequenceEqual(Change.Coded.Plan.Encode());

    public static Proposal Judged(Assessment change, int problemVersion)
    {
        var moved = change.Moves.Where(move => move.From?.Slot != move.To?.Slot).Select(move => move.Exam).ToHashSet();
        var objections = change.After.ToScore().WorseThan(change.Carried.ToScore(), moved);
        return new Proposal(change, problemVersion, [.. objections.Select(Messages.ToMessage)]);
    }
}
