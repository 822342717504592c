namespace ExamPlatform.Scoring.Tests;

public sealed class OfficeRuleTests
{
    private static readonly Problem ThreeExams =
        Sitting("ABC", "ABC", "B").WithRooms(9, 9).With(new Settings { ThreeInARow = ThreeInARow.Allowed });

    private static readonly Problem Strangers = Sized(2, 3, 2).WithRooms(9, 9);

    /// <summary>Each exam is in room 0.</summary>
    private static readonly Dictionary<string, (Problem Problem, Rule Kept, Rule Broken, int[] Slots, int Times)> Cases = new()
    {
        ["allowed-slots"] = (Strangers, new AllowedSlots([A, B], [0, 1]), new AllowedSlots([A, B, C], [1]), [0, 1, 2], 2),
        ["barred-slots"] = (Strangers, new BarredSlots([A, B], [2]), new BarredSlots([A, B, B], [1, 2]), [0, 1, 2], 1),
        ["early"] = (Strangers, new Early([A]), new Early([B, C]), [0, 1, 4], 5),
        ["front-load"] = (Strangers, new FrontLoad(1, 2), new FrontLoad(2, 2), [13, 12, 14], 1),
        ["allowed-rooms"] = (Strangers, new AllowedRooms([A], [0]), new AllowedRooms([A, B], [1]), [0, 1, 2], 2),
        ["barred-rooms"] = (Strangers, new BarredRooms([A], [1]), new BarredRooms([A, B], [0]), [0, 1, 2], 2),
        ["room-closure"] = (Strangers, new RoomClosure([0], [2]), new RoomClosure([0], [0, 2]), [0, 0, 1], 2),
        ["alone-in-room"] = (Strangers, new AloneInRoom([C]), new AloneInRoom([A, C]), [0, 0, 1], 1),
        ["same-slot"] = (Strangers, new SameSlot([A, B, A]), new SameSlot([A, B, C]), [0, 0, 1], 2),
        ["different-slots"] = (Strangers, new DifferentSlots([A, C]), new DifferentSlots([A, B, C]), [0, 0, 1], 1),
        ["same-day"] = (Strangers, new SameDay([A, B]), new SameDay([A, B, C]), [0, 2, 3], 2),
        ["before"] = (Strangers, new Before(A, C), new Before(A, B), [0, 0, 1], 1),
        ["immediately-before"] = (Strangers, new ImmediatelyBefore(A, B), new ImmediatelyBefore(B, C), [1, 2, 3], 1),
        ["spread-apart"] = (Strangers, new SpreadApart([A, C], 2), new SpreadApart([A, B, C], 2), [2, 3, 6], 2),
        ["most-exams"] = (ThreeExams, new MostExams(2, 1), new MostExams(1, 2), [0, 2, 3], 4),
        ["minimum-gap"] = (ThreeExams, new MinimumGap(60), new MinimumGap(61), [0, 1, 2], 4),
    };

    /// <summary>From the domain, so that a new kind of rule fails here until it has a case.</summary>
    public static TheoryData<string> Kinds =>
        [.. RuleTypes.Names.Values];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_hard_rule_is_kept_or_broken_and_says_where_it_was_written(string kind)
    {
        var (_, kept, broken, _, times) = Cases[kind];

        Under(kind, kept).Keeps();
        var breach = Under(kind, broken with { Source = "rules.csv row 7" }).Breaks(kind, times);
        Assert.EndsWith(" (rules.csv row 7).", breach.Message);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_weighted_rule_costs_its_weight_for_each_breach(string kind)
    {
        var (_, kept, broken, _, times) = Cases[kind];

        var score = Under(kind, broken with { Weight = 10 });

        score.Keeps();
        Assert.Equal(10 * times, score.Costs[kind]);
        Assert.Equal(10 * times, score.Raw - Under(kind, kept with { Weight = 10 }).Raw);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Unplaced_exams_breach_no_rule(string kind)
    {
        Cases[kind].Problem.With(Cases[kind].Broken).Score(new int?[3]).Breaks("unplaced", 3);
    }

    [Fact]
    public void Immediately_before_has_a_direction()
    {
        Sitting("A", "B").With(new ImmediatelyBefore(A, B)).Score(1, 0).Breaks("immediately-before");
    }

    [Fact]
    public void Extra_time_that_runs_into_a_closed_slot_breaks_the_closure_from_scoring_version_2_on()
    {
        var problem = Sized(1).WithRooms(5).With(new RoomClosure([0], [1]));
        var overrun = problem.Granting(0, new() { ExtraMinutes = 61 });

        problem.Granting(0, new() { ExtraMinutes = 60 }).Score(In(0, (0, 1))).Keeps();
        Assert.Equal(
            "A is in r0, which closes before the exam is over in slot s0.",
            overrun.Score(In(0, (0, 1))).Breaks("room-closure").Message);
        Evaluator.Score(overrun, new([In(0, (0, 1))]), ScoringVersion.First).Keeps();
    }

    [Fact]
    public void Students_with_the_same_crowded_days_are_named_in_one_breach()
    {
        var breach = Sitting("AB", "A", "AB").With(new MostExams(1, 1)).Score(0, 2).Breaks("most-exams", 2);

        Assert.Equal("Students who sit A and B have more than 1 exam in 1 day.", breach.Message);
        Assert.Equal([0, 2], breach.Students);
    }

    private static Score Under(string kind, Rule rule)
    {
        var (problem, _, _, slots, _) = Cases[kind];
        return problem.With(rule)
            .Score([.. slots.Select((slot, exam) => In(slot, (0, ProblemIndex.Of(problem).OwnRoomSeats(exam))))]);
    }
}
