using ExamPlatform.Samples;
using ExamPlatform.Scoring;
using ExamPlatform.Scoring.Tests;

namespace ExamPlatform.ExamDay.Tests;

/// <summary>UKM's size, with Law, 300 staff and accommodations for 2% of students.</summary>
public class GeneratedSampleTests
{
    private static readonly Problem Problem = Generator.Generate(new SampleOptions()).Problem;
    private static readonly Timetable Slotted = FirstFit.Place(Problem);
    private static readonly Timetable Roomed = RoomPlanner.Improve(Problem, Slotted, new() { Moves = 10_000 });
    private static readonly Timetable Planned = DayPlanner.Plan(Problem, Roomed, null);

    [Fact]
    public void It_reaches_exam_day_with_no_hard_rule_broken_and_duties_shared_fairly()
    {
        var score = Evaluator.Score(Problem, Planned);

        Assert.Empty(score.Breaches.Select(breach => breach.Message));
        Assert.Equal(Evaluator.Score(Problem, Slotted).Raw, score.Raw);
        Assert.Equal(75_857, Planned.Seats.Sum(seats => seats.Count(seat => seat.Student >= 0)));
        Assert.InRange(score.Concessions["invigilator-duties-spread"], 0, 1);
        Assert.InRange(score.Concessions["invigilator-minutes-spread"], 0, 240);
    }

    [Fact]
    public void With_an_eighth_of_the_staff_the_only_fault_is_the_shortage()
    {
        var problem = Problem with { Staff = [.. Problem.Staff[..37].Select(person => person with { CanBeChief = true })] };

        var score = Evaluator.Score(problem, DayPlanner.Plan(problem, Roomed, null));

        Assert.Equal(["invigilator-shortage"], score.Broken.Keys);
    }

    [Fact]
    public void Moving_one_exam_changes_no_other_seat_and_only_the_duties_that_its_rooms_gain_or_lose()
    {
        var index = ProblemIndex.Of(Problem);
        var (exam, moved) = (
            from candidate in Enumerable.Range(0, Problem.Exams.Length)
            where index.Headcount(candidate) is > 50 and < 100 && index.Headcount(candidate) == index.OwnRoomSeats(candidate)
            let slot = (Planned.Placements[candidate].Slot + 7) % Problem.Slots.Length
            let timetable = RoomPlanner.Move(Problem, Planned, candidate, slot, null)
            where Evaluator.Score(Problem, timetable).Feasible
            select (candidate, timetable)).First();

        var repaired = DayPlanner.Plan(Problem, moved, Planned);

        Assert.Empty(Evaluator.Score(Problem, repaired).Broken);
        Assert.All(Enumerable.Range(0, Problem.Exams.Length).Except([exam]), other =>
            Assert.True(Planned.Seats[other].SequenceEqual(repaired.Seats[other])));
        var (before, after) = (Staffing(Planned), Staffing(repaired));
        var gained = after.Sum(room => Math.Max(0, room.Value - before.GetValueOrDefault(room.Key)));
        Assert.NotEqual(0, gained);
        Assert.Equal(gained, repaired.Duties.Except(Planned.Duties).Count());
    }

    private static Dictionary<(int Slot, int Room), int> Staffing(Timetable timetable) =>
        timetable.Duties.CountBy(duty => (duty.Slot, duty.Room)).ToDictionary();
}
