using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using File = ExamPlatform.V1.File;

namespace ExamPlatform.Platform.Tests;

/// <summary>What an exam office does with one timetable, all through the public client.</summary>
internal sealed record Office(PlatformClient Client, string Id)
{
    public string Name => Names.Timetable(Id);

    public static Office New(TestPlatform platform = null) =>
        new((platform ?? SharedPlatform.Running).Client, $"t{Guid.NewGuid():N}");

    /// <summary>A new timetable with data and no revision.</summary>
    public static async Task<Office> ImportedAsync(TestPlatform platform = null, Dictionary<string, string> tables = null)
    {
        var office = New(platform);
        await office.ImportAsync(tables ?? College.Tables());
        return office;
    }

    /// <summary>A new timetable whose first revision is <see cref="College.Timetable"/>.</summary>
    public static async Task<Office> PlannedAsync(TestPlatform platform = null)
    {
        var office = await ImportedAsync(platform);
        await office.EditAsync(College.Timetable);
        return office;
    }

    public static File FileOf(string name, string text) => new() { Filename = name, Content = ByteString.CopyFromUtf8(text) };

    public string Revision(string which = Names.Latest) => Names.Revision(Id, which);

    public ImportProblemRequest Import(Dictionary<string, string> tables) =>
        new() { Parent = Name, Files = { tables.Select(table => FileOf(table.Key, table.Value)) } };

    public async Task ImportAsync(Dictionary<string, string> tables)
    {
        var response = await Client.ImportAsync(Import(tables));
        Assert.True(response.Accepted, response.Report.ToString());
    }

    public async Task<Solve> StartAsync(SolveSettings settings = null) =>
        await Client.Solves.StartSolveAsync(new() { Parent = Name, Settings = settings, Reason = "a test" });

    public async Task<Solve> SolveAsync(SolveSettings settings = null) =>
        await Client.WaitForSolveAsync((await StartAsync(settings)).Name);

    public MoveExamRequest Move(string exam, string slot) =>
        new() { Parent = Name, Move = new() { Exam = exam, Slot = slot }, Reason = "asked for" };

    public Task<Revision> MoveAsync(string exam, string slot) => SendAsync(Move(exam, slot));

    public async Task<Revision> SendAsync(MoveExamRequest move) => await Client.Editing.MoveExamAsync(move);

    public async Task<Revision> EditAsync(string csv) =>
        await Client.Editing.ApplyEditAsync(
            new() { Parent = Name, File = FileOf("timetable.csv", csv), Reason = "by spreadsheet" });

    public async Task<Revision> RevertAsync(string which) =>
        await Client.Editing.RevertTimetableAsync(new() { Name = Revision(which) });

    public async Task<Timetable> PublishAsync(string which) =>
        await Client.Editing.PublishRevisionAsync(new() { Name = Revision(which) });

    public async Task<Timetable> StateAsync() => await Client.Timetables.GetTimetableAsync(new() { Name = Name });

    public async Task<Revision> GetAsync(string which = Names.Latest) =>
        await Client.History.GetRevisionAsync(new() { Name = Revision(which) });

    public Task<List<Revision>> HistoryAsync(ListRevisionsRequest request = null) =>
        Client.AllRevisionsAsync(new(request ?? new()) { Parent = Name }).ToListAsync().AsTask();

    public async Task<StudentTimetable> StudentAsync(string student, string which = Names.Latest) =>
        await Client.History.GetStudentTimetableAsync(new() { Revision = Revision(which), Student = student });

    public async Task<string> ExportAsync(string view = "", string format = "csv", string since = "") =>
        Assert.Single(await Client.ExportAsync(new() { Name = Revision(), Format = format, View = view, Since = since }))
            .Content.ToStringUtf8();

    public EnrolmentEvent Event(string id, string student, string exam, string action = "enrol") => new()
    {
        Id = $"{Id}-{id}",
        Timetable = Id,
        Student = student,
        Exam = exam,
        Action = action,
        OccurredAt = new DateTimeOffset(2026, 10, 5, 9, 0, 0, TimeSpan.Zero).ToTimestamp(),
    };

    public async Task<EnrolmentReceipt> SubmitAsync(params EnrolmentEvent[] events) =>
        await Client.Enrolments.SubmitEnrolmentEventsAsync(new() { Events = { events } });

    /// <summary>Waits for the revision that names an event, and gets all of it.</summary>
    public async Task<Revision> RevisionForAsync(EnrolmentEvent upstream)
    {
        using var watch = Client.History.WatchRevisions(new() { Parent = Name, AfterNumber = 0 });
        var found = await watch.ResponseStream.ReadAllAsync().FirstAsync(revision => revision.EventIds.Contains(upstream.Id));
        return await GetAsync(Names.Id(found.Name));
    }

    public async Task<Verification> VerifyAsync() => await Client.History.VerifyHistoryAsync(new() { Parent = Name });

    public async Task AssertVerifiesAsync()
    {
        var verification = await VerifyAsync();
        Assert.Empty(verification.Faults);
        Assert.True(verification.Valid);
    }
}
