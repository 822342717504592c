namespace ExamPlatform.Scoring.Tests;

public sealed class CostTests
{
    [Theory]
    [InlineData(1, 2, 256, "back-to-back")]
    [InlineData(1, 3, 64, "later-same-day")]
    [InlineData(13, 15, 64, "later-same-day")]
    [InlineData(3, 4, 16, "next-day")]
    [InlineData(2, 4, 8, "next-day")]
    [InlineData(1, 4, 4, "next-day")]
    [InlineData(1, 5, 2, "next-day")]
    [InlineData(1, 6, 1, "next-day")]
    [InlineData(3, 7, 1, "two-days-apart")]
    [InlineData(3, 8, 1, "two-days-apart")]
    [InlineData(3, 9, 0, "two-days-apart")]
    [InlineData(15, 22, 0, "two-days-apart")]
    public void Each_cell_of_the_papers_table_is_charged_for_each_student(int first, int second, long weight, string kind)
    {
        Slot[] slots = [new("first", (first + 2) / 3, first), new("second", (second + 2) / 3, second)];
        var problem = Sitting("AB", "AB", "A") with { Slots = slots };

        var score = problem.Score(1, 0);

        Assert.Equal((2 * weight, 2 * weight), (score.Raw, score.Costs[kind]));
        Assert.Equal(2 * weight / 3.0, score.PerStudent);
    }

    [Fact]
    public void A_replaced_cell_changes_only_itself()
    {
        var problem = Sitting("AB").With(new Settings { GapWeights = [new(0, 1, 1000), new(3, 9, 7)] });

        Assert.Equal([1000, 64, 7], new[] { 1, 2, 9 }.Select(slot => problem.Score(0, slot).Raw));
    }

    [Fact]
    public void Carter_halves_the_cost_with_each_period()
    {
        var problem = Sitting("AB").With(new Settings { Objective = Objective.Carter });

        Assert.Equal([0, 16, 8, 4, 2, 1, 0], Enumerable.Range(0, 7).Select(slot => problem.Score(0, slot).Raw));
    }

    [Fact]
    public void Itc2007_has_seven_parts()
    {
        var problem = Sitting("AB", "AC", "D")
            .WithRooms(10, 10)
            .With(new FrontLoad(1, 99) { Weight = 11 })
            .With(new Settings
            {
                Objective = Objective.Itc2007,
                TwoInARow = 7,
                TwoInADay = 5,
                SpreadPeriods = 2,
                MixedDurations = 13,
            });
        problem = problem with
        {
            Exams = problem.Exams.Change(D, exam => exam with { Minutes = 60 }),
            Rooms = problem.Rooms.Change(1, room => room with { Penalty = 17 }),
            Slots = problem.Slots.Change(0, slot => slot with { Penalty = 19 }),
        };

        var score = problem.Score(In(0, (0, 2)), In(1, (1, 1)), In(2, (0, 1)), In(0, (0, 1)));

        Dictionary<string, long> expected = new()
        {
            ["two-in-a-row"] = 7,
            ["two-in-a-day"] = 5,
            ["period-spread"] = 2,
            ["mixed-durations"] = 13,
            ["front-load"] = 11,
            ["room-penalty"] = 17,
            ["period-penalty"] = 38,
        };
        Assert.Equal(expected, score.Costs);
    }

    [Fact]
    public void Lengths_are_mixed_in_a_room_by_any_slots_that_start_together()
    {
        var problem = Sized(1, 1).WithRooms(5).WithLaw().With(new Settings { MixedDurations = 13 });
        problem = problem with { Slots = problem.Slots.Change(2, law => law with { Start = problem.Slots[3].Start }) };

        Assert.Equal(13, problem.Score(In(3, (0, 1)), In(2, (0, 1))).Raw);
    }

    [Fact]
    public void A_clash_and_an_unplaced_exam_cost_nothing()
    {
        Assert.Equal(0, Sitting("ABC").Score(0, 0, null).Raw);
    }

    [Fact]
    public void Students_with_no_exam_are_not_counted()
    {
        Assert.Equal(1, Sitting("A", "").Score(0).Students);
    }

    [Fact]
    public void A_timetable_of_another_problem_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Sitting("AB").Score(0));
    }
}
