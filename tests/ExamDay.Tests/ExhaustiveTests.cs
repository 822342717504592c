using ExamPlatform.Scoring;

namespace ExamPlatform.ExamDay.Tests;

/// <summary>Cases small enough for every answer to be tried, so that the best is known.</summary>
public class ExhaustiveTests
{
    [Fact]
    public void The_search_finds_the_lowest_raw_cost_then_the_fewest_changes() => Assert.All(Enumerable.Range(1, 10), seed =>
    {
        var random = new Random(seed);
        var sketch = new Sketch(new("A", 12), new("B", 10) { Penalty = random.Next(2) }, new("C", 8))
        {
            Settings = new() { MixedDurations = random.Next(3), ThreeInARow = ThreeInARow.Allowed },
        };
        for (var exam = 0; exam < 6; exam++)
        {
            sketch.Edit(sketch.Exam(exam / 3, exam % 3, random.Next(4, 9)), was => was with { Minutes = 60 * random.Next(1, 3) });
        }

        for (var link = 0; link < 5; link++)
        {
            sketch.InCommon(random.Next(3), random.Next(3, 6), random.Next(1, 3));
        }

        var (problem, given) = (sketch.Problem, sketch.Timetable);
        var best = Choices(given.Placements.Length, options: 3)
            .Select(rooms => given.Placements.Zip(rooms, (was, room) => was with { Rooms = [was.Rooms[0] with { Room = room }] }))
            .Select(placements => Evaluator.Score(problem, new Timetable([.. placements])))
            .Where(score => score.Feasible)
            .Min(Costs);

        Assert.Equal(best, Costs(sketch.Score(sketch.Improve())));

        static (long, long) Costs(Score score) => (score.Raw, score.Concessions["room-changes"]);
    });

    [Fact]
    public void The_roster_fills_as_many_places_as_any_roster_could() => Assert.All(Enumerable.Range(1, 40), seed =>
    {
        var random = new Random(seed);
        var sketch = new Sketch(new Room("A", 200));
        int[] needed = [random.Next(1, 4), random.Next(1, 4), random.Next(1, 4)];
        for (var slot = 0; slot < needed.Length; slot++)
        {
            sketch.Exam(slot, 0, (50 * needed[slot]) - 49);
        }

        sketch.Hire(4, person => person with { DutiesPerDay = random.Next(1, 3), UnavailableSlots = [random.Next(4)] });

        // Each person's choice is a set of slots, as bits.
        var most = Choices(sketch.Staff.Count, options: 8)
            .Where(sets => sketch.Staff.Zip(sets).All(pick =>
                int.PopCount(pick.Second) <= pick.First.DutiesPerDay && !Has(pick.Second, pick.First.UnavailableSlots[0])))
            .Max(sets => needed.Select((places, slot) => Math.Min(places, sets.Count(set => Has(set, slot)))).Sum());

        Assert.Equal(most, sketch.Plan().Duties.Length);

        static bool Has(int set, int slot) => (set & (1 << slot)) != 0;
    });

    private static IEnumerable<int[]> Choices(int count, int options) => count == 0
        ? [[]]
        : Choices(count - 1, options).SelectMany(_ => Enumerable.Range(0, options), (rest, choice) => (int[])[.. rest, choice]);
}
