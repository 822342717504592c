namespace ExamPlatform.ExamDay;

/// <summary>Whoever is in the same room as before keeps their number. The others take the lowest free, exam by exam.</summary>
internal static class SeatNumbers
{
    public static Seat[][] GiveOut(RoomPlan plan, SeatingChart[] charts)
    {
        var index = ProblemIndex.Of(plan.Problem);
        var byStart = plan.OwnRooms.OfType<Booking>().GroupBy(own => index.StartOf(own.Slot), own => charts[own.Exam]);
        foreach (var together in byStart)
        {
            var rooms = Array.ConvertAll(plan.Problem.Rooms, room => new RoomSeats(room.Capacity));
            foreach (var chart in together)
            {
                KeepEarlierNumbers(chart, rooms);
            }

            foreach (var chart in together)
            {
                NumberTheRest(chart, rooms);
            }
        }

        return Array.ConvertAll(charts, chart =>
            Array.TrueForAll(chart.Seats, IsGiven) ? chart.Seats : Array.FindAll(chart.Seats, IsGiven));
    }

    private static bool IsGiven(Seat seat) => seat.Room != SeatingChart.Nowhere;

    private static void KeepEarlierNumbers(SeatingChart chart, RoomSeats[] rooms)
    {
        for (var line = 0; line < chart.Seats.Length; line++)
        {
            var before = chart.Before[line];
            if (IsGiven(before) && before.Room == chart.Seats[line].Room && rooms[before.Room].Take(before.Number))
            {
                chart.Seats[line] = before;
            }
        }
    }

    private static void NumberTheRest(SeatingChart chart, RoomSeats[] rooms)
    {
        for (var position = 0; position < chart.Seats.Length; position++)
        {
            ref var seat = ref chart.Seats[chart.AtDoor(position)];
            if (IsGiven(seat) && seat.Number == 0)
            {
                seat = seat with { Number = rooms[seat.Room].TakeNext() };
            }
        }
    }

    private sealed class RoomSeats(int capacity)
    {
        private readonly HashSet<int> kept = [];
        private int last;

        public bool Take(int number) => number >= 1 && number <= capacity && kept.Add(number);

        public int TakeNext()
        {
            do
            {
                last++;
            }
            while (kept.Contains(last));
            return last;
        }
    }
}
