using System.Globalization;
using static ExamPlatform.Timetables.Tests.Simulation;

namespace ExamPlatform.Timetables.Tests;

public sealed class LifecycleTableTests
{
    /// <param name="before">What has happened already.</param>
    /// <param name="expected">The events, jobs and stops that follow. "2.0" is solve 2's replica 0.</param>
    [Theory]

    // The queue
    [InlineData("", "ask", "requested 1, started 1, job 1.0")]
    [InlineData("", "ask 2", "requested 1, started 1, job 1.0, job 1.1")]
    [InlineData("ask", "ask", "requested 2")]
    [InlineData("ask; ask", "result 1.0", "finished 1.0, revision 1 costs 100, ended 1, started 2, job 2.0")]

    // New data
    [InlineData("", "import 2", "data")]
    [InlineData("", "events 2", "data e2, automatic 1, started 1, job 1.0")]
    [InlineData("edit", "events 2", "data e2, automatic 1, started 1, repair 1.0")]
    [InlineData("events 2", "events 2", "")]
    [InlineData("events 2", "events 3", "data e3")]
    [InlineData("ask; events 2", "result 1.0", "finished 1.0, revision 1 costs 100, ended 1, automatic 2, started 2, repair 2.0")]
    [InlineData("events 2", "failure 1.0", "finished 1.0, STAGE_FAILED 1")]
    [InlineData("events 2; failure 1.0", "events 3", "data e3, automatic 2, started 2, job 2.0")]

    // Results
    [InlineData("ask 2", "result 1.1", "kept 1.1")]
    [InlineData("ask 3; result 1.1 50", "result 1.0 70", "finished 1.0")]
    [InlineData("ask 2; result 1.1 50", "result 1.0 70", "finished 1.0, revision 1 costs 50, ended 1")]
    [InlineData("ask 2; result 1.1", "result 1.1", "")]
    [InlineData("ask; result 1.0", "result 1.0", "")]
    [InlineData("ask 2; result 1.0", "failure 1.1", "finished 1.1, revision 1 costs 100, ended 1")]
    [InlineData("ask 2", "false-claim 1.0", "SCORE_MISMATCH 1")]
    [InlineData("ask; ask", "step-failed 1", "STAGE_FAILED 1, started 2, job 2.0")]

    // Changes by people
    [InlineData("ask; edit", "result 1.0", "kept 1.0, rebase, repair 1.1")]
    [InlineData("ask; edit-while-assessing", "result 1.0", "kept 1.0, rebase, repair 1.1")]
    [InlineData("ask; edit; result 1.0", "result 1.1", "finished 1.1, revision 2 costs 100, ended 1")]
    [InlineData("ask; edit; result 1.0", "failure 1.1", "finished 1.1, STAGE_FAILED 1")]
    [InlineData("ask; edit; result 1.0; heartbeat 1.1", "cancel 1", "stopping 1")]

    // Cancelling
    [InlineData("ask; ask", "cancel 2", "stopping 2, cancelled 2")]
    [InlineData("ask; cancel 1", "wait 0", "cancelled 1")]
    [InlineData("ask; heartbeat 1.0", "cancel 1", "stopping 1, stop 1.0")]
    [InlineData("ask; heartbeat 1.0; cancel 1", "result 1.0", "finished 1.0, revision 1 costs 100, ended 1")]
    [InlineData("ask; heartbeat 1.0; cancel 1", "wait 30", "cancelled 1")]
    [InlineData("ask; result 1.0", "cancel 1", "")]
    [InlineData("ask; result 1.0", "heartbeat 1.0", "stop 1.0")]

    // Silence
    [InlineData("ask; heartbeat 1.0", "wait 29", "")]
    [InlineData("ask; heartbeat 1.0", "wait 30", "job 1.0")]
    [InlineData("ask", "wait 59", "")]
    [InlineData("ask; wait 60", "wait 119", "")]
    [InlineData("ask; wait 60", "wait 120", "job 1.0")]
    [InlineData("ask 2; heartbeat 1.1; result 1.0", "wait 30", "revision 1 costs 100, ended 1")]
    [InlineData("ask 2; heartbeat 1.1; result 1.0; edit", "wait 30", "rebase")]

    // Another process
    [InlineData("ask; restart", "tick-while-owner-lives", "")]
    [InlineData("ask; restart", "wait 0", "")]
    [InlineData("ask; restart; wait 0", "wait 5", "job 1.0")]
    [InlineData("ask; restart; heartbeat 1.0", "wait 5", "")]
    [InlineData("ask; ask; restart", "result 1.0", "finished 1.0, revision 1 costs 100, ended 1")]
    [InlineData("ask; ask; restart; result 1.0", "wait 0", "started 2")]
    [InlineData("no-broker; ask 2; result 1.0; restart; tick-while-owner-lives", "wait 30", "job 1.1")]
    [InlineData("no-broker; ask; restart", "wait 0", "job 1.0")]
    [InlineData("no-broker; ask; restart; wait 0; heartbeat 1.0; ask", "wait 0", "stopping 1")]
    public void What_follows_from_an_input(string before, string input, string expected)
    {
        var timetable = new Simulation(hasBroker: !before.StartsWith("no-broker", StringComparison.Ordinal));
        foreach (var step in before.Split("; ", StringSplitOptions.RemoveEmptyEntries).Where(step => step != "no-broker"))
        {
            Do(timetable, step);
        }

        Assert.Equal(expected, Do(timetable, input));
    }

    private static string Do(Simulation timetable, string step)
    {
        var words = step.Split(' ', '.');
        var numbers = Array.ConvertAll(words[1..], word => int.Parse(word, CultureInfo.InvariantCulture));
        switch (words[0])
        {
            case "edit":
                timetable.Edit();
                return "";
            case "edit-while-assessing":
                timetable.WhileAssessing = timetable.Edit;
                return "";
            case "restart":
                timetable.Restart();
                return "";
        }

        return timetable.Give(words[0] switch
        {
            "ask" => timetable.Ask(replicas: numbers.FirstOrDefault(1)),
            "cancel" => new CancelAsked(numbers[0], "ada"),
            "import" => Data(numbers[0]),
            "events" => Data(numbers[0], [.. Enumerable.Range(2, numbers[0] - 1)]),
            "heartbeat" => Heartbeat(JobOf(numbers[0], numbers[1])),
            "result" => Result(JobOf(numbers[0], numbers[1]), numbers.Skip(2).FirstOrDefault(100)),
            "false-claim" => Result(JobOf(numbers[0], numbers[1]), claimed: 1),
            "failure" => Failure(JobOf(numbers[0], numbers[1])),
            "step-failed" => new StepFailed(numbers[0], new InvalidDataException("planted")),
            "wait" => timetable.After(numbers[0]),
            "tick-while-owner-lives" => timetable.After(1000) with { DeadProcess = null },
            _ => throw new ArgumentException($"There is no step {step}.", nameof(step)),
        });
    }
}
