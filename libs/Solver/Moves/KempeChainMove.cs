namespace ExamPlatform.Solver;

/// <summary>
/// A group moves to another slot, those that it clashes with there move the other way, and so on. A clash is only penalised, so
/// the chain need not be whole: the move is its first two or more changes, up to the one where the delta is least.
/// </summary>
internal sealed class KempeChainMove(SearchState state, SearchRandom random) : Move(state, random)
{
    private const int LongestChain = 6;

    private readonly SlotChange[] chain = new SlotChange[LongestChain];

    public override bool Try(int group, double threshold)
    {
        if (PickOptimistically(group, threshold) is not { } first)
        {
            return false;
        }

        chain[0] = first;
        double delta = Pairs.Delta(first, []);
        var (length, bestLength, bestDelta) = (1, 0, threshold);
        for (var next = 0; next < length && length < LongestChain; next++)
        {
            var (moved, from, to) = chain[next];
            foreach (var other in Slots.Among(State.Instance.Conflicts.Row(moved), to))
            {
                var change = new SlotChange(other, to, from);
                if (length < LongestChain && Groups[other].IsOpen[from] && !Moves(chain.AsSpan(0, length), other))
                {
                    delta += Pairs.Delta(change, chain.AsSpan(0, length));
                    chain[length++] = change;
                    if (delta <= bestDelta)
                    {
                        (bestLength, bestDelta) = (length, delta);
                    }
                }
            }
        }

        return bestLength > 0 && TryApply(chain.AsSpan(0, bestLength), bestDelta, threshold);
    }

    private static bool Moves(ReadOnlySpan<SlotChange> changes, int group)
    {
        foreach (var change in changes)
        {
            if (change.Group == group)
            {
                return true;
            }
        }

        return false;
    }
}
