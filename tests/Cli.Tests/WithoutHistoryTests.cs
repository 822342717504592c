namespace ExamPlatform.Cli.Tests;

public sealed class WithoutHistoryTests : DeskTest
{
    private const string Quickly = "--no-history --moves 20000 --threads 1";

    [Theory]
    [InlineData("tiny", "timetable.csv")]
    [InlineData("tiny-ukm/tiny.stu", "timetable.csv")]
    [InlineData("carter.stu --periods 6", "solution.sol")]
    [InlineData("itc.exam", "solution.sln")]
    public async Task Checking_what_a_solve_wrote_prints_its_summary(string input, string solution)
    {
        Desk.Write("carter.stu", "0001 0002\n0002 0003\n0001 0003\n");
        Desk.Write("itc.exam", """
            [Exams:2]
            60, 1, 2
            60, 2, 3
            [Periods:2]
            15:04:2027, 09:30:00, 120, 0
            15:04:2027, 14:00:00, 120, 0
            [Rooms:1]
            10, 0
            [PeriodHardConstraints]
            [RoomHardConstraints]
            [InstitutionalWeightings]
            TWOINAROW, 7
            TWOINADAY, 5
            PERIODSPREAD, 1
            NONMIXEDDURATIONS,10
            FRONTLOAD,1,1,5
            """);

        var solved = await ExamsAsync($"solve {input} {Quickly} --out out --json");
        var checking = await ExamsAsync($"check {input} out/{solution} --json");

        Assert.Equal(Desk.Read("out/summary.json"), checking.Output);
        Assert.True((bool)solved.Json["feasible"]);
        Assert.Equal((long)solved.Json["raw"], (long)checking.Json["raw"]);
        Assert.Equal((long)solved.Json["raw"], (double)solved.Json["perStudent"] * (int)solved.Json["studentCount"], 6);
        Assert.Contains("evaluation", solved.Errors);
        Assert.False(Directory.Exists(Desk.PathOf("store")));
    }

    [Fact]
    public async Task A_seed_and_a_number_of_moves_reproduce_a_timetable_exactly()
    {
        await ExamsAsync("generate sample --scale 0.1");

        foreach (var (folder, seed) in new[] { ("first", 7), ("again", 7), ("other", 8) })
        {
            var run = await ExamsAsync($"solve sample --no-history --moves 100000 --threads 2 --seed {seed} --out {folder}");
            Assert.Contains("The data is generated", run.Output);
        }

        Assert.Equal(Desk.Read("first/timetable.csv"), Desk.Read("again/timetable.csv"));
        Assert.NotEqual(Desk.Read("first/timetable.csv"), Desk.Read("other/timetable.csv"));
    }

    [Fact]
    public async Task An_interrupt_keeps_the_best_so_far()
    {
        var solve = Desk.Start("solve tiny --no-history --seconds 3600 --threads 1 --out out");
        await solve.SaysAsync("best cost");

        Assert.Contains("stopped early", (await solve.InterruptAsync()).Output);
        await ExamsAsync("check tiny out/timetable.csv");
    }

    [Fact]
    public async Task An_impossible_problem_gets_a_partial_timetable_its_obstacle_and_exit_1()
    {
        Problems.WriteImpossible(Desk);

        var run = await ExamsAsync($"solve impossible {Quickly} --out out", exit: 1);

        Assert.Contains("(proved)", run.Output);
        Assert.Contains("Exams: A, B and C", run.Output);
        Assert.Contains("Students: 007", run.Output);
        var partial = (await ExamsAsync("check impossible out/timetable.csv --json", exit: 1)).Json;
        Assert.Single(partial["unplacedExams"].AsArray());
    }

    [Fact]
    public async Task A_check_names_the_students_of_a_clash_and_exits_1()
    {
        Problems.WriteImpossible(Desk);
        Desk.Write("clash.csv", "exam,slot,room,seats\nA,1,Hall,1\nB,1,Hall,1\nC,3,Hall,1\n");

        var run = await ExamsAsync("check impossible clash.csv", exit: 1);

        Assert.Matches(@"clash: .*\n +Students: 007", run.Output);
    }

    [Fact]
    public async Task A_setting_on_the_command_line_overrides_the_input()
    {
        await ExamsAsync($"solve tiny {Quickly} --set seat-limit=3", exit: 1);

        Assert.Contains("'seat-limit'", (await ExamsAsync("validate tiny --set seat-limt=3", exit: 2)).Output);
    }

    [Fact]
    public async Task Validating_reports_every_fault_with_its_file_and_line()
    {
        Desk.Write("tiny/rooms.csv", "room,capacity\nHall,many\n");
        Desk.Write("tiny/slots.csv", "slot,date,start,minutes\n1,2027-01-11,08:30,120\n2,someday,08:30,120\n");

        var run = await ExamsAsync("validate tiny", exit: 2);

        Assert.Contains("rooms.csv:2 (capacity): error:", run.Output);
        Assert.Contains("slots.csv:3 (date): error:", run.Output);
        Assert.Matches(@"slots.csv +2 +1 +0 +0 +1\n", run.Output);
    }

    [Fact]
    public async Task The_template_is_valid_as_it_is_written()
    {
        await ExamsAsync("init autumn");

        Assert.Contains("The input is valid", (await ExamsAsync("validate autumn")).Output);
    }
}
