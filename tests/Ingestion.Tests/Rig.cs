using System.Collections.Concurrent;
using System.Diagnostics;
using ExamPlatform.Contracts;
using ExamPlatform.Domain;
using ExamPlatform.Hosting;
using ExamPlatform.Internal.V1;
using ExamPlatform.Testing;
using ExamPlatform.Wire;
using Grpc.Core;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using IngestionClient = ExamPlatform.Internal.V1.IngestionService.IngestionServiceClient;

[assembly: AssemblyFixture(typeof(ExamPlatform.Ingestion.Tests.Rig))]

namespace ExamPlatform.Ingestion.Tests;

/// <summary>
/// Ingestion on a real PostgreSQL, with a listener in place of Timetables. Its quiet period never ends unless a test says so,
/// which leaves no test depending on how fast events are sent.
/// </summary>
public sealed class Rig : IAsyncLifetime
{
    private const string Never = "1000000";

    private PlatformHost host;

    internal string Database { get; private set; }

    internal string Quiet { get; init; } = Never;

    internal string LongestWait { get; init; } = Never;

    internal IngestionClient Client => Get<IngestionClient>();

    internal ConcurrentQueue<(ProblemChanged News, ActivityTraceId Trace)> Heard { get; } = [];

    public ValueTask InitializeAsync() => new(StartAsync(null));

    public ValueTask DisposeAsync() => host?.DisposeAsync() ?? ValueTask.CompletedTask;

    internal async Task StartAsync(string database)
    {
        Database = database ?? await TestPostgres.NewDatabaseAsync();
        var settings = new PlatformSettings { Database = Database }
            .With("EXAMS_QUIET_SECONDS", Quiet)
            .With("EXAMS_LONGEST_WAIT_SECONDS", LongestWait);
        var listener = new ServiceDefinition("listener", service =>
        {
            service.Services.AddSingleton(this);
            service.AddClient<IngestionClient>(ServiceNames.Ingestion);
            service.Consume<ProblemChanged, Listener>();
        });
        host = await PlatformHost.StartAsync(settings, [IngestionService.Definition, listener]);
    }

    internal T Get<T>() => host.Services.GetRequiredService<T>();

    internal async Task<V1.ImportProblemResponse> UploadAsync(params V1.ImportProblemRequest[] messages)
    {
        using var call = Client.UploadProblem();
        foreach (var message in messages)
        {
            await call.RequestStream.WriteAsync(message);
        }

        await call.RequestStream.CompleteAsync();
        return await call;
    }

    /// <summary>A timetable of the test's own, with enrolments written as "ann:A bob:B".</summary>
    internal async Task<string> NewTimetableAsync(string enrolments = "ann:A bob:B", string exams = Tables.Exams)
    {
        var timetable = Tables.NewName();
        var imported = await UploadAsync(Tables.Of(timetable, enrolments, exams));
        Assert.True(imported.Accepted, imported.Report.ToString());
        return timetable;
    }

    internal async Task<(int Accepted, int Repeated, int Parked)> SubmitAsync(params IEnumerable<V1.EnrolmentEvent> events)
    {
        var receipt = await Client.SubmitEnrolmentEventsAsync(new() { Events = { events } });
        return (receipt.Accepted, receipt.Repeated, receipt.Parked);
    }

    internal Task DeliverAsync(byte[] body, string traceParent = null) =>
        Get<UpstreamConsumer>().ConsumeAsync([new PlainMessage(body, traceParent)], CancellationToken.None);

    internal Task EndQuietPeriodAsync(string timetable) =>
        Get<PendingEventProcessor>().ApplyAsync(timetable, CancellationToken.None);

    internal async Task<List<ProblemVersion>> VersionsAsync(string timetable, int after = 0) =>
        await Client.ListProblemVersions(new() { Timetable = timetable, AfterVersion = after })
            .ResponseStream.ReadAllAsync().ToListAsync();

    internal Task<Problem> FetchAsync(string hash) => new SnapshotCache(Client).FetchAsync(hash);

    internal async Task<Dictionary<int, V1.Student>> StudentsAsync(string timetable) =>
        await Client.FindStudents(new() { Timetable = timetable }).ResponseStream.ReadAllAsync()
            .SelectMany(batch => batch.Students)
            .ToDictionaryAsync(student => student.Key);

    /// <summary>The newest enrolments, as "ann:A bob:B", with ? for an erased student.</summary>
    internal async Task<string> EnrolmentsAsync(string timetable)
    {
        var problem = await FetchAsync((await VersionsAsync(timetable))[^1].Hash);
        var students = await StudentsAsync(timetable);
        return Tables.Sorted(problem.Students.SelectMany(student =>
            student.Exams.Select(exam => $"{students.GetValueOrDefault(student.Key)?.Id ?? "?"}:{problem.Exams[exam].Code}")));
    }

    internal async Task<V1.ParkedEvent[]> ParkedAsync(string timetable) =>
        [.. (await Client.ListParkedEventsAsync(new() { Timetable = timetable, PageSize = 1000 })).ParkedEvents];

    internal async Task<List<T>> QueryAsync<T>(string sql, params object[] values)
    {
        await using var connection = new NpgsqlConnection(Database);
        await connection.OpenAsync();
        return await connection.ReadAsync(sql, row => row.GetFieldValue<T>(0), values);
    }

    /// <summary>The tables in which some row holds the text, be it as text or as bytes.</summary>
    internal async Task<List<string>> TablesHoldingAsync(string text) =>
        await (await QueryAsync<string>("select tablename::text from pg_tables where schemaname = 'ingestion' order by 1"))
            .ToAsyncEnumerable()
            .Where(async (table, _) => await QueryAsync<bool>(
                $"""
                select true from ingestion.{table} whole
                where strpos(upper(whole::text), upper($1)) > 0 or strpos(whole::text, encode(convert_to($1, 'UTF8'), 'hex')) > 0
                """,
                text) is not [])
            .ToListAsync();

    private sealed class Listener(Rig rig) : IConsumer<ProblemChanged>
    {
        public Task Consume(ConsumeContext<ProblemChanged> context)
        {
            rig.Heard.Enqueue((context.Message, Activity.Current?.TraceId ?? default));
            return Task.CompletedTask;
        }
    }
}
