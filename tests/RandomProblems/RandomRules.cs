namespace ExamPlatform.Samples;

/// <summary>A few rules of any kind for a random problem. The hard ones are mild, so that most problems stay feasible.</summary>
internal static class RandomRules
{
    public static Rule[] For(Problem problem, SampleRandom random)
    {
        var (slots, rooms) = (problem.Slots.Length, problem.Rooms.Length);
        List<Func<Rule>> kinds =
        [
            () => new AllowedSlots(Exams(2), random.Some(slots / 2, slots)),
            () => new BarredSlots(Exams(3), random.Some(slots / 3, slots)),
            () => new Early(Exams(1)),
            () => new FrontLoad(random.Between(1, 4), random.Between(1, 6)),
            () => new SameSlot(Exams(2)),
            () => new DifferentSlots(Exams(3)),
            () => new SameDay(Exams(2)),
            () => Ordered((first, then) => new Before(first, then)),
            () => Ordered((first, then) => new ImmediatelyBefore(first, then)),
            () => new SpreadApart(Exams(random.Between(2, 3)), random.Between(1, 3)),
            () => random.Pick<Rule>([new MostExams(1, 1), new MostExams(2, 1), new MostExams(2, 2), new MostExams(3, 3)]),
        ];
        if (problem.Slots[0].Start is not null)
        {
            kinds.Add(() => new MinimumGap(random.Pick([30, 90, 240])));
        }

        if (rooms > 0)
        {
            kinds.Add(() => new AllowedRooms(Exams(2), [.. random.Some(2, rooms).Union([0]).Order()]));
            kinds.Add(() => new BarredRooms(Exams(2), random.Some(1, rooms)));
            kinds.Add(() => new RoomClosure(random.Some(2, rooms), random.Some(4, slots)));
            kinds.Add(() => new AloneInRoom(Exams(2)));
        }

        return
        [
            .. Enumerable.Range(1, random.Between(0, 7)).Select(row => random.Pick(kinds)() with
            {
                Weight = random.Chance(60) ? random.Between(1, 50) : null,
                Source = $"rule {row}",
            }),
        ];

        int[] Exams(int count) => random.Some(count, problem.Exams.Length);

        Rule Ordered(Func<int, int, Rule> make)
        {
            var pair = random.Shuffled(Exams(2));
            return make(pair[0], pair[1]);
        }
    }
}
