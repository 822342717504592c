using System.Text;
using ExamPlatform.Exports;

namespace ExamPlatform.Formats.Tests;

public sealed class SolutionTests
{
    private static readonly Problem Problem = Given.Tables
        .With("exams.csv", "exam,title,outside-candidates,same-as\nMA1,=Algèbre,58\nMA2\nPH1\n11310\n-PH,,,PH1").Problem();

    private static readonly Timetable Plan =
        new([new(0, [new(1, 30), new(2, 30)]), new(3, [new(0, 1)]) { Pinned = true }, new(5, [new(0, 1)]), null]);

    [Theory]
    [InlineData(".csv"), InlineData(".xlsx")]
    public void An_export_comes_back_as_it_was(string extension)
    {
        var result = Solutions.Read(Export(extension), Problem);

        Assert.Empty(result.Report.Findings);
        Assert.Equal(Plan.Placements, result.Timetable.Placements);
    }

    [Fact]
    public void A_date_and_start_changed_in_a_workbook_move_the_exam()
    {
        var edited = Books.Edit(Export(".xlsx"), sheet =>
        {
            var row = sheet.CellsUsed().Single(cell => cell.GetString() == "MA2").WorksheetRow();
            row.CellsUsed().Single(cell => cell.Value.IsDateTime).Value = new DateTime(2027, 1, 14);
            row.CellsUsed().First(cell => cell.Value.IsTimeSpan).Value = TimeSpan.FromHours(13);
        });

        Assert.Equal(
            Plan.With(1, Plan.Placements[1] with { Slot = 1 }).Placements,
            Solutions.Read(edited, Problem, Plan).Timetable.Placements);
    }

    [Theory]
    [InlineData("2,2027-01-15,09:00", 1), InlineData("4,2027-01-15,5pm", 4), InlineData("4,18/01/2027,09:00", 5)]
    [InlineData("3,2027-01-14,17:00", 2), InlineData("3,,", 2), InlineData(",2027-01-18,", 5), InlineData(",,", null)]
    public void A_changed_slot_or_a_changed_date_and_start_moves_the_exam(string when, int? slot) =>
        Assert.Equal(slot, Read($"MA2,{when},E1,1", Plan).Timetable.Placements[1]?.Slot);

    [Theory]
    [InlineData(
        "MA2,2,2027-01-18,09:00",
        "names slot 2 (2027-01-14 13:00), but its date and start say 2027-01-18 09:00. Make them agree")]
    [InlineData("MA2,4,2027-01-15,13:00", "No slot starts at 2027-01-15 13:00. That day's slots start at 09:00 and 17:00.")]
    [InlineData("MA2,,2027-01-15,", "Give both a date and a start, or a slot.")]
    [InlineData(
        "MA1,1,,,E1,30\nMA1,2,,,E2,30", "MA1 is in slot 2 (2027-01-14 13:00) here, but in slot 1 (2027-01-14 09:00) in row 2.")]
    [InlineData("PH1,1\n'-PH,2", "An exam has one slot")]
    [InlineData("MA1/MA2,1", "is not one sitting")]
    [InlineData("MA2,9", "There is no slot '9'.")]
    [InlineData("MA2,1,,,Mian Hall", "Did you mean 'Main Hall'?")]
    public void A_contradiction_is_explained(string rows, string error)
    {
        var result = Read(rows, Plan);

        Assert.Null(result.Timetable);
        Assert.Contains(error, Assert.Single(result.Report.Findings).Message);
    }

    [Fact]
    public void Without_the_exported_timetable_any_disagreement_is_a_contradiction() =>
        Assert.Contains("Make them agree", Read("MA2,2,2027-01-15,09:00", exported: null).Report.Findings[0].Message);

    [Theory]
    [InlineData("MA1,1", "")]
    [InlineData("MA1,1,,,Main Hall", "0:60")]
    [InlineData("MA1,1,,,E2; E1", "2:20 1:40")]
    [InlineData("MA1,1,,,E1,35\nMA1,1,,,E2,", "1:35 2:25")]
    [InlineData("MA1,1,,,Main Hall,30\nMA1,1,,,Main Hall,30", "0:60")]
    [InlineData("MA1,1,,,Main Hall,60\nMA1,1,,,Main Hall,60", "0:60")]
    [InlineData("MA1,1,,,E1,7", "1:7")]
    public void Rooms_and_seats_are_taken_as_far_as_they_are_given(string rows, string shares) =>
        Assert.Equal(
            shares,
            string.Join(' ', Read(rows, Plan).Timetable.Placements[0].Rooms.Select(share => $"{share.Room}:{share.Seats}")));

    [Theory]
    [InlineData("'-PH"), InlineData("ph1 / -PH")]
    public void A_sitting_is_found_by_any_of_its_codes_and_the_missing_are_unplaced(string code)
    {
        var result = Read($"{code},2", Plan);

        Assert.Equal([null, null, 1, null], result.Timetable.Placements.Select(placement => placement?.Slot));
        Assert.StartsWith("There is no row for MA1, MA2 and 11310.", Assert.Single(result.Report.Findings).Message);
    }

    [Fact]
    public void Timetable_csv_has_one_row_for_each_exam_and_room_and_prints_every_code()
    {
        var apart = Problem.Students.Select(student => student with { Accommodation = new() { SmallRoom = true } });
        var problem = Problem with { Students = [.. apart] };
        var plan = Timetable.Empty(problem)
            .With(0, new(0, [new(0, 58), new(0, 1, Apart: true), new(2, 1, Apart: true)]))
            .With(2, new(1, [new(1, 0), new(1, 1, Apart: true)]));

        var file = Assert.Single(Solutions.Write(problem, plan));

        Assert.Equal(
            """
            exam,slot,room,seats,date,start,title,cross_listed
            MA1,1,Main Hall,59,2027-01-14,09:00,'=Algèbre,
            MA1,1,E2,1,2027-01-14,09:00,'=Algèbre,
            PH1,2,E1,1,2027-01-14,13:00,,'-PH
            """,
            Encoding.UTF8.GetString(file.Content).Trim('\uFEFF', '\n'));
        Assert.Equal(plan.Placements, Solutions.Read(file, problem).Timetable.Placements);
    }

    [Theory]
    [InlineData("toronto", "solution.sol", "3 1\n1 0\n0002\t3\n", "0001 0\n0002 3\n0003 1\n")]
    [InlineData("itc", "solution.sln", "0,1\r\n2 , 0\r\n-1, -1", "0, 1\n2, 0\n-1, -1\n")]
    public void A_benchmarks_solution_is_read_and_written(string format, string name, string given, string written)
    {
        var problem = Given.Named(format).Problem();

        var timetable = Solutions.Read(Given.File("theirs.txt", given), problem).Timetable;
        var files = Given.These(Solutions.Write(problem, timetable));

        Assert.Equal(["timetable.csv", name], files.Files.Select(file => file.Name));
        Assert.Equal(written, files.Text(name));
        Assert.All(files.Files, file => Assert.Equal(timetable.Placements, Solutions.Read(file, problem).Timetable.Placements));
    }

    [Theory]
    [InlineData("toronto", "x.sol", "1 4", "'4' is not a whole number from 0 to 3.")]
    [InlineData("toronto", "x.sol", "1 0\n0001 2", "The exam is already in period 0.")]
    [InlineData("toronto", "x.sol", "exam slots", "The file places no exam.")]
    [InlineData("itc", "x.sln", "0, 0\n1, 0", "The file has 2 lines, but the problem has 3 exams.")]
    [InlineData("itc", "x.sln", "0, 0\n1, 2\n1, 1", "'2' is not a whole number from 0 to 1.")]
    public void A_bad_solution_is_refused(string format, string name, string text, string error) =>
        Assert.Equal(error, Solutions.Read(Given.File(name, text), Given.Named(format).Problem()).Report.Findings[0].Message);

    private static SolutionReadResult Read(string rows, Timetable exported) =>
        Solutions.Read(Given.File("edited.csv", "exam,slot,date,start,room,seats\n" + rows), Problem, exported);

    private static InputFile Export(string extension)
    {
        var edition =
            new RevisionData("autumn", 1, DateTimeOffset.UnixEpoch, Problem, Plan, new Dictionary<int, StudentIdentity>());
        var file = Exporter.Export(
            new ExportRequest { Format = extension == ".csv" ? ExportFormat.Csv : ExportFormat.Xlsx }, edition);
        return new InputFile(file.Name, file.Content);
    }
}
