using ExamPlatform.ExamDay.Allocation;
using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>Rooms for the students who need to be alone, in a small room or in an accessible one.</summary>
internal sealed class ApartSeating(RoomPlan plan, SeatingChart[] charts)
{
    private const int TriesPerRoom = 6;
    private const int MostTries = 120;

    private readonly RoomBook book = plan.Book;
    private readonly ApartRoomFinder finder = new(plan);
    private readonly RoomFinder hallFinder = new(plan.Book);
    private readonly Random random = new(1);

    /// <summary>Needs for which no room could be freed. Trying again for each student who has them would only take time.</summary>
    private readonly HashSet<(int Slot, int Crowd, bool Access, int Minutes)> hopeless = [];

    public void SeatEveryone()
    {
        var students = Students().OrderBy(student => (!student.Party.NeedsAccess, student.Party.Crowd)).ToList();
        foreach (var (party, line) in students)
        {
            var room = charts[party.Exam].Before[line].Room;
            if (room != SeatingChart.Nowhere && book.Space(party, room) > 0 && finder.Price(party, room) == 0)
            {
                book.Put(party, party.AllIn(room));
            }
        }

        foreach (var (party, _) in students.Where(student => student.Party.Shares.Length == 0))
        {
            book.Put(party, finder.Best(party) ?? []);
            if (party.Shares.Length == 0)
            {
                FreeARoom(party);
            }

            book.Commit();
        }

        // These come last, because a price that has been paid would let a later reshuffle hide another change in the raw cost.
        foreach (var (party, _) in students.Where(student => student.Party.Shares.Length == 0))
        {
            book.Put(party, finder.Best(party, evenIfClosed: true) ?? []);
        }

        foreach (var (party, line) in students)
        {
            var seated = party.Shares.Length > 0 ? party : Anywhere(party);
            plan.SeatedApart.Add(seated);
            charts[party.Exam].Send(line, seated.Shares is [var share] ? share.Room : SeatingChart.Nowhere);
        }
    }

    private IEnumerable<(Party Party, int Line)> Students()
    {
        var roll = Roll.Of(plan.Problem);
        foreach (var hall in plan.Halls.OfType<Party>().Where(hall => hall.Seats < roll.Headcount(hall.Exam)))
        {
            var chart = charts[hall.Exam];
            for (var line = 0; line < chart.Seats.Length; line++)
            {
                if (chart.Granted(line) is { } granted && granted.SeatedApart())
                {
                    yield return (new Party(hall.Exam, hall.Slot, 1)
                    {
                        Apart = true,
                        Minutes = granted.Lengthen(hall.Length),
                        Crowd = granted.RoomAlone ? 1 : granted.SmallRoom ? plan.Problem.Settings.SmallRoomSeats : int.MaxValue,
                        NeedsAccess = granted.AccessibleRoom,
                    }, line);
                }
            }
        }
    }

    /// <summary>Of the reshuffles that seat the student at the same raw cost, takes the one that gives least away.</summary>
    private void FreeARoom(Party student)
    {
        var need = (student.Slot, student.Crowd, student.NeedsAccess, student.Minutes);
        if (hopeless.Contains(need))
        {
            return;
        }

        int[] rooms = [.. Enumerable.Range(0, plan.Problem.Rooms.Length)
            .Where(room => book.Terms.Permit(student, room)).OrderBy(room => book.At(student.Slot, room).People)];
        var reshuffle = new Reshuffle(book, random, party => party.Apart ? finder.Best(party) : hallFinder.Best(party, true));
        var (mark, before) = (book.Mark, book.Cost);
        (RoomCost Rise, int People, (Party Party, RoomShare[] Shares)[] Moves)? best = null;
        for (var tried = 0; tried < Math.Min(MostTries, rooms.Length * TriesPerRoom); tried++)
        {
            var round = tried / rooms.Length;
            if (tried % rooms.Length == 0 && best?.Rise.Leading <= 0)
            {
                break;
            }

            reshuffle.Begin();
            if (reshuffle.Claim(student, rooms[tried % rooms.Length]) && reshuffle.Settle(round) && book.Cost.Raw == before.Raw)
            {
                var moves = book.ChangedSince(mark).Select(party => (Party: party, party.Shares)).ToArray();
                var (rise, people) = (book.Cost - before, moves.Sum(move => move.Party.Seats));
                if (best is not { } held || rise < held.Rise || (rise == held.Rise && people < held.People))
                {
                    best = (rise, people, moves);
                }
            }

            book.UndoTo(mark);
        }

        if (best is not { Moves: var chosen })
        {
            hopeless.Add(need);
            return;
        }

        Array.ForEach(chosen, move => book.Lift(move.Party));
        Array.ForEach(chosen, move => book.Put(move.Party, move.Shares));
    }

    /// <summary>A student whom no room suits still gets a seat, if one is free that takes nothing from anyone else.</summary>
    private Party Anywhere(Party student)
    {
        var unsuited = new Party(student.Exam, student.Slot, 1) { Apart = true, Minutes = student.Minutes };
        book.Put(unsuited, finder.Best(unsuited) ?? []);
        return unsuited;
    }
}
