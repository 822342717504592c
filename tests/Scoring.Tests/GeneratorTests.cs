using System.Text.Json;

namespace ExamPlatform.Scoring.Tests;

public sealed class GeneratorTests
{
    private static readonly Sample Ukm = Generator.Generate(new SampleOptions());

    [Theory]
    [InlineData(1, true, 818, 14_047, 75_857, 2_632)]
    [InlineData(1, false, 818, 14_047, 75_857, 2_632)]
    [InlineData(0.05, true, 41, 702, 3_793, 2_632)]
    [InlineData(10, true, 8_180, 140_470, 758_570, 26_320)]
    public void The_totals_are_exactly_the_papers_times_the_scale(
        double scale, bool law, int exams, int students, int enrolments, int seats)
    {
        var (problem, identities) = Generator.Generate(new SampleOptions { Seed = 7, Scale = scale, WithLaw = law });

        Assert.Equal((exams, students), (problem.Exams.Length, problem.Students.Length));
        Assert.Equal(enrolments, problem.Students.Sum(student => student.Exams.Length));
        Assert.Equal(seats, problem.Rooms.Where(room => !room.Reserved).Sum(room => room.Capacity));
        Assert.Equal(exams, problem.Students.SelectMany(student => student.Exams).Distinct().Count());
        Assert.Equal(exams, problem.Exams.DistinctBy(exam => exam.Code).Count());
        Assert.Equal(students, identities.DistinctBy(student => student.Id).Count());
        Assert.Equal(law, problem.Slots.Any(slot => slot.Calendar != ""));
        Assert.True(problem.Generated);
    }

    [Fact]
    public void The_main_calendar_is_the_papers()
    {
        var main = Array.FindAll(Ukm.Problem.Slots, slot => slot.Calendar == "");
        int[] week = [.. Enumerable.Range(1, 13), 15];

        Assert.Equal(
            new[] { 0, 21, 42 }.SelectMany(start => week.Select(index => start + index)), main.Select(slot => slot.Index));
        Assert.All(main, slot => Assert.Equal((slot.Index + 2) / 3, slot.Day));
        Assert.Equal(DayOfWeek.Monday, main[0].Start.Value.DayOfWeek);
    }

    [Fact]
    public void Law_has_one_room_and_some_students_sit_in_both_calendars()
    {
        var problem = Ukm.Problem;

        Assert.Equal("PSeni", Assert.Single(problem.Rooms, room => room.Calendars.Contains("Law")).Code);
        Assert.Contains(problem.Students, student => student.Exams.DistinctBy(exam => problem.Exams[exam].Calendar).Count() == 2);
    }

    [Fact]
    public void It_has_staff_accommodations_and_a_few_exams_larger_than_any_room()
    {
        var problem = Ukm.Problem;

        Assert.Equal((300, 281), (problem.Staff.Length, problem.Students.Count(student => student.Accommodation is not null)));
        Assert.InRange(Enumerable.Range(0, 818).Count(exam => ProblemIndex.Of(problem).Headcount(exam) > 850), 3, 8);
        Assert.Contains(Ukm.Students, student => student.Name.Any(letter => letter > 0x400));
    }

    [Fact]
    public void One_seed_gives_one_sample()
    {
        Assert.Equal(Text(1), Text(1));
        Assert.NotEqual(Text(1), Text(2));

        static string Text(ulong seed) =>
            JsonSerializer.Serialize(Generator.Generate(new SampleOptions { Seed = seed, Scale = 0.1 }));
    }

    [Fact]
    public void It_is_so_comfortably_feasible_that_first_fit_places_everything() =>
        Evaluator.Score(Ukm.Problem, FirstFit.Place(Ukm.Problem)).Keeps();

    [Theory]
    [InlineData(0)]
    [InlineData(31)]
    [InlineData(double.NaN)]
    public void An_absurd_scale_is_refused(double scale) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Generator.Generate(new SampleOptions { Scale = scale }));

    [Fact]
    public void Random_problems_use_every_kind_of_rule_both_hard_and_weighted()
    {
        var used = Enumerable.Range(0, 100).SelectMany(seed => RandomProblems.Make(seed).Rules);

        Assert.Equal(2 * OfficeRuleTests.Kinds.Count, used.DistinctBy(rule => (rule.GetType(), rule.Weight is null)).Count());
    }
}
