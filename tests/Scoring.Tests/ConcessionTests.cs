namespace ExamPlatform.Scoring.Tests;

public sealed class ConcessionTests
{
    private static readonly Room[] Rooms =
        [new("Hall", 10), new("Big", 6) { Group = "East" }, new("Small", 4) { Group = "East" }, new("Annex", 4)];

    [Fact]
    public void An_exam_in_one_room_concedes_nothing() => Assert.Empty(Conceded(8, (0, 8)));

    [Fact]
    public void A_split_is_needless_when_the_largest_room_would_do() =>
        Assert.Equal(["splits", "needless-splits"], Conceded(8, (1, 6), (2, 2)));

    [Fact]
    public void Only_an_exam_larger_than_the_largest_room_spans_groups_freely()
    {
        Assert.Equal(["splits"], Conceded(11, (0, 10), (1, 1)));
        Assert.Equal(["splits", "needless-splits", "splits-across-groups"], Conceded(10, (1, 6), (3, 4)));
    }

    [Fact]
    public void Rooms_with_no_group_are_not_one_group() => Assert.Contains("splits-across-groups", Conceded(10, (0, 6), (3, 4)));

    [Fact]
    public void The_larger_room_is_to_be_filled_first() =>
        Assert.Equal(["splits", "splits-not-largest-first"], Conceded(11, (0, 9), (1, 2)));

    [Fact]
    public void Without_seats_students_change_room_when_consecutive_exams_have_none_in_common()
    {
        var problem = Sitting("AB", "AB").WithRooms(5, 5);

        Assert.Equal(2, problem.Score(In(0, (0, 2)), In(1, (1, 2))).Concessions["room-changes"]);
        Assert.Equal(0, problem.Score(In(0, (0, 2)), In(1, (0, 1), (1, 1))).Concessions["room-changes"]);
        Assert.Equal(0, problem.Score(In(2, (0, 2)), In(3, (1, 2))).Concessions["room-changes"]);
    }

    [Fact]
    public void With_seats_room_changes_are_counted_student_by_student()
    {
        var timetable = new Timetable([In(0, (0, 2)), In(1, (0, 1), (1, 1))])
        {
            Seats = [[new(0, 0, 1), new(1, 0, 2)], [new(0, 0, 1), new(1, 1, 1)]],
        };

        Assert.Equal(1, Evaluator.Score(Sitting("AB", "AB").WithRooms(5, 5), timetable).Concessions["room-changes"]);
    }

    private static IEnumerable<string> Conceded(int size, params (int Room, int Seats)[] shares) =>
        (Sized(size) with { Rooms = Rooms }).Score(In(0, shares))
            .Concessions.Where(made => made.Value > 0).Select(made => made.Key).Except(["rooms-opened", "duties-needed"]);
}
