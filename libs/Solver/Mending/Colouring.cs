namespace ExamPlatform.Solver;

/// <summary>
/// The graph-colouring construction: the sitting with the fewest slots left goes next, ties going to the one with most
/// conflicts, into its cheapest slot. It places everything; what that breaks is for the <see cref="Mender"/>.
/// </summary>
internal static class Colouring
{
    public static void Complete(Board board, Mender mender)
    {
        var (puzzle, slotOf) = (board.Puzzle, board.Places.SlotOf);
        var sittings = puzzle.Sittings.All;
        var stillOpen = Array.ConvertAll(sittings, sitting => (bool[])sitting.IsOpen.Clone());
        var slotsLeft = Array.ConvertAll(sittings, sitting => sitting.OpenSlots.Length);
        var queue = new PriorityQueue<int, (int SlotsLeft, int Ease)>();
        for (var sitting = 0; sitting < sittings.Length; sitting++)
        {
            Enqueue(sitting);
            Saturate(sitting);
        }

        // A sitting is queued again each time it loses a slot, and its older entries are passed over.
        while (queue.TryDequeue(out var next, out _))
        {
            if (slotOf[next] == puzzle.Nowhere)
            {
                mender.MoveToCheapest(next);
                Saturate(next);
            }
        }

        void Enqueue(int sitting) =>
            queue.Enqueue(sitting, (slotsLeft[sitting], -puzzle.Conflicts.Degree(sitting) - sittings[sitting].Headcount));

        void Saturate(int sitting)
        {
            foreach (var slot in puzzle.SlotsTooNear[slotOf[sitting]])
            {
                foreach (var other in board.Places.Among(puzzle.Conflicts.Row(sitting), puzzle.Nowhere))
                {
                    if (stillOpen[other][slot])
                    {
                        stillOpen[other][slot] = false;
                        slotsLeft[other]--;
                        Enqueue(other);
                    }
                }
            }
        }
    }
}
