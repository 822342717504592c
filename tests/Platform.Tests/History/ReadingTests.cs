using System.Globalization;

namespace ExamPlatform.Platform.Tests;

public class ReadingTests
{
    [Fact]
    public async Task A_revision_is_found_by_number_time_or_alias()
    {
        var office = await ThreeRevisionsAsync();
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.RevisionNotFound, () => office.GetAsync(Names.Published));
        await office.PublishAsync("1");
        var second = await office.GetAsync("2");
        var time = second.CreateTime.ToDateTimeOffset();

        Assert.Equal(("3", "5"), (second.Of("PHYS").Slot, second.Of("ART").Slot));
        Assert.Equal(3, (await office.GetAsync()).Number);
        Assert.True(await office.GetAsync(Names.Published) is { Number: 1, Published: true });
        Assert.Equal(2, (await office.GetAsync(Names.Id(Names.Revision(office.Id, time)))).Number);
        var justBefore = time.AddTicks(-1).ToOffset(TimeSpan.FromHours(8)).ToString("O", CultureInfo.InvariantCulture);
        Assert.Equal(1, (await office.GetAsync(justBefore)).Number);
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.RevisionNotFound, () => office.GetAsync("2001-01-01T00:00:00Z"));
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.RevisionNotFound, () => office.GetAsync("4"));
        await RefusedAsync(StatusCode.InvalidArgument, ErrorReasons.InvalidField, () => office.GetAsync("yesterday"));
    }

    [Fact]
    public async Task Revisions_are_listed_in_pages_and_by_exam_author_or_time()
    {
        var office = await ThreeRevisionsAsync();
        var second = await office.GetAsync("2");

        Assert.Equal([1, 2, 3], await NumbersAsync(new() { PageSize = 2 }));
        Assert.Equal([3, 2, 1], await NumbersAsync(new() { PageSize = 1, NewestFirst = true }));
        Assert.Equal([1, 3], await NumbersAsync(new() { Exam = "ART", PageSize = 1 }));
        Assert.Equal([2], await NumbersAsync(new() { Author = "ada" }));
        Assert.Equal([2, 3], await NumbersAsync(new() { StartTime = second.CreateTime }));
        Assert.Equal([1], await NumbersAsync(new() { EndTime = second.CreateTime }));
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.CodeNotFound, () => NumbersAsync(new() { Exam = "ARTS" }));

        async Task<List<int>> NumbersAsync(ListRevisionsRequest request) =>
            (await office.HistoryAsync(request)).ConvertAll(revision => revision.Number);
    }

    [Fact]
    public async Task A_page_token_is_good_only_for_its_own_list()
    {
        var office = await ThreeRevisionsAsync();
        var page = await office.Client.History.ListRevisionsAsync(new() { Parent = office.Name, PageSize = 1 });
        ListRevisionsRequest[] others = [new() { PageToken = page.NextPageToken, Author = "ada" }, new() { PageToken = "?" }];

        foreach (var request in others)
        {
            await RefusedAsync(StatusCode.InvalidArgument, ErrorReasons.InvalidField, () => office.HistoryAsync(request));
        }
    }

    [Fact]
    public async Task An_exams_history_shows_each_place_that_it_has_had()
    {
        var office = await ThreeRevisionsAsync();

        var history = await office.HistoryAsync(new() { Exam = "PHYS" });

        Assert.Equal(
            [(null, "2"), ("2", "3")],
            history.Select(revision => Assert.Single(revision.Changes)).Select(c => (c.From?.Slot, c.To.Slot)));
    }

    [Fact]
    public async Task Any_two_revisions_can_be_compared_either_way()
    {
        var office = await ThreeRevisionsAsync();

        var forward = await office.Client.History.DiffRevisionsAsync(new() { Parent = office.Name, From = "1", To = "3" });
        var back = await office.Client.History.DiffRevisionsAsync(new() { Parent = office.Name, From = "latest", To = "1" });
        var last = await office.Client.History.DiffRevisionsAsync(new() { Parent = office.Name });

        Assert.Equal([("ART", 0), ("PHYS", -384)], forward.Changes.Select(change => (change.Exam, (int)change.Delta)).Order());
        Assert.Equal((-384, 384), (forward.Delta.Total, back.Delta.Total));
        Assert.Equal((2, 3, "ART"), (last.FromNumber, last.ToNumber, Assert.Single(last.Changes).Exam));
    }

    [Fact]
    public async Task A_students_timetable_is_read_at_any_revision()
    {
        var office = await ThreeRevisionsAsync();

        var (then, now) = (await office.StudentAsync("U-ONE", "1"), await office.StudentAsync("U-ONE"));

        Assert.Equal(
            [("MATH", "2027-01-11T10:00"), ("PHYS", "2027-01-11T13:00")], then.Sittings.Select(one => (one.Exam, one.Start)));
        Assert.Equal(("2027-01-11T16:00", "2027-01-11T18:00"), (now.Sittings[1].Start, now.Sittings[1].End));
        Assert.True(then.Sittings[0] is { Room: "Hall", Seat: > 0 });
        Assert.Equal("2027-01-12T12:30", Assert.Single((await office.StudentAsync("U-SEVEN")).Sittings).End);
        var error = await RefusedAsync(StatusCode.NotFound, ErrorReasons.CodeNotFound, () => office.StudentAsync("U-NOBODY"));
        Assert.DoesNotContain("U-NOBODY", error.Status.Detail);
    }

    [Fact]
    public async Task The_invigilators_duties_cover_every_room_until_its_last_candidate_is_done()
    {
        var office = await Office.PlannedAsync();
        var staff = (await office.Client.Timetables.GetProblemAsync(new() { Parent = office.Revision() })).Staff;

        var rosters = await Task.WhenAll(staff.Select(person =>
            office.Client.History.GetInvigilatorTimetableAsync(new() { Revision = office.Revision(), Invigilator = person.Code })
                .ResponseAsync));

        var duties = rosters.SelectMany(roster => roster.Duties).ToList();
        Assert.Equal(["ART", "CHEM", "HIST", "LAW", "MATH", "PHYS"], duties.SelectMany(duty => duty.Exams).Order());
        Assert.Equal("2027-01-12T12:30", duties.Single(duty => duty.Exams.Contains("CHEM")).End);
    }

    [Fact]
    public async Task A_watcher_and_a_subscriber_hear_of_each_new_revision()
    {
        var office = await Office.PlannedAsync();
        using var watch = office.Client.History.WatchRevisions(new() { Parent = office.Name });
        await watch.ResponseHeadersAsync;

        var moved = await office.MoveAsync("PHYS", "3");
        await office.MoveAsync("ART", "6");
        await office.PublishAsync("2");

        Assert.Equal([2, 3], await watch.ResponseStream.ReadAllAsync().Take(2).Select(revision => revision.Number).ToListAsync());
        var told = new RevisionCommitted(office.Id, 2, "move", "office", true, 132, 1, moved.CreateTime.ToDateTimeOffset());
        var announced = SharedPlatform.Running.Announced;
        await Eventually.TrueAsync(() => announced.Contains(told), "the revision to be announced");
        await Eventually.TrueAsync(
            () => announced.OfType<RevisionPublished>().Any(news => (news.Timetable, news.Number) == (office.Id, 2)),
            "the publication");
    }

    private static async Task<Office> ThreeRevisionsAsync()
    {
        var office = await Office.PlannedAsync();
        await SharedPlatform.Running.As("ada").Editing.MoveExamAsync(office.Move("PHYS", "3"));
        await office.MoveAsync("ART", "6");
        return office;
    }
}
