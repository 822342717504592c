namespace ExamPlatform.Scoring.Tests;

public sealed class SeatingTests
{
    private static readonly Problem Shared = Sized(2, 1).WithRooms(3, 3);

    [Fact]
    public void Seats_are_numbered_across_the_exams_that_share_a_room()
    {
        Seated(new(0, 0, 1), new(1, 0, 2)).Keeps();
        Assert.Equal([1, 2], Seated(new(0, 0, 1), new(1, 0, 3)).Breaks("seats-unique").Students);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_seat_must_exist(int number) => Seated(new(0, 0, 1), new(1, 0, number)).Breaks("seats-unique");

    [Fact]
    public void Seats_go_to_the_candidates_one_each_in_the_exams_rooms()
    {
        Assert.Equal([1], Seated(new Seat(0, 0, 1)).Breaks("seats-match-shares", 2).Students);
        Seated(new(0, 0, 1), new(0, 0, 2)).Breaks("seats-match-shares", 2);
        Seated(new(0, 0, 1), new(2, 0, 2)).Breaks("seats-match-shares", 2);
        Seated(new(0, 0, 1), new(1, 1, 2)).Breaks("seats-match-shares", 2);
    }

    [Fact]
    public void Candidates_with_no_record_have_negative_keys()
    {
        var problem = Sized(1).WithRooms(3) with { Exams = [new("A") { OutsideCandidates = 2 }] };

        Evaluator.Score(problem, new([In(0, (0, 3))]) { Seats = [[new(-2, 0, 3), new(-1, 0, 2), new(0, 0, 1)]] }).Keeps();
    }

    [Theory]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(false, false, true)]
    public void An_accommodation_is_honoured_in_a_room_that_suits_it(bool alone, bool small, bool accessible)
    {
        var problem = Sized(3).With(new Settings { SmallRoomSeats = 2 })
            .Granting(2, new() { RoomAlone = alone, SmallRoom = small, AccessibleRoom = accessible });
        problem = problem with
        {
            Rooms = [new("Hall", 3), new("Quiet", 3) { Reserved = true, Accessible = true, Calendars = [] }],
        };

        ApartIn(1).Keeps();
        Assert.Equal([2], ApartIn(0).Breaks("accommodation").Students);
        problem.Score(In(0, (0, 2))).Keeps();

        Score ApartIn(int room) => Evaluator.Score(problem, new([new Placement(0, [new(0, 2), new(room, 1, Apart: true)])])
        {
            Seats = [[new(0, 0, 1), new(1, 0, 2), new(2, room, 3)]],
        });
    }

    [Fact]
    public void Extra_time_holds_only_the_room_that_the_student_is_seated_in()
    {
        var problem = Sized(2, 1).WithRooms(3, 3).Granting(0, new() { ExtraMinutes = 61 });

        FollowedIn(1).Keeps();
        FollowedIn(0).Breaks("room-overlap");

        Score FollowedIn(int room) => Evaluator.Score(problem, new([In(0, (0, 1), (1, 1)), In(1, (room, 1))])
        {
            Seats = [[new(0, 0, 1), new(1, 1, 1)], [new(2, room, 1)]],
        });
    }

    private static Score Seated(params Seat[] first) =>
        Evaluator.Score(Shared, new([In(0, (0, 2)), In(0, (0, 1))]) { Seats = [first, [new(2, 0, 3)]] });
}
