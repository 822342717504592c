using ExamPlatform.Domain;
using ExamPlatform.Formats;

namespace ExamPlatform.Timetables;

/// <summary>Takes in an edited master timetable. It can be the first revision, for an office that brings its own.</summary>
internal sealed class SpreadsheetEdit(Revisions revisions, Assessor assessor, SnapshotCache snapshots, RoomsClient rooms)
{
    public async Task<Proposal> ProposeAsync(TimetableState state, V1.File? file, CancellationToken cancellation)
    {
        var latest = await revisions.OpenAsync(state, state.LatestNumber(), cancellation);

        // Never newer data than a running solve has, or that solve's revision would take the timetable back in time.
        var (version, hash) = (latest, state.Running()?.Start) switch
        {
            ({ Event: var revision }, _) => (revision.ProblemVersion, revision.ProblemHash),
            (_, { } solve) => (solve.ProblemVersion, solve.ProblemHash),
            _ => (state.Problem.Version, state.Problem.Hash),
        };
        var problem = await snapshots.GetAsync(hash, cancellation);
        var name = Path.GetFileName(Fields.Required("file.filename", file?.Filename ?? ""));
        var read = Solutions.Read(new InputFile(name, file!.Content.ToByteArray()), problem, exported: latest?.Plan);
        var edited = read.Timetable ?? throw Refusals.Unreadable(read.Report);

        var before = latest?.Plan ?? Timetable.Empty(problem);
        var merged = new Timetable([.. edited.Placements.Zip(before.Placements, Merge)]);
        var plan = latest is not null && merged.Placements.SequenceEqual(before.Placements)
            ? before
            : await rooms.FitAsync(hash, merged, latest?.Plan, cancellation);
        return Proposal.Judged(await assessor.AssessAsync(latest, problem, hash, plan, cancellation), version);
    }

    /// <summary>Spreadsheets omit who is seated apart, so an exam that keeps its slot and rooms keeps its shares.</summary>
    private static Placement? Merge(Placement? edited, Placement? before)
    {
        if (edited is null || before is null)
        {
            return edited;
        }

        var rooms = edited.Rooms.Select(share => share.Room).ToHashSet();
        var sameRooms = rooms.Count == 0
            || rooms.SetEquals(before.OwnRooms().Select(share => share.Room))
            || rooms.SetEquals(before.Rooms.Select(share => share.Room));
        return edited.Slot == before.Slot && sameRooms ? before with { Pinned = edited.Pinned } : edited;
    }
}
