using ExamPlatform.Samples;
using ExamPlatform.Scoring;

namespace ExamPlatform.ExamDay.Tests;

public class RandomProblemTests
{
    private const int Seeds = 100;

    /// <summary>What a plan may leave wanting when rooms or staff run out. No other rule may be broken.</summary>
    private static readonly string[] Shortages =
        ["unplaced", "accommodation", "seats-match-shares", "invigilator-shortage", "chief-invigilator", "own-exam"];

    private static readonly (int Seed, Problem Problem, Timetable Timetable)[] Cases =
    [
        .. from seed in Enumerable.Range(1, Seeds)
           let problem = RandomProblems.Make(seed)
           where problem.Rooms.Length > 0
           select (seed, problem, Scatter(problem, new Random(seed))),
    ];

    [Fact]
    public void Improving_breaks_no_rule_moves_no_slot_or_pin_and_is_never_worse()
    {
        var gains = 0;
        Assert.All(Cases, given =>
        {
            var improved = Improve(given.Problem, given.Timetable);
            var (before, after) = (Evaluator.Score(given.Problem, given.Timetable), Evaluator.Score(given.Problem, improved));

            Assert.Equal(before.Broken, after.Broken);
            Assert.True(after.RoomCosts().CompareTo(before.RoomCosts()) <= 0);
            AssertSlotsAndPinsStay(given.Timetable, improved);
            gains += after.Raw < before.Raw ? 1 : 0;
        });
        Assert.InRange(gains, Seeds / 5, Seeds);
    }

    [Fact]
    public void A_seed_and_a_number_of_moves_reproduce_a_plan() => Assert.All(Cases[..30], given =>
    {
        var plans = Enumerable.Range(0, 2)
            .Select(_ => DayPlanner.Plan(given.Problem, Improve(given.Problem, given.Timetable), null)).ToArray();

        AssertSame(plans[0], plans[1]);
    });

    [Fact]
    public void A_day_plan_breaks_no_rule_but_by_shortage_and_leaves_the_raw_cost_alone()
    {
        var complete = 0;
        Assert.All(Cases, given =>
        {
            var planned = DayPlanner.Plan(given.Problem, given.Timetable, null);
            var (before, after) = (Evaluator.Score(given.Problem, given.Timetable), Evaluator.Score(given.Problem, planned));

            Assert.Empty(after.Broken.Keys.Except(Shortages));
            Assert.DoesNotContain(after.Costs.Except(before.Costs), cost => cost.Key != "room-closure");
            AssertSlotsAndPinsStay(given.Timetable, planned);
            complete += after.Broken.Keys.All(rule => rule == "unplaced") ? 1 : 0;
        });
        Assert.InRange(complete, Cases.Length * 9 / 10, Cases.Length);
    }

    [Fact]
    public void Planning_again_with_nothing_changed_changes_nothing() => Assert.All(Cases, given =>
    {
        var planned = DayPlanner.Plan(given.Problem, given.Timetable, null);

        AssertSame(planned, DayPlanner.Plan(given.Problem, planned, planned));
    });

    [Fact]
    public void Staff_of_equal_load_and_availability_differ_by_at_most_one_duty() => Assert.All(Cases, given =>
    {
        var invigilation = given.Problem.Settings.Invigilation with { OwnExam = OwnExam.May };
        var problem = given.Problem with
        {
            Staff = [.. given.Problem.Staff.Select(person => person with { CanBeChief = true })],
            Settings = given.Problem.Settings with { Invigilation = invigilation },
        };

        var score = Evaluator.Score(problem, DayPlanner.Plan(problem, given.Timetable, null));

        Assert.InRange(score.Concessions.GetValueOrDefault("invigilator-duties-spread"), 0, 1);
    });

    private static Timetable Improve(Problem problem, Timetable timetable) =>
        RoomPlanner.Improve(problem, timetable, new RoomOptions { Moves = 1500, Seed = 7 });

    /// <summary>Exams in any slots and rooms that break no rule, with no regard for cost. Some stay unplaced.</summary>
    private static Timetable Scatter(Problem problem, Random random)
    {
        var timetable = Timetable.Empty(problem);
        for (var exam = 0; exam < problem.Exams.Length; exam++)
        {
            for (var tried = 0; tried < 8 && timetable.Placements[exam] is null; tried++)
            {
                int[] rooms = tried < 5 ? [random.Next(problem.Rooms.Length), random.Next(problem.Rooms.Length)] : null;
                var slot = random.Next(Math.Min(6 + tried, problem.Slots.Length));
                var moved = RoomPlanner.Move(problem, timetable, exam, slot, rooms);
                if (Evaluator.Score(problem, moved).Broken.Keys.All(rule => rule == "unplaced"))
                {
                    timetable = moved.With(exam, moved.Placements[exam] with { Pinned = random.Next(8) == 0 });
                }
            }
        }

        return timetable;
    }

    private static void AssertSlotsAndPinsStay(Timetable before, Timetable after)
    {
        foreach (var (was, now) in before.Placements.Zip(after.Placements))
        {
            Assert.Equal((was?.Slot, was?.Pinned), (now?.Slot, now?.Pinned));
            Assert.True(was?.Pinned != true || was.OwnRooms().SequenceEqual(now.OwnRooms()));
        }
    }

    private static void AssertSame(Timetable expected, Timetable actual)
    {
        Assert.Equal(expected.Placements, actual.Placements);
        Assert.Equal(expected.Seats, actual.Seats);
        Assert.Equal(expected.Duties, actual.Duties);
    }
}
