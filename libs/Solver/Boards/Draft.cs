namespace ExamPlatform.Solver;

/// <summary>Between boards and timetables.</summary>
internal static class Draft
{
    /// <summary>A board with every sitting that the earlier timetable has in a slot still open to it.</summary>
    public static Board Resume(Puzzle puzzle, Timetable earlier, double fine, Dice dice)
    {
        var board = new Board(puzzle);
        board.Ease(0, fine, dice);
        foreach (var (at, sitting) in puzzle.Sittings.All.Index())
        {
            if (EarlierSlot(sitting, earlier) is { } slot)
            {
                board.Place(at, slot, party => puzzle.Sittings.Parties[party].EarlierRoom);
            }
        }

        return board;
    }

    public static int? EarlierSlot(Sitting sitting, Timetable earlier) =>
        sitting.Exams.Select(exam => earlier.Placements[exam]?.Slot).FirstOrDefault(slot => slot is { } at && sitting.IsOpen[at]);

    public static Timetable Write(Board board, Timetable earlier)
    {
        var puzzle = board.Puzzle;
        var placements = new Placement?[puzzle.Problem.Exams.Length];
        foreach (var (at, sitting) in puzzle.Sittings.All.Index())
        {
            var slot = board.Places.SlotOf[at];
            foreach (var exam in slot == puzzle.Nowhere ? [] : sitting.Exams)
            {
                var shares = Enumerable.Range(sitting.FirstParty, sitting.EndParty - sitting.FirstParty)
                    .Where(party => puzzle.Sittings.Parties[party].Exam == exam)
                    .Select(party => new RoomShare(board.Occupancy.RoomOf(party), puzzle.Sittings.Parties[party].Seats))
                    .ToArray();
                var was = earlier.Placements[exam];
                var unchanged = was is not null && was.Rooms.Length == shares.Length && shares.All(was.Rooms.Contains);
                placements[exam] = new Placement(slot, unchanged ? was!.Rooms : shares) { Pinned = was?.Pinned == true };
            }
        }

        return new Timetable(placements);
    }

    public static int UnplacedExams(Board board) =>
        board.Puzzle.Sittings.Of.Count(sitting => sitting < 0 || !board.IsPlaced(sitting));
}
