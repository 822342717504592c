namespace ExamPlatform.Samples;

/// <summary>A few rules of any kind for a random problem. The hard ones are mild, so that most problems stay feasible.</summary>
internal static class RandomRules
{
    /// <summary>
    /// Each line draws from random numbers of its own, so a line added at the end changes no other line's rules.
    /// </summary>
    /// <param name="percentWeighted">The others are hard.</param>
    public static Rule[] For(Problem problem, ulong seed, int percentWeighted = 60)
    {
        var (slots, rooms, dated) = (problem.Slots.Length, problem.Rooms.Length, problem.Slots[0].Start is not null);
        var random = new SampleRandom(seed);
        Func<Rule?>[] kinds =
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
            () => dated ? new MinimumGap(random.Pick([30, 90, 240])) : null,
            () => rooms > 0 ? new AllowedRooms(Exams(2), [.. random.Some(2, rooms).Union([0]).Order()]) : null,
            () => rooms > 0 ? new BarredRooms(Exams(2), random.Some(1, rooms)) : null,
            () => rooms > 0 ? new RoomClosure(random.Some(2, rooms), random.Some(4, slots)) : null,
            () => rooms > 0 ? new AloneInRoom(Exams(2)) : null,
            () => rooms > 0 && dated ? new RoomClosure(random.Some(2, rooms), []) { Cutoffs = Cutoffs(problem, random) } : null,
        ];

        List<Rule> rules = [];
        var seeds = new SampleRandom(seed);
        foreach (var kind in kinds)
        {
            random = new SampleRandom(seeds.Next());
            while (random.Chance(19) && kind() is { } rule)
            {
                rules.Add(
                    rule with
                    {
                        Weight = random.Chance(percentWeighted)
                        ? random.Between(1, 50)
                        : null,
                        Source = $"rule {rules.Count + 1}"
                    });
            }
        }

        return [.. rules];

        int[] Exams(int count) => random.Some(count, problem.Exams.Length);

        Rule Ordered(Func<int, int, Rule> make)
        {
            var pair = random.Shuffled(Exams(2));
            return make(pair[0], pair[1]);
        }
    }

    /// <summary>Times soon after the ends of some slots, which only extra time reaches.</summary>
    public static Cutoff[] Cutoffs(Problem problem, SampleRandom random) => Array.ConvertAll(
        random.Some(problem.Slots.Length / 2, problem.Slots.Length),
        slot => new Cutoff(slot, problem.Slots[slot].Minutes + random.Between(0, 50)));
}
