namespace ExamPlatform.ExamDay.Tests;

public class RosterTests
{
    private readonly Sketch sketch = new(new("A", 200), new("B", 200));

    [Fact]
    public void Without_staff_there_is_no_roster_and_no_shortage()
    {
        sketch.Exam(0, 0, 10);

        Assert.Empty(sketch.Kept(sketch.Plan()).Duties);
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(50, 1, 1)]
    [InlineData(51, 1, 2)]
    [InlineData(10, 3, 3)]
    public void A_room_is_staffed_by_its_headcount_under_one_chief(int students, int least, int duties)
    {
        sketch.Settings = new() { Invigilation = new() { LeastPerRoom = least } };
        sketch.Exam(0, 0, students);
        sketch.Hire(4, person => person with { CanBeChief = person.Code == "T3" });

        var planned = sketch.Kept(sketch.Plan());

        Assert.Equal(duties, planned.Duties.Length);
        Assert.Equal(3, Assert.Single(planned.Duties, duty => duty.Chief).Invigilator);
    }

    [Fact]
    public void Duties_are_handed_along_so_that_the_only_person_free_later_is_saved_for_it()
    {
        sketch.Settings = new() { Invigilation = new() { DutiesPerDay = 1 } };
        Array.ForEach([0, 1, 2], slot => sketch.Exam(slot, 0, 10));
        sketch.Hire(1, person => person with { UnavailableSlots = [1] });
        sketch.Hire(1, person => person with { UnavailableSlots = [2] });
        sketch.Hire(1, person => person with { UnavailableSlots = [0, 2] });

        Assert.Equal([1, 2, 0], sketch.Kept(sketch.Plan()).Duties.Select(duty => duty.Invigilator));
    }

    [Fact]
    public void A_shortage_is_reported_by_slot_and_leaves_no_room_unwatched()
    {
        sketch.Exam(0, 0, 10);
        sketch.Exam(4, 0, 150);
        sketch.Exam(4, 1, 100);
        sketch.Hire(3);

        var planned = sketch.Plan();
        var score = sketch.Score(planned);

        Assert.Equal(2, score.Broken["invigilator-shortage"]);
        Assert.Contains("S4", Assert.Single(score.Breaches).Message);
        Assert.Equal([0, 1], planned.Duties.Where(duty => duty is { Slot: 4, Chief: true }).Select(duty => duty.Room));
    }

    [Fact]
    public void A_room_is_watched_even_when_nobody_may_be_its_chief()
    {
        sketch.Exam(0, 0, 10);
        sketch.Hire(1, person => person with { CanBeChief = false });

        Assert.Equal(["chief-invigilator"], sketch.Score(sketch.Plan()).Broken.Keys);
    }

    [Theory]
    [InlineData(30, 2)]
    [InlineData(31, 1)]
    public void A_duty_lasts_until_extra_time_is_over(int extraMinutes, int duties)
    {
        sketch.Enrol(sketch.Exam(0, 0, 10), new() { ExtraMinutes = extraMinutes });
        sketch.Exam(1, 1, 10);
        sketch.Hire(1);

        Assert.Equal(duties, sketch.Plan().Duties.Length);
    }

    [Theory]
    [InlineData(null, 2)]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    public void A_persons_own_daily_limit_overrides_the_general_one(int? limit, int duties)
    {
        Array.ForEach([0, 1, 2], slot => sketch.Exam(slot, 0, 10));
        sketch.Hire(1, person => person with { DutiesPerDay = limit });

        Assert.Equal(duties, sketch.Plan().Duties.Length);
    }

    [Fact]
    public void Lecturers_who_must_are_in_the_room_even_with_no_load_and_beyond_the_number_needed()
    {
        sketch.Settings = new() { Invigilation = new() { OwnExam = OwnExam.Must } };
        sketch.Hire(2, person => person with { LoadPercent = 0, CanBeChief = false });
        sketch.Hire(1);
        Taught(sketch.Exam(0, 0, 5), "T0");
        Taught(sketch.Exam(0, 0, 5), "T1", "Visitor");
        sketch.Exam(3, 0, 5);

        Assert.Equal(
            [new(0, 0, 0, false), new(0, 0, 1, false), new(0, 0, 2, true), new(3, 0, 2, true)],
            sketch.Kept(sketch.Plan()).Duties);
    }

    [Fact]
    public void A_lecturer_of_two_exams_at_once_goes_to_the_one_that_has_no_other()
    {
        sketch.Settings = new() { Invigilation = new() { OwnExam = OwnExam.Must } };
        sketch.Hire(3);
        Taught(sketch.Exam(0, 0, 5), "T0", "T1");
        Taught(sketch.Exam(0, 1, 5), "T0");

        Assert.Equal([1, 0], sketch.Kept(sketch.Plan()).Duties.Select(duty => duty.Invigilator));
    }

    [Fact]
    public void Two_exams_at_once_with_one_lecturer_who_must_are_brought_into_one_room()
    {
        sketch.Settings = new() { Invigilation = new() { OwnExam = OwnExam.Must } };
        sketch.Hire(8);
        Taught(sketch.Exam(0, 0, 100), "T0");
        sketch.Exam(0, 0, 100);
        Taught(sketch.Exam(0, 1, 50), "T0");

        var planned = sketch.Kept(sketch.Plan());

        Assert.Equal(planned.RoomsOf(0), planned.RoomsOf(2));
    }

    [Fact]
    public void Lecturers_who_must_not_are_sent_to_another_room()
    {
        sketch.Settings = new() { Invigilation = new() { OwnExam = OwnExam.MustNot } };
        sketch.Hire(2);
        sketch.Exam(0, 0, 5);
        Taught(sketch.Exam(0, 1, 5), "T1");

        Assert.Equal([1, 0], sketch.Kept(sketch.Plan()).Duties.Select(duty => duty.Invigilator));
    }

    [Fact]
    public void Minutes_follow_each_persons_load()
    {
        Array.ForEach([0, 2, 3, 5, 6, 8], slot => sketch.Exam(slot, 0, 10));
        Array.ForEach([100, 50, 0], load => sketch.Hire(1, person => person with { LoadPercent = load }));

        Assert.Equal([4, 2, 0], Enumerable.Range(0, 3).Select(sketch.Kept(sketch.Plan()).DutiesOf));
    }

    [Fact]
    public void Long_and_short_duties_are_shared_so_that_minutes_come_out_even()
    {
        foreach (var (slot, minutes) in new[] { (0, 60), (2, 90), (3, 90), (5, 120) })
        {
            sketch.Edit(sketch.Exam(slot, 0, 10), exam => exam with { Minutes = minutes });
        }

        sketch.Hire(2);

        Assert.Equal(0, sketch.Score(sketch.Kept(sketch.Plan())).Concessions["invigilator-minutes-spread"]);
    }

    [Fact]
    public void When_someone_drops_out_of_a_slot_only_that_duty_changes()
    {
        Array.ForEach([0, 1, 2, 3, 4], slot => sketch.Exam(slot, 0, 120));
        sketch.Hire(7);
        var before = sketch.Plan();
        var lost = before.Duties.First(duty => duty is { Slot: 1, Chief: false });
        sketch.Staff[lost.Invigilator] = sketch.Staff[lost.Invigilator] with { UnavailableSlots = [1] };

        var after = sketch.Kept(sketch.Plan(before));

        Assert.Equal([lost], before.Duties.Except(after.Duties));
        Assert.Single(after.Duties.Except(before.Duties));
    }

    [Fact]
    public void A_room_that_needs_one_fewer_keeps_its_chief()
    {
        sketch.Exam(0, 0, 51);
        sketch.Hire(3, person => person with { CanBeChief = person.Code != "T0" });
        var before = sketch.Plan();
        sketch.Withdraw(0);

        Assert.Equal(before.Duties.Where(duty => duty.Chief), sketch.Kept(sketch.Plan(before)).Duties);
    }

    private void Taught(int exam, params string[] lecturers) => sketch.Edit(exam, was => was with { Lecturers = lecturers });
}
