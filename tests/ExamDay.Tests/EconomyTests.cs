namespace ExamPlatform.ExamDay.Tests;

/// <summary>After the paper's rules: the fewest invigilators, then rooms, then empty seats.</summary>
public class EconomyTests
{
    [Fact]
    public void Six_small_exams_share_the_hall_and_one_invigilator()
    {
        var sketch = new Sketch([new("Hall", 60), .. Enumerable.Range(1, 6).Select(number => new Room($"R{number}", 10))]);
        for (var room = 1; room <= 6; room++)
        {
            sketch.Exam(0, room, 8);
        }

        Assert.Equal((1, 1), RoomsAndDuties(sketch, sketch.Improve()));
    }

    [Fact]
    public void A_small_exam_leaves_the_arena_for_the_smallest_room_that_holds_it()
    {
        var sketch = new Sketch(new("Arena", 900), new("Seminar", 12), new("Office", 3), new("Class", 40));
        sketch.Exam(0, 0, 4);

        Assert.Equal([new RoomShare(1, 4)], sketch.Improve().Placements[0].Rooms);
    }

    [Fact]
    public void A_room_is_not_saved_at_the_price_of_a_penalty()
    {
        var sketch = new Sketch(new("Hall", 60) { Penalty = 1 }, new("A", 10), new("B", 10));
        sketch.Exam(0, 1, 8);
        sketch.Exam(0, 2, 8);

        Assert.Equal((2, 2), RoomsAndDuties(sketch, sketch.Improve()));
    }

    [Fact]
    public void Two_rooms_are_filled_so_that_they_need_the_fewest_invigilators()
    {
        var sketch = new Sketch(new("A", 70), new("B", 70));
        sketch.Exam(0, 0, 30);
        sketch.Exam(0, 0, 30);
        sketch.Exam(0, 1, 20);
        sketch.Exam(0, 1, 20);

        Assert.Equal((2, 2), RoomsAndDuties(sketch, sketch.Improve()));
    }

    [Theory]
    [InlineData(null, 2, 60, 1)]
    [InlineData(true, 1, 31, 30)]
    public void A_split_ends_in_the_smallest_room_or_else_is_even(bool? even, int secondRoom, int first, int second)
    {
        var sketch = new Sketch(new("A", 60), new("B", 50), new("C", 10)) { Settings = new() { EvenSplits = even } };
        sketch.Exam(0, [new(0, 60), new(1, 1)]);

        Assert.Equal([new(0, first), new RoomShare(secondRoom, second)], sketch.Improve().Placements[0].Rooms);
    }

    [Fact]
    public void An_even_split_gives_a_small_room_what_it_holds_and_the_others_the_rest()
    {
        var sketch = new Sketch(new("A", 50), new("B", 50), new("C", 10)) { Settings = new() { EvenSplits = true } };
        sketch.Exam(0, [new(0, 50), new(1, 50), new(2, 3)]);

        Assert.Equal([47, 46, 10], sketch.Improve().Placements[0].Rooms.Select(share => share.Seats));
    }

    [Fact]
    public void An_exam_moved_by_hand_joins_a_room_that_is_open_rather_than_keep_its_own()
    {
        var sketch = new Sketch(new("Hall", 60), new("Small", 10));
        sketch.Exam(3, 0, 20);
        var moved = sketch.Exam(0, 1, 8);

        Assert.Equal((1, 1), RoomsAndDuties(sketch, RoomPlanner.Move(sketch.Problem, sketch.Timetable, moved, 3, null)));
    }

    [Fact]
    public void Students_change_room_if_keeping_them_in_place_would_need_an_invigilator_too_many()
    {
        var sketch = new Sketch(new("A", 20), new("B", 20));
        var (first, second) = (sketch.Exam(0, 0, 15), sketch.Exam(0, 1, 15));
        var (third, fourth) = (sketch.Exam(1, 0, 5), sketch.Exam(1, 0, 5));
        sketch.InCommon(first, third, 1);
        sketch.InCommon(second, fourth, 1);
        sketch.Hire(1);
        sketch.Hire(1, person => person with { UnavailableSlots = [1] });

        var planned = sketch.Kept(DayPlanner.Plan(sketch.Problem, sketch.Improve(), null));

        Assert.Equal(1, sketch.Score(planned).Concessions["room-changes"]);
    }

    [Fact]
    public void Exams_do_not_share_a_room_if_their_lecturers_who_must_not_be_there_are_all_the_staff()
    {
        var sketch = new Sketch(new("Hall", 10), new("A", 4), new("B", 4))
        {
            Settings = new() { Invigilation = new() { OwnExam = OwnExam.MustNot } },
        };
        sketch.Hire(2);
        sketch.Edit(sketch.Exam(0, 0, 4), exam => exam with { Lecturers = ["T0"] });
        sketch.Edit(sketch.Exam(0, 0, 4), exam => exam with { Lecturers = ["T1"] });

        Assert.Equal((2, 2), RoomsAndDuties(sketch, sketch.Kept(DayPlanner.Plan(sketch.Problem, sketch.Improve(), null))));
    }

    [Fact]
    public void An_exam_does_not_share_a_room_with_one_that_outlasts_the_lecturer_who_must_be_there()
    {
        var sketch =
            new Sketch(new("A", 10), new("B", 10)) { Settings = new() { Invigilation = new() { OwnExam = OwnExam.Must } } };
        sketch.Hire(1, person => person with { Cutoffs = [new(Slot: 0, Minutes: 120)] });
        sketch.Hire(1);
        sketch.Edit(sketch.Exam(0, 0, 4), exam => exam with { Lecturers = ["T0"] });
        sketch.Enrol(sketch.Exam(0, 0, 4), new() { ExtraMinutes = 20 });

        var improved =
            RoomPlanner.Improve(sketch.Problem, RoomPlanner.Fit(sketch.Problem, sketch.Timetable), new(), CancellationToken.None);

        Assert.Equal((2, 2), RoomsAndDuties(sketch, sketch.Kept(DayPlanner.Plan(sketch.Problem, improved, null))));
    }

    [Fact]
    public void A_split_stays_uneven_if_an_even_one_would_need_an_invigilator_too_many()
    {
        var sketch = new Sketch(new("A", 100), new("B", 100)) { Settings = new() { EvenSplits = true } };
        sketch.Hire(3);
        sketch.Exam(0, [new(0, 100), new(1, 10)]);

        Assert.Equal((2, 3), RoomsAndDuties(sketch, sketch.Improve()));
    }

    private static (long Rooms, long Duties) RoomsAndDuties(Sketch sketch, Timetable timetable) =>
        (sketch.Score(timetable).Concessions["rooms-opened"], sketch.Score(timetable).Concessions["duties-needed"]);
}
