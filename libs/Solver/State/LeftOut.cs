namespace ExamPlatform.Solver;

/// <summary>What a state leaves unplaced. Less is better: fixed exams count first, and then candidates.</summary>
/// <param name="Importance">The sum of <see cref="ExamGroup.Importance"/>.</param>
/// <param name="Exams">It includes those that have no open slot or room, which the other two do not.</param>
internal readonly record struct LeftOut(int FixedGroups, long Importance, int Exams)
{
    /// <summary>One number that puts them in that order.</summary>
    public long Rank => ((long)FixedGroups << 40) + Importance;

    /// <summary>Whether a search could still place more.</summary>
    public bool Improvable => Importance > 0;

    public static LeftOut By(SearchState state)
    {
        var groups = state.Instance.Groups;
        var (fixedGroups, importance, exams) = (0, 0L, groups.Of.AsSpan().Count(-1));
        for (var at = 0; at < groups.Count; at++)
        {
            if (!state.IsPlaced(at))
            {
                fixedGroups += groups.All[at].Fixed ? 1 : 0;
                importance += groups.All[at].Importance;
                exams += groups.All[at].Exams.Length;
            }
        }

        return new LeftOut(fixedGroups, importance, exams);
    }
}
