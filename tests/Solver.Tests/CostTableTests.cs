namespace ExamPlatform.Solver.Tests;

public sealed class CostTableTests
{
    private const int MostWeight = 1_000_000;

    /// <summary>Exam A meets every other exam in each kind of constraint, and they are all in one slot.</summary>
    [Theory]
    [InlineData(null)]
    [InlineData(MostWeight)]
    public void No_cell_overflows_when_thousands_of_constraints_at_their_greatest_weight_meet_in_it(int? weight)
    {
        var others = Enumerable.Range(1, 2500).ToArray();
        var problem = new Problem(
            [.. others.Prepend(A).Select(exam => new Exam($"E{exam}"))],
            Days(2),
            [],
            [.. others[1..].Select(exam => new Student(exam, [A, exam - 1, exam]))]).With(
            [
                new MostExams(2, 2) { Weight = weight },
                new MinimumGap(10_000) { Weight = weight },
                .. others.Select(exam => new Before(A, exam) { Weight = weight }),
            ]);
        var random = new SearchRandom(1);
        var start = StartingPoint.ForRepair(problem, At([.. problem.Exams.Select(_ => (int?)0)]), new());
        var state = Construction.AsBefore(new Instance(problem, start), random);

        state.MakeWeightsProhibitive(random);
        for (var round = 0; round < 12; round++)
        {
            Assert.False(state.IsFeasible(random, growth: 1));
            Assert.All(Enumerable.Range(0, problem.Slots.Length), slot => Assert.InRange(state.Table[A, slot], 1, int.MaxValue));
            Assert.True(state.Table[A, 0] > state.Table[A, 5]);
        }
    }

    [Fact]
    public void Ten_thousand_rules_of_one_kind_share_one_matrix()
    {
        var problem = new Problem([.. Enumerable.Range(0, 200).Select(exam => new Exam($"E{exam}"))], Days(5), [], []).With(
            [.. from first in Enumerable.Range(0, 100) from then in Enumerable.Range(100, 100) select new Before(first, then)]);

        var arcs = new Instance(problem, StartingPoint.ForSearch(problem, new())).Arcs.All;

        Assert.Equal((10_000, 1), (arcs.Length, arcs.DistinctBy(arc => arc.Broken).Count()));
    }

    /// <summary>Forty days make windows in three vectors.</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(2, 3)]
    [InlineData(3, 20)]
    public void The_table_gives_every_move_its_exact_cost_under_a_limit_on_a_students_days(int limit, int days)
    {
        var problem = Sitting("ABCDE", "ABCDE", "ABCF", "CDEF", "AF").With(new MostExams(limit, days) { Weight = 7 })
            .With(new Settings { Objective = Objective.Itc2007, ThreeInARow = ThreeInARow.Allowed }) with
        { Slots = Days(40) };
        var random = new SearchRandom(1);
        var state = Constructed(problem, random);
        for (var iteration = 0; iteration < 400; iteration++)
        {
            // The days in use drift through the calendar, so that exams stay near each other.
            var (group, to) = (random.Below(problem.Exams.Length), (iteration / 4) + random.Below(12));
            var change = new SlotChange(group, state.Slots.SlotOf[group], to);
            var expected = state.Total().Sum + state.Pairs.Delta(change, []);

            state.Apply(change);

            Assert.Equal(expected, state.Total().Sum);
            Assert.Equal(Evaluator.Score(problem, state.ToTimetable()).Raw, state.Total().Cost);
        }
    }
}
