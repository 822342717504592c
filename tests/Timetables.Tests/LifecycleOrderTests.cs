using static ExamPlatform.Timetables.Tests.Simulation;

namespace ExamPlatform.Timetables.Tests;

/// <summary>Inputs in seeded random orders, with messages lost, repeated and late, and with restarts.</summary>
public sealed class LifecycleOrderTests
{
    [Fact]
    public void In_any_order_the_stream_stays_consistent_and_once_faults_stop_every_solve_ends()
    {
        List<TimetableEvent> all = [];
        Assert.All(Enumerable.Range(1, 500), seed =>
        {
            var random = new Random(seed);
            var timetable = new Simulation(hasBroker: seed % 2 == 0);
            timetable.WhileAssessing = () => Disturb(timetable, random, actions: random.Next(4) == 0 ? 1 : 0);
            Disturb(timetable, random, actions: 80);

            timetable.WhileAssessing = () => { };
            AnswerEveryJob(timetable);

            Assert.False(timetable.State.Busy);
            AssertConsistent(timetable.Stream);
            all.AddRange(timetable.Stream);
        });

        // The orders must reach every way for a solve to end.
        Assert.Contains(all, recorded => recorded is RevisionRecorded { Origin.Solver.Rebased: true });
        Assert.Contains(all, recorded => recorded is SolveEnded { Failure: not null });
        Assert.Contains(all, recorded => recorded is SolveEnded { Failure: null, Revision: null });
    }

    private static void Disturb(Simulation timetable, Random random, int actions)
    {
        for (var done = 0; done < actions; done++)
        {
            var action = random.Next(20);
            var recent = timetable.Issued.TakeLast(4).ToArray();
            var job = recent.Length == 0 ? JobOf(1) : recent[random.Next(recent.Length)];
            var version = Math.Max(1, timetable.State.Problem.Version + random.Next(-1, 3));
            if (action < 2)
            {
                timetable.Edit();
            }
            else if (action == 2)
            {
                timetable.Restart();
            }
            else
            {
                timetable.Give(action switch
                {
                    < 5 => timetable.Ask(replicas: random.Next(1, 4)),
                    5 => new CancelAsked(timetable.State.SolveCount - random.Next(3), "ada"),
                    < 8 => Data(version, [.. Enumerable.Range(2, version - 1)]),
                    < 10 => Heartbeat(job),
                    10 => Failure(job),
                    < 16 => Result(job, raw: random.Next(5)),
                    _ => timetable.After(random.Next(45)),
                });
            }
        }
    }

    /// <summary>Jobs issued so far are lost. Each that is issued from now on is answered.</summary>
    private static void AnswerEveryJob(Simulation timetable)
    {
        var answered = timetable.Issued.Count;
        for (var round = 0; round < 1000 && timetable.State.Busy; round++)
        {
            timetable.Give(answered < timetable.Issued.Count ? Result(timetable.Issued[answered++]) : timetable.After(10));
        }
    }

    private static void AssertConsistent(List<TimetableEvent> stream)
    {
        var state = new TimetableState("t");
        foreach (var (position, recorded) in stream.Index())
        {
            switch (recorded)
            {
                case SolveStarted started:
                    Assert.Null(state.Running());
                    Assert.Equal(
                        (state.Solves[0].Number, state.Problem.Version, state.LatestNumber()),
                        (started.Solve, started.ProblemVersion, started.BaseRevision));
                    break;
                case ReplicaFinished finished:
                    Assert.Equal(state.Running().Number, finished.Solve);
                    Assert.Contains(finished.Outcome.Replica, state.Running().Awaited());
                    break;
                case RevisionRecorded revision:
                    Assert.Equal(state.LatestNumber() + 1, revision.Number);
                    Assert.True(revision.ProblemVersion >= (state.Latest?.ProblemVersion ?? 0), "The data went back in time.");
                    if (revision.Origin.Solver is { } run)
                    {
                        var solve = state.Running();
                        Assert.Equal(solve.Best().Result, run.Result);
                        Assert.Equal(solve.Start.BaseRevision != state.LatestNumber(), run.Rebased);
                        Assert.Equal(revision.Number, Assert.IsType<SolveEnded>(stream[position + 1]).Revision);
                    }

                    break;
            }

            state = state.After(recorded);
        }

        Assert.Equal(Enumerable.Range(1, state.SolveCount), stream.OfType<SolveEnded>().Select(end => end.Solve).Order());
        Assert.Equal(
            Enumerable.Range(2, state.Problem.Version - 1).Select(version => $"e{version}"),
            stream.OfType<ProblemRecorded>().SelectMany(data => data.EventIds));
        Assert.All(state.Pending, events => Assert.True(events.Version <= state.AttemptedVersion, "Events were never tried."));
    }
}
