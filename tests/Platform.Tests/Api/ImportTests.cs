namespace ExamPlatform.Platform.Tests;

public class ImportTests
{
    [Fact]
    public async Task A_file_of_several_pieces_arrives_whole()
    {
        var office = Office.New();
        var repeats = string.Join('\n', Enumerable.Repeat("U-SEVEN,CHEM", 200_000));

        var response = await office.Client.ImportAsync(office.Import(College.Tables().With("enrolments.csv", repeats)));

        Assert.True(response is { Accepted: true, ProblemVersion: 1, ExamCount: 6, StudentCount: 7, EnrolmentCount: 11 });
        Assert.Equal(200_000, response.Report.Rows.Single(rows => rows.File == "enrolments.csv").Repeated);
        var problem = await office.Client.Timetables.GetProblemAsync(new() { Parent = office.Name });
        Assert.Equal(("ukm", 9, 2, 4), (problem.Objective, problem.Slots.Count, problem.Rooms.Count, problem.Staff.Count));
        Assert.Equal(3, problem.Exams.Single(exam => exam.Code == "MATH").Headcount);
        Assert.Contains(office.Name, await office.Client.AllTimetablesAsync().Select(timetable => timetable.Name).ToListAsync());
    }

    [Fact]
    public async Task Bad_input_and_a_dry_run_are_reported_and_store_nothing()
    {
        var office = Office.New();

        var refused = await office.Client.ImportAsync(office.Import(College.Tables().With("rooms.csv", "Attic,many")));
        var dry = await office.Client.ImportAsync(new(office.Import(College.Tables())) { ValidateOnly = true });

        Assert.Equal((false, true), (refused.Accepted, dry.Accepted));
        Assert.Contains(refused.Report.Findings, finding => finding is { Severity: Severity.Error, File: "rooms.csv", Row: 4 });
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.TimetableNotFound, office.StateAsync);
    }

    [Fact]
    public async Task New_data_waits_for_someone_to_ask_for_a_solve()
    {
        var office = await Office.PlannedAsync();

        await office.ImportAsync(College.Tables().With("enrolments.csv", "U-NEW,ART"));

        Assert.True(await office.StateAsync() is { Outdated: true, ProblemVersion: 2, RunningSolve: "", LatestRevision: 1 });
        Assert.Equal(7, (await office.Client.Timetables.GetProblemAsync(new() { Parent = office.Revision() })).StudentCount);
    }

    [Theory]
    [InlineData("")]
    [InlineData("../other")]
    [InlineData("two words")]
    [InlineData("autumn\n")]
    public async Task A_timetables_id_must_be_fit_for_an_address(string id)
    {
        var office = Office.New() with { Id = id };

        await RefusedAsync(StatusCode.InvalidArgument, ErrorReasons.InvalidField, () => office.ImportAsync(College.Tables()));
    }
}
