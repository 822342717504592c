namespace ExamPlatform.Scoring;

/// <summary>Each candidate has one seat, nobody else has any, and each room has as many as the exam's share of it.</summary>
internal sealed class SeatsMatchShares() : Check("seats-match-shares")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        layout.Placed().SelectMany(exam => Candidates(layout, exam).Concat(Rooms(layout, exam)));

    private static IEnumerable<FoundBreach> Candidates(Layout layout, int exam)
    {
        var enrolled = layout.Index.Enrolled(exam);
        var unrecorded = layout.Index.Headcount(exam) - enrolled.Length;
        int[] expected = [.. Enumerable.Range(-unrecorded, unrecorded), .. enrolled.Select(student => student.Key)];
        var seated = Array.ConvertAll(layout.Seats(exam), seat => seat.Student);
        if (seated.SequenceEqual(expected))
        {
            yield break;
        }

        var twice = seated.CountBy(key => key).Where(seats => seats.Value > 1).Select(seats => seats.Key);
        (int[] Keys, string Fault)[] faults =
        [
            ([.. expected.Except(seated)], "no seat"),
            ([.. seated.Except(expected)], "a seat but no enrolment"),
            ([.. twice], "more than one seat"),
        ];
        foreach (var (keys, fault) in faults.Where(found => found.Keys.Length > 0))
        {
            yield return new([exam], $"{layout.Code(exam)} has {Phrases.Count(keys.Length, "candidate")} with {fault}")
            {
                Count = keys.Length,
                Students = Array.FindAll(keys, key => key >= 0),
            };
        }
    }

    private static IEnumerable<FoundBreach> Rooms(Layout layout, int exam)
    {
        var seats = layout.Seats(exam).CountBy(seat => seat.Room).ToDictionary();
        return
            from room in seats.Keys.Union(layout.Shares(exam).Select(share => share.Room))
            let share = layout.Shares(exam).Where(share => share.Room == room).Sum(share => share.Seats)
            let taken = seats.GetValueOrDefault(room)
            where taken != share
            select new FoundBreach(
                [exam], $"{layout.Code(exam)} seats {taken} in {layout.RoomCode(room)}, where its share is {share}");
    }
}

/// <summary>A breach is a seat number that the room does not have, or that is given to a second candidate.</summary>
internal sealed class SeatsUnique() : Check("seats-unique")
{
    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var holders = new Dictionary<(int Room, int Number), (int Exam, int Student)>();
        foreach (var together in layout.Placed().GroupBy(layout.StartOf))
        {
            holders.Clear();
            foreach (var exam in together)
            {
                foreach (var seat in layout.Seats(exam))
                {
                    if (seat.Number < 1 || seat.Number > layout.Problem.Rooms[seat.Room].Capacity)
                    {
                        yield return Describe(layout, seat, "does not exist", (exam, seat.Student));
                    }
                    else if (!holders.TryAdd((seat.Room, seat.Number), (exam, seat.Student)))
                    {
                        var first = holders[(seat.Room, seat.Number)];
                        yield return Describe(layout, seat, "is given twice", first, (exam, seat.Student));
                    }
                }
            }
        }
    }

    private static FoundBreach Describe(Layout layout, Seat seat, string fault, params (int Exam, int Student)[] holders)
    {
        int[] exams = [.. holders.Select(holder => holder.Exam).Distinct()];
        return new(exams, $"Seat {seat.Number} in {layout.RoomCode(seat.Room)} for {layout.Codes(exams)} {fault}")
        {
            Students = [.. holders.Select(holder => holder.Student).Where(key => key >= 0)],
        };
    }
}
