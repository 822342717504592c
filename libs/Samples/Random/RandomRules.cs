namespace ExamPlatform.Samples;

/// <summary>A few rules of any kind for a random problem. The hard ones are mild, so that most problems stay feasible.</summary>
internal static class RandomRules
{
    public static Rule[] For(Problem problem, Dice dice)
    {
        var (slots, rooms) = (problem.Slots.Length, problem.Rooms.Length);
        List<Func<Rule>> kinds =
        [
            () => new AllowedSlots(Exams(2), dice.Some(slots / 2, slots)),
            () => new BarredSlots(Exams(3), dice.Some(slots / 3, slots)),
            () => new Early(Exams(1)),
            () => new FrontLoad(dice.Between(1, 4), dice.Between(1, 6)),
            () => new SameSlot(Exams(2)),
            () => new DifferentSlots(Exams(3)),
            () => new SameDay(Exams(2)),
            () => Ordered((first, then) => new Before(first, then)),
            () => Ordered((first, then) => new ImmediatelyBefore(first, then)),
            () => new SpreadApart(Exams(dice.Between(2, 3)), dice.Between(1, 3)),
            () => dice.Pick<Rule>([new MostExams(1, 1), new MostExams(2, 1), new MostExams(2, 2), new MostExams(3, 3)]),
        ];
        if (problem.Slots[0].Start is not null)
        {
            kinds.Add(() => new MinimumGap(dice.Pick([30, 90, 240])));
        }

        if (rooms > 0)
        {
            kinds.Add(() => new AllowedRooms(Exams(2), [.. dice.Some(2, rooms).Union([0]).Order()]));
            kinds.Add(() => new BarredRooms(Exams(2), dice.Some(1, rooms)));
            kinds.Add(() => new RoomClosure(dice.Some(2, rooms), dice.Some(4, slots)));
            kinds.Add(() => new AloneInRoom(Exams(2)));
        }

        return
        [
            .. Enumerable.Range(1, dice.Between(0, 7)).Select(row => dice.Pick(kinds)() with
            {
                Weight = dice.Chance(60) ? dice.Between(1, 50) : null,
                Source = $"rule {row}",
            }),
        ];

        int[] Exams(int count) => dice.Some(count, problem.Exams.Length);

        Rule Ordered(Func<int, int, Rule> make)
        {
            var pair = dice.Shuffled(Exams(2));
            return make(pair[0], pair[1]);
        }
    }
}
