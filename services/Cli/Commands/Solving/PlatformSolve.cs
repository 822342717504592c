using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>A solve through the services. Once it has begun, an interrupt stops the search and the rest goes on.</summary>
internal sealed class PlatformSolve(PlatformClient client, string timetable, CancellationToken interrupted)
{
    public async Task<SolveReport> RunAsync(Input? input, SolveSettings settings, string reason, bool withFiles)
    {
        if (input is not null)
        {
            var read = await input.ImportAsync(client, timetable, interrupted);
            ReportText.Require(read.Report, "The input");
            Terminal.Note($"Read {ReportText.Size(read)}.");
        }

        interrupted.ThrowIfCancellationRequested();
        var started = await client.Solves.StartSolveAsync(new()
        {
            Parent = Names.Timetable(timetable),
            Settings = settings,
            Reason = reason,
            SecondsSpent = SolveFlags.SecondsSpent(),
        });
        var solve = await FollowAsync(started);
        return solve.State switch
        {
            SolveState.Succeeded => await DescribeAsync(solve.Revision, settings, withFiles),
            SolveState.Cancelled => throw new CommandException("The solve was stopped before it had a timetable.", Exit.Failed),
            _ => throw new CommandException($"The solve failed. {solve.Failure?.Message}", Exit.Failed),
        };
    }

    private async Task<Solve> FollowAsync(Solve started)
    {
        using var progress = new ProgressLine();
        var state = await client.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(timetable) });
        if (state.RunningSolve.Length > 0 && state.RunningSolve != started.Name)
        {
            progress.Note($"Waiting for an earlier solve of {timetable}. 'exams cancel {timetable}' stops that one.");
        }

        var ended = client.WaitForSolveAsync(started.Name, solve =>
        {
            if (solve is { Done: false, Progress: { } now })
            {
                progress.Show(now.Stage, now.MovesTried, now.HasBestRaw ? now.BestRaw : null, now.Unplaced);
            }
        });
        try
        {
            return await ended.WaitAsync(interrupted);
        }
        catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
        {
            progress.Note("Stopping, and keeping the best so far. Press Ctrl-C again to leave at once.");
            await client.Solves.CancelSolveAsync(new() { Name = started.Name });
            return await ended;
        }
    }

    private async Task<SolveReport> DescribeAsync(string name, SolveSettings settings, bool withFiles)
    {
        var export = withFiles ? client.ExportAsync(new() { Name = name, Format = "solution" }) : null;
        var revision = await client.History.GetRevisionAsync(new() { Name = name });
        var state = await client.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(timetable) });
        var files = export is null ? [] : await export;
        return new SolveReport(revision.Score, revision.UnplacedExams, state.Generated)
        {
            Revision = (timetable, revision.Number),
            Solver = revision.Solver,
            Obstacles = revision.UnplacedExams.Count == 0
                ? []
                : (await client.Explanations.FindObstaclesAsync(
                    new() { Revision = name, Seconds = SolveFlags.SecondsForObstacles(settings) })).Obstacles,
            Solution = [.. files.Select(file => new Formats.InputFile(file.Filename, file.Content.ToByteArray()))],
        };
    }
}
