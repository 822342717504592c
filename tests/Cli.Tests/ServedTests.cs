using System.Text.Json.Nodes;
using ExamPlatform.Client;

namespace ExamPlatform.Cli.Tests;

[Collection(nameof(Served))]
public sealed class ServedTests : DeskTest
{
    private const string Quickly = "--moves 20000 --threads 1";

    private readonly string name = $"t{Guid.NewGuid():N}";
    private readonly Served served;

    public ServedTests(Served served) => (this.served, Desk.Variables["EXAMS_DATA"]) = (served, served.Desk.PathOf("store"));

    [Fact]
    public async Task A_night_exam_shows_the_day_that_it_ends_and_exports_warn_of_what_they_lack()
    {
        Desk.Write("night/enrolments.csv", "student,name,exam\nS1,ნინო,ALG\n");
        Desk.Write("night/rooms.csv", "room,capacity\nHall,10\n");
        const string Period = "--set first-day=2027-01-11 --set last-day=2027-01-11 --set start-times=23:00-03:00";
        await ExamsAsync($"import night --name {name} {Period} --keep-settings");
        await ExamsAsync($"solve night --name {name} {Quickly}");

        Assert.Contains("Mon 2027-01-11 23:00 to Tue 2027-01-12 03:00", (await ExamsAsync($"student {name} S1")).Output);
        Assert.Contains("warning: The timetable's time zone is UTC", (await ExamsAsync($"export {name} --out all.ics")).Errors);
        Assert.Contains("'ნინო'", (await ExamsAsync($"export {name} --view attendance --out all.pdf")).Errors);
    }

    [Fact]
    public async Task A_solve_commits_the_same_timetable_that_one_without_history_finds()
    {
        var solved = await ExamsAsync($"solve tiny --name {name} {Quickly} --seed 5 --out kept --json --reason First");
        await ExamsAsync($"solve tiny {Quickly} --seed 5 --out alone --no-history");

        Assert.Equal((name, 1), ((string)solved.Json["timetable"], (int)solved.Json["revision"]));
        Assert.Equal(Desk.Read("alone/timetable.csv"), Desk.Read("kept/timetable.csv"));
        Assert.Equal(Desk.Read("alone/summary.json"), Desk.Read("kept/summary.json"));
        var revision = Assert.Single((await ExamsAsync($"history {name} --json --server {served.Grpc}")).Json.AsArray());
        Assert.Equal(("solve", "First"), ((string)revision["kind"], (string)revision["reason"]));
        Assert.Equal((long)solved.Json["raw"], (long)revision["score"]["raw"]);
        Assert.Equal((8, 8), ((int)revision["changeCount"], revision["changes"].AsArray().Count));
    }

    [Fact]
    public async Task An_exam_is_moved_compared_published_and_reverted_and_the_history_verifies()
    {
        await ExamsAsync($"solve tiny --name {name} {Quickly}");
        var slots = (await ExamsAsync($"alternatives {name} BIOL101 --json")).Json.AsArray();
        var open = slots.First(slot => !(bool)slot["current"] && slot["blockers"].AsArray().Count == 0);
        var clashing = slots.First(slot => slot["blockers"].AsArray().Any(blocker => (string)blocker["rule"] == "clash"));

        var refused = await ExamsAsync($"move {name} BIOL101 {clashing["slot"]} --reason No", exit: 1);
        var tried = await ExamsAsync($"move {name} BIOL101 {open["slot"]} --dry-run --json");
        await ExamsAsync($"move {name} BIOL101 {open["slot"]} --pin --reason \"The lecturer\e[2J is away\"");
        await ExamsAsync($"unpin {name} BIOL101 --reason Late --expect 1", exit: 2);
        await ExamsAsync($"publish {name}");
        await ExamsAsync($"revert {name} 1");

        Assert.Matches(@"BIOL101.*\b4\b", refused.Errors);
        Assert.Equal((long)open["delta"], (long)tried.Json["delta"]["total"]);
        Assert.Matches($@"BIOL101 .* slot {open["slot"]}, .*pinned", (await ExamsAsync($"diff {name} 1 published")).Output);
        Assert.Empty((await ExamsAsync($"diff {name} 1 3 --json")).Json["changes"].AsArray());
        Assert.Matches(
            @"1 .* solve .*\n +2 .* move .* published +The lecturer \[2J is away\n +3 .* revert ",
            (await ExamsAsync($"history {name}")).Output);
        Assert.Contains("3 revisions verified", (await ExamsAsync($"verify {name}")).Output);
    }

    [Fact]
    public async Task A_timetable_is_shown_as_it_was_at_a_time_and_explained()
    {
        await ExamsAsync($"solve tiny --name {name} {Quickly}");
        var first = (await ExamsAsync($"show {name} --json")).Json;
        await ExamsAsync($"pin {name} MATH101 --reason Booked");

        var shown = (await ExamsAsync($"show {name} --at {first["createTime"]}")).Output;

        Assert.Contains($"Revision 1 of {name} is feasible.", shown);
        Assert.Matches(@"2027-01-1\d \d\d:\d\d +MATH101 +Calculus +7 ", shown);
        Assert.Contains("pinned", (await ExamsAsync($"explain {name} MATH101")).Output);
        Assert.Equal(2, (await ExamsAsync($"worst-off {name} --count 2 --json")).Json.AsArray().Count);
        Assert.Contains("5 has 2 exams in revision 2.", (await ExamsAsync($"student {name} 5")).Output);
        Assert.Contains(name, (await ExamsAsync("list")).Output);
        await ExamsAsync($"show {name} 9", exit: 2);
    }

    [Fact]
    public async Task An_export_that_is_edited_and_applied_becomes_a_revision()
    {
        await ExamsAsync($"solve tiny --name {name} {Quickly}");
        var open = (await ExamsAsync($"alternatives {name} BIOL101 --json")).Json.AsArray()
            .First(slot => !(bool)slot["current"] && slot["blockers"].AsArray().Count == 0);
        var rows = (await ExamsAsync($"export {name} --out -")).Output.Split('\n').Select(row => row.Split(',')).ToArray();
        var (slot, room) = (Array.IndexOf(rows[0], "slot"), Array.IndexOf(rows[0], "room"));
        var moved = rows.Single(row => row.Contains("BIOL101"));
        (moved[slot], moved[room]) = ((string)open["slot"], (string)open["rooms"][0]);
        Desk.Write("edited.csv", string.Join('\n', rows.Select(row => string.Join(',', row))));

        var applied = (await ExamsAsync($"apply {name} edited.csv --reason Deans --json")).Json;
        await ExamsAsync($"export {name} --view affected --since 1 --out told/affected.pdf");

        Assert.Equal("BIOL101", (string)Assert.Single(applied["changes"].AsArray())["exam"]);
        Assert.Equal((long)open["delta"], (long)applied["delta"]["total"]);
        Assert.StartsWith("%PDF", Desk.Read("told/affected.pdf"));
    }

    [Fact]
    public async Task A_bad_file_gets_its_name_line_and_cause_and_nothing_is_stored()
    {
        Desk.Write("tiny-ukm/tiny.rom", "Hall 8 Main\nAnnexe plenty East\n");

        Assert.Contains("tiny.rom:2", (await ExamsAsync($"solve tiny-ukm/tiny.stu --name {name} --out out", exit: 2)).Errors);
        Assert.Contains(name, (await ExamsAsync($"history {name}", exit: 2)).Errors);
        Assert.False(Path.Exists(Desk.PathOf("out")));
    }

    [Fact]
    public async Task An_interrupted_solve_commits_its_best()
    {
        var solve = Desk.Start($"solve tiny --name {name} --seconds 3600 --threads 1 --json");
        await solve.SaysAsync("best cost");

        var result = (await solve.InterruptAsync()).Json;

        Assert.Equal((1, true, true), ((int)result["revision"], (bool)result["feasible"], (bool)result["solver"]["stopped"]));
    }

    [Fact]
    public async Task A_partial_timetable_is_committed_with_exit_1_and_is_not_published_unasked()
    {
        Problems.WriteImpossible(Desk);

        var solved = await ExamsAsync($"solve impossible --name {name} {Quickly} --json", exit: 1);

        Assert.Equal("007", (string)solved.Json["obstacles"][0]["students"][0]["id"]);
        Assert.True(JsonNode.DeepEquals(solved.Json["obstacles"], (await ExamsAsync($"obstacles {name} --json")).Json));
        await ExamsAsync($"publish {name}", exit: 1);
    }

    [Fact]
    public async Task A_second_calendar_is_solved_around_the_rest_of_the_demo()
    {
        var demo = await ExamsAsync($"demo --name {name} --scale 0.1 --moves 100000 --threads 1");
        var slots = Slots(await ExamsAsync($"show {name} --json"));
        using var client = PlatformClient.Connect(served.Grpc);
        var problem = await client.Timetables.GetProblemAsync(
            new() { Parent = $"timetables/{name}" }, new Grpc.Core.CallOptions());
        var calendar = problem.Exams.Max(exam => exam.Calendar);

        await ExamsAsync($"solve --name {name} --calendar {calendar} {Quickly} --seed 2 --replicas 2");

        var after = Slots(await ExamsAsync($"show {name} 2 --json"));
        Assert.All(problem.Exams.Where(exam => exam.Calendar == ""), exam => Assert.Equal(slots[exam.Code], after[exam.Code]));
        Assert.Contains("The data is generated", demo.Output);
        Assert.Contains($"/timetables/{name}", demo.Errors);
        Assert.Contains($"{problem.Staff[0].Code} (", (await ExamsAsync($"invigilator {name} {problem.Staff[0].Code}")).Output);

        static Dictionary<string, string> Slots(Run show) =>
            show.Json["placements"].AsArray().ToDictionary(placed => (string)placed["exam"], placed => (string)placed["slot"]);
    }

    [Fact]
    public async Task The_demo_does_not_overwrite_real_data()
    {
        await ExamsAsync($"import tiny --name {name}");

        Assert.Contains("holds real data", (await ExamsAsync($"demo --name {name} --scale 0.05", exit: 2)).Errors);
    }

    [Fact]
    public async Task Parked_events_are_listed_replayed_and_discarded_and_a_student_is_erased()
    {
        using var client = PlatformClient.Connect(served.Grpc);
        await client.Enrolments.SubmitEnrolmentEventsAsync(
            new() { Events = { Event("MATH101"), Event("NONE") } }, new Grpc.Core.CallOptions());
        Assert.Contains($"There is no timetable \"{name}\".", (await ExamsAsync($"parked --name {name}")).Output);
        await ExamsAsync($"import tiny --name {name}");

        Assert.Contains(
            "1 event accepted, 0 seen before, 1 still parked.", (await ExamsAsync($"parked replay --name {name}")).Output);
        var left = Assert.Single((await ExamsAsync($"parked --name {name} --json")).Json.AsArray());
        await ExamsAsync($"parked discard {Contracts.Names.Id((string)left["name"])}");

        Assert.Contains("from 1 timetable and deleted 0 parked events", (await ExamsAsync($"erase {name}")).Output);
        await ExamsAsync($"erase {name}", exit: 2);

        V1.EnrolmentEvent Event(string exam) =>
            new() { Id = name + exam, Timetable = name, Student = name, Exam = exam, Action = "enrol", OccurredAt = new() };
    }

    [Fact]
    public async Task A_folder_is_served_only_once() =>
        Assert.Contains("is already being served", (await ExamsAsync("serve --port 0 --grpc-port 0", exit: 2)).Errors);
}
