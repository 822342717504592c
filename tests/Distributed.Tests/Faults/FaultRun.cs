using System.Globalization;
using ExamPlatform.V1;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Distributed.Tests;

[CollectionDefinition(nameof(FaultRun), DisableParallelization = true)]
public sealed class FaultRunDefinition;

/// <summary>
/// Events, duplicated and out of order, and people's commands arrive while each part of the platform is killed in turn.
/// EXAMS_FAULTS=full asks for the long form, and EXAMS_FAULT_SEED for another order of events and kills.
/// </summary>
[Collection(nameof(FaultRun))]
public sealed class FaultRun(ITestOutputHelper output) : IAsyncLifetime
{
    private const string Timetable = "autumn";
    private const int Exams = 12;

    private static readonly bool Full = Environment.GetEnvironmentVariable("EXAMS_FAULTS") == "full";
    private static readonly int Seed =
        int.Parse(Environment.GetEnvironmentVariable("EXAMS_FAULT_SEED") ?? "1", CultureInfo.InvariantCulture);
    private static readonly DateTime Term = new(2026, 10, 5, 9, 0, 0, DateTimeKind.Utc);

    private readonly Random random = new(Seed);
    private readonly GeneratedCollege college = new(Exams);
    private readonly KillablePostgres database = new();
    private readonly Topology services = new(schedulers: 1);
    private TestBroker broker;
    private RetryingClient commands;

    public async ValueTask InitializeAsync()
    {
        var starting = database.StartAsync();
        broker = await TestBroker.StartAsync();
        await services.StartAsync(broker, await starting, new()
        {
            ["EXAMS_HOLD_SECONDS"] = "0.5",
            ["EXAMS_LEASE_SECONDS"] = "4",
            ["EXAMS_LONGEST_WAIT_SECONDS"] = "1",
            ["EXAMS_REPAIR_SECONDS"] = "20",
            ["EXAMS_SOLVE_SECONDS"] = "0.3",
        });
        commands = new RetryingClient(services.Timetables.Grpc, Timetable);
    }

    [Fact]
    public async Task Nothing_is_lost_or_applied_twice_while_every_part_is_killed()
    {
        var events = MakeEvents(Full ? 10_000 : 700);
        var targets = KillTargets(Full ? 50 : 7);
        var sent = events.Concat(random.GetItems(events, events.Length / 5)).ToArray();
        random.Shuffle(sent);
        await commands.RetryAsync(client => client.ImportAsync(college.AsImport(Timetable)));
        await commands.SolveAsync("the first solve", replicas: 1);
        await SettledAsync();

        foreach (var (round, target) in targets.Index())
        {
            var share = sent.Where((_, position) => position % targets.Length == round).ToArray();
            await Task.WhenAll(PublishAsync(share), CommandAsync(round), KillAsync(target, random.Next(1200)));
        }

        // The queue keeps its order, so once this last event shows, so does every other that was not lost.
        var last = new UpstreamEvent("last", Timetable, GeneratedCollege.Student(9999), GeneratedCollege.Exam(0), "enrol", Term);
        await PublishAsync([last]);
        await commands.RetryAsync(
            async client => (await RevisionsAsync(client)).Find(one => one.EventIds.Contains(last.Id)), "the last event");
        await SettledAsync();
        await commands.RetryAsync(client => CheckAsync(client, [.. events, last]));
    }

    public async ValueTask DisposeAsync()
    {
        output.WriteLine(services.Output);
        await services.DisposeAsync();
        await (broker?.DisposeAsync() ?? ValueTask.CompletedTask);
        await database.DisposeAsync();
    }

    private static async Task<List<Revision>> RevisionsAsync(PlatformClient client) =>
        await client.AllRevisionsAsync(new() { Parent = Names.Timetable(Timetable), View = RevisionView.Changes }).ToListAsync();

    private async Task<Verification> CheckAsync(PlatformClient client, UpstreamEvent[] events)
    {
        var model = college.Enrolments.ToHashSet();
        foreach (var one in events.OrderBy(one => one.OccurredAt))
        {
            if (one.Action == "enrol")
            {
                model.Add((one.Student, one.Exam));
            }
            else
            {
                model.Remove((one.Student, one.Exam));
            }
        }

        Assert.Equal(
            model.Count, (await client.Timetables.GetProblemAsync(new() { Parent = Names.Revision(Timetable) })).EnrolmentCount);
        foreach (var student in model.GroupBy(row => row.Student, row => row.Exam))
        {
            var theirs = await client.History.GetStudentTimetableAsync(
                new() { Revision = Names.Revision(Timetable), Student = student.Key });
            Assert.Equal(student.Order(), theirs.Sittings.Select(sitting => sitting.Exam).Order());
        }

        // The model cannot see the loss of an event that a later one overrules, but the platform would take it again as new.
        foreach (var batch in events.Chunk(1000))
        {
            var receipt = await client.Enrolments.SubmitEnrolmentEventsAsync(new() { Events = { batch.Select(ToMessage) } });
            Assert.Equal(new EnrolmentReceipt { Repeated = batch.Length }, receipt);
        }

        var revisions = await RevisionsAsync(client);
        var solves = await client.AllSolvesAsync(new() { Parent = Names.Timetable(Timetable) }).ToListAsync();
        Assert.Distinct(revisions.SelectMany(revision => revision.EventIds));
        Assert.Equal(
            commands.Moves, revisions.Where(revision => revision.Kind == RevisionKind.Move).Select(revision => revision.Reason));
        Assert.Equal(commands.Solves, solves.Where(solve => !solve.Settings.Repair).Select(solve => solve.Reason).Reverse());
        Assert.All(solves, solve => Assert.True(solve.State == SolveState.Succeeded, solve.ToString()));
        Assert.Distinct(revisions.Where(revision => revision.Solver is not null).Select(revision => revision.Solver.Solve));
        Assert.True(revisions[^1].Score.Feasible);

        var verification = await client.History.VerifyHistoryAsync(new() { Parent = Names.Timetable(Timetable) });
        Assert.True(verification.Valid, verification.ToString());
        output.WriteLine($"Seed {Seed}: {events.Length} events, {commands.Moves.Count} moves and {solves.Count} solves.");
        return verification;
    }

    private static EnrolmentEvent ToMessage(UpstreamEvent sent) => new()
    {
        Id = sent.Id,
        Timetable = sent.Timetable,
        Student = sent.Student,
        Exam = sent.Exam,
        Action = sent.Action,
        OccurredAt = sent.OccurredAt.ToTimestamp(),
    };

    private UpstreamEvent[] MakeEvents(int count) =>
    [
        .. Enumerable.Range(0, count).Select(number => new UpstreamEvent(
            $"sis-{number}",
            Timetable,
            GeneratedCollege.Student(random.Next(GeneratedCollege.Students + 20)),
            GeneratedCollege.Exam(random.Next(Exams)),
            random.Next(5) < 2 ? "enrol" : "withdraw",
            Term.AddSeconds(number))),
    ];

    private KillTarget[] KillTargets(int kills)
    {
        KillTarget[] parts =
        [
            .. services.All.Select(
                service => new KillTarget(service.Project, () => service.Current.KillAsync(), service.StartAsync)),
            new("RabbitMQ", broker.KillAsync, broker.RestartAsync),
            new("PostgreSQL", database.KillAsync, database.StartAsync),
        ];
        var targets = Enumerable.Range(0, kills).Select(kill => parts[kill % parts.Length]).ToArray();
        random.Shuffle(targets);
        return targets;
    }

    /// <summary>The random delay spreads the kills over the stages of the work.</summary>
    private async Task KillAsync(KillTarget target, int afterMilliseconds)
    {
        await Task.Delay(afterMilliseconds);
        output.WriteLine($"{DateTime.UtcNow:O} kill -9 {target.Name}");
        await target.Kill();
        await target.Restart();
    }

    private async Task PublishAsync(UpstreamEvent[] events)
    {
        foreach (var few in events.Chunk(25))
        {
            await new StudentSystem(broker).PublishAsync([.. few.Select(one => one.Json())]);
        }
    }

    /// <summary>
    /// A move pins its exam, and each exam has slots of its own to move to, so pins never make a repair impossible.
    /// </summary>
    private async Task CommandAsync(int round)
    {
        var moves = Enumerable.Range(0, 3).Select(_ => random.Next(GeneratedCollege.Slots)).ToArray();
        if (round % 2 == 0)
        {
            await commands.SolveAsync($"solve in round {round}", replicas: 1 + (round / 2 % 2));
        }

        foreach (var (number, slot) in moves.Index())
        {
            await commands.MoveAsync(
                $"move {number} in round {round}", GeneratedCollege.Exam(slot % Exams), GeneratedCollege.Slot(slot));
        }
    }

    private Task<List<Solve>> SettledAsync() => commands.RetryAsync(
        async client =>
        {
            var state = await client.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(Timetable) });
            var solves = await client.AllSolvesAsync(new() { Parent = state.Name }).ToListAsync();
            return !state.Outdated && solves.TrueForAll(solve => solve.Done) ? solves : null;
        },
        "every solve to end");

    private sealed record KillTarget(string Name, Func<Task> Kill, Func<Task> Restart);
}
