namespace ExamPlatform.Solver;

/// <summary>
/// Moves a group to a random one of the slots that the cost table finds acceptable, all of them compared at once. If the rooms
/// or a load constraint then reject it, it tries to swap with a group of that slot instead.
/// </summary>
internal sealed class RelocateMove(SearchState state, SearchRandom random) : Move(state, random)
{
    private const int SwapsTried = 2;

    // Moving others to different rooms is slow and seldom works, so only one in this many moves that find no room tries it.
    private const int OddsOfRepacking = 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool Try(int group, double threshold)
    {
        var from = Slots.SlotOf[group];
        var to = Table.PickSlot(group, from, Table[group, from] + threshold + State.RemovalGain(group), Random);
        return to >= 0 && TryOrSwap(new SlotChange(group, from, to), threshold);
    }

    private bool TryOrSwap(SlotChange change, double threshold)
    {
        double alone = Pairs.Delta(change, []);
        var mayRepack = Random.Below(OddsOfRepacking) == 0;
        if ((mayRepack || State.MayAccept(change, threshold - alone)) && TryApply([change], alone, threshold))
        {
            return true;
        }

        for (var tries = 0; tries < SwapsTried && Random.Below(4) > 0; tries++)
        {
            var other = Slots.NextIn(change.To, Random.Below(Groups.Length));
            if (other < 0 || !Groups[other].IsOpen[change.From])
            {
                continue;
            }

            var back = new SlotChange(other, change.To, change.From);
            var delta = alone + Pairs.Delta(back, [change]);
            if (delta <= threshold + State.RemovalGain(change.Group))
            {
                return TryApply([change, back], delta, threshold);
            }
        }

        return false;
    }
}
