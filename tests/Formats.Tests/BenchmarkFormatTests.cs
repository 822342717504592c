namespace ExamPlatform.Formats.Tests;

public sealed class BenchmarkFormatTests
{
    [Fact]
    public void The_papers_files_give_its_rules()
    {
        var problem = Given.Ukm.Problem();

        Assert.Equal(["0002", "0003", "0010"], problem.Exams.Select(exam => exam.Code));
        Assert.Equal([[0, 2], [0, 1], [2]], problem.Students.Select(student => student.Exams));
        Assert.Equal([new("1", 1, 1), new("2", 1, 2), new("13", 5, 13), new Slot("15", 5, 15)], problem.Slots);
        Assert.Equal(
            [("Dewan Besar", 850, "1"), ("LobiA", 70, "3")],
            problem.Rooms.Select(room => (room.Code, room.Capacity, room.Group)));
        Assert.Equal(Given.Json([new AloneInRoom([1])]), Given.Json(problem.Rules));
        Assert.Equal(["K01", "K02"], problem.Exams[0].Lecturers);
        Assert.Equal(new Settings { SeatLimit = 2400 }, problem.Settings);
    }

    [Theory]
    [InlineData("ukm", "x.slt", "1 2", "1 two", "x.slt row 2, index: 'two' is not a whole number")]
    [InlineData("ukm", "x.slt", "1 1", "nonsense", "x.slt row 1: A slot's line holds")]
    [InlineData("ukm", "x.slt", "5 13", "5 2", "x.slt row 4: Row 2 has the index 2 on another day.")]
    [InlineData("ukm", "x.slt", "5 15", "4 15", "x.slt row 3: Index 15 is on an earlier day than index 13.")]
    [InlineData("ukm", "x.rom", "70", "-70", "x.rom row 2, capacity: '-70' is not")]
    [InlineData("ukm", "x.rom", "70 3", "70", "x.rom row 2: A room's line holds")]
    [InlineData("ukm", "x.isl", "0003", "0009", "x.isl row 1, exam: There is no exam '0009'.")]
    [InlineData("ukm", "x.lec", " K02", "", "x.lec row 2, lecturer: A value is needed")]
    [InlineData("toronto", "x.stu", "0003", "0777", "x.stu row 3: There is no exam '0777'.")]
    [InlineData("itc", "x.exam", "[Exams:3]", "[Exams:4]", "x.exam row 1: [Exams:4] is followed by 3 lines.")]
    [InlineData("itc", "x.exam", "1, AFTER, 0", "1, AFTER, 3", "x.exam row 13, exam: '3' is not a whole number from 0 to 2.")]
    [InlineData("itc", "x.exam", "1, AFTER, 0", "1, AFTER, 1", "x.exam row 13: No timetable can hold AFTER")]
    [InlineData("itc", "x.exam", "18:04", "31:04", "x.exam row 8: A period's line holds")]
    [InlineData("itc", "x.exam", "TWOINADAY", "TWOADAY", "x.exam row 21, weighting: 'TWOADAY' is not")]
    public void A_bad_line_is_named_with_its_cause(string format, string file, string from, string to, string error) =>
        Assert.StartsWith(error, Given.Named(format).Edit(file, from, to).Error());

    [Fact]
    public void Students_alone_need_slots_and_rooms_or_periods() =>
        Assert.Matches("x.slt and x.rom.*--periods", Given.Ukm.Without("x.slt").Without("x.rom").Error());

    [Fact]
    public void A_heading_above_the_lines_is_left_out_with_a_warning()
    {
        var headed = Given.Ukm.Edit("x.slt", "1 1", "day index\n1 1").Edit("x.rom", "Dewan", "name capacity group\nDewan")
            .Edit("x.stu", "0010 0002", "Student enrolments\n0010 0002");

        headed.ReadsAs(Given.Ukm);
        Assert.Equal(3, headed.Findings(Severity.Warning).Count(warning => warning.Contains("taken for a heading")));
    }

    [Fact]
    public void Equation_9_as_printed_and_the_seat_limit_are_settings()
    {
        var settings = Given.Ukm.With("x.settings.csv", "setting,value\nseat-limit,none")
            .Set("three-in-a-row", "barred-as-printed");

        Assert.Equal(new Settings { ThreeInARow = ThreeInARow.BarredAsPrinted }, settings.Problem().Settings);
    }

    [Fact]
    public void Rules_and_staff_can_lie_beside_a_benchmark()
    {
        var problem = Given.Ukm.With("x.rules.csv", "rule,exams,when\npin,2,13").With("x.staff.csv", "staff\nk01").Problem();

        Assert.Equal(Given.Json([new AloneInRoom([1]), new AllowedSlots([0], [2]) { Pin = true }]), Given.Json(problem.Rules));
        Assert.Equal(["k01", "K02"], problem.Exams[0].Lecturers);
    }

    [Fact]
    public void A_Carter_instance_has_periods_and_no_rooms()
    {
        var problem = Given.Toronto.Problem();

        Assert.Equal((4, 2, 0), (problem.Exams.Length, problem.Students.Length, problem.Rooms.Length));
        Assert.Equal([("0", 0), ("1", 1), ("2", 2), ("3", 3)], problem.Slots.Select(slot => (slot.Code, slot.Index)));
        Assert.Equal(new Settings { Objective = Objective.Carter, ThreeInARow = ThreeInARow.Allowed }, problem.Settings);
    }

    [Fact]
    public void Under_the_UKM_cost_a_Carter_instance_gets_days_weekends_and_rooms()
    {
        var given = Given.Toronto.Set("periods", "17").Set("room-capacities", "850, 70");
        var problem = (given with { Options = given.Options with { Objective = Objective.Ukm } }).Problem();

        Assert.Equal([.. Enumerable.Range(1, 15), 22, 23], problem.Slots.Select(slot => slot.Index));
        Assert.All(problem.Slots, slot => Assert.Equal((slot.Index + 2) / 3, slot.Day));
        Assert.Equal([850, 70], problem.Rooms.Select(room => room.Capacity));
        Assert.Equal(new Settings(), problem.Settings);
    }

    [Fact]
    public void Days_can_be_given_in_place_of_periods()
    {
        var given = Given.These(Given.Toronto.Files).Set("days", "7").Set("slots-per-day", "1").Set("days-per-week", "6");

        Assert.Equal([1, 2, 3, 4, 5, 6, 8], given.Problem().Slots.Select(slot => slot.Day));
    }

    [Fact]
    public void Every_ITC2007_constraint_becomes_a_rule_or_a_setting()
    {
        var problem = Given.Itc.Problem();

        Rule[] rules =
        [
            new Before(0, 1), new DifferentSlots([0, 2]), new SameSlot([1, 2]), new AloneInRoom([2]),
            new FrontLoad(1, 30) { Weight = 6 },
        ];
        Assert.Equal(Given.Json(rules), Given.Json(problem.Rules));
        Assert.Equal(
            new Settings
            {
                Objective = Objective.Itc2007,
                SplitExams = false,
                ThreeInARow = ThreeInARow.Allowed,
                TwoInARow = 7,
                TwoInADay = 5,
                SpreadPeriods = 3,
                MixedDurations = 10,
            },
            problem.Settings);
        Assert.Equal([120, 90, 1], problem.Exams.Select(exam => exam.Minutes));
        Assert.Equal(
            new Slot("1", 1, 1) { Start = new DateTime(2005, 4, 15, 14, 0, 0), Minutes = 120, Penalty = 5 },
            problem.Slots[1]);
        Assert.Equal((4, 10), (problem.Slots[2].Day, problem.Rooms[1].Penalty));
        Assert.Equal(["2", "3", "10", "40"], Given.Itc.Read().Students.Select(student => student.Id));
    }

    [Fact]
    public void ITC2007_periods_that_overlap_on_the_clock_do_not_clash()
    {
        var slots = Given.Itc.Edit("x.exam", "14:00:00", "11:00:00").Problem().Slots;

        Assert.False(SlotTiming.Overlap(slots[0], 210, slots[1], 120));
        Assert.True(SlotTiming.Consecutive(slots[0], slots[1]));
    }

    [Theory]
    [InlineData("ukm-format/purdue-cut/purdue-cut.stu", null, 809, 14_047, 64_029)]
    [InlineData("toronto/car-s-91.stu", 35, 682, 16_925, 56_877)]
    [InlineData("itc2007/set6.exam", null, 242, 7_909, 18_466)]
    [InlineData("nottingham", null, 800, 7_896, 33_997)]
    public void The_public_data_has_its_published_size(string path, int? periods, int exams, int students, int enrolments)
    {
        var folder = Environment.GetEnvironmentVariable("EXAMS_PUBLIC_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "EXAMS_PUBLIC_DATA is not set.");

        var problem = new Given([.. InputFiles.Gather(Path.Combine(folder, path))], new() { Periods = periods }).Problem();

        Assert.Equal(
            (exams, students, enrolments),
            (problem.Exams.Length, problem.Students.Length, problem.Students.Sum(student => student.Exams.Length)));
    }
}
