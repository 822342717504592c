using ExamPlatform.Domain;
using ExamPlatform.Formats;
using ExamPlatform.Internal.V1;

namespace ExamPlatform.Timetables;

/// <summary>Works out the whole timetable that a person's change leads to, with Rooms, and has it assessed.</summary>
internal sealed class Proposals(Revisions revisions, Assessor assessor, SnapshotCache snapshots, RoomsClient rooms)
{
    public async Task<Proposal> MoveAsync(TimetableState state, V1.Move? move, CancellationToken cancellation)
    {
        var latest = await LatestAsync(state, cancellation);
        var index = ProblemIndex.Of(latest.Problem);
        move ??= new V1.Move();
        var exam = Fields.Position("move.exam", move.Exam, index.FindExam);
        var now = latest.Plan.Placements[exam];
        var slot = move.Slot.Length == 0 && now is not null ? now.Slot : Fields.Position("move.slot", move.Slot, index.FindSlot);
        int[] wanted = [.. move.Rooms.Select(room => Fields.Position("move.room", room, index.FindRoom)).Distinct()];

        var plan = latest.Plan;
        if (slot != now?.Slot || wanted.Length > 0)
        {
            var request = new MoveRequest
            {
                ProblemHash = latest.Entry.ProblemHash,
                Timetable = plan.PackForCall(),
                Exam = exam,
                Slot = slot,
                Rooms = { wanted },
            };
            plan = Packing.Unpack((await rooms.MoveAsync(request, cancellationToken: cancellation)).Timetable);
        }

        plan = plan.With(exam, plan.Placements[exam]! with { Pinned = move.HasPinned ? move.Pinned : now is { Pinned: true } });
        return Proposal.Judged(await AssessAsync(latest, plan, cancellation), latest.Entry.ProblemVersion);
    }

    /// <summary>An edit can also be the first revision, for an office that comes with a timetable of its own.</summary>
    public async Task<Proposal> EditAsync(TimetableState state, V1.File? file, CancellationToken cancellation)
    {
        var latest = await revisions.OpenAsync(state, state.LatestNumber(), cancellation);

        // Never newer data than a running solve has, or that solve's revision would take the timetable back in time.
        var (version, hash) = latest is not null ? (latest.Entry.ProblemVersion, latest.Entry.ProblemHash)
            : state.Running()?.Start is { } solve ? (solve.ProblemVersion, solve.ProblemHash)
            : (state.Problem.Version, state.Problem.Hash);
        var problem = await snapshots.GetAsync(hash, cancellation);
        var name = Path.GetFileName(Fields.Required("file.filename", file?.Filename ?? ""));
        var intake = Solutions.Read(new InputFile(name, file!.Content.ToByteArray()), problem, exported: latest?.Plan);
        var edited = intake.Timetable ?? throw Refusals.Unreadable(intake.Report);
        var before = latest?.Plan ?? Timetable.Empty(problem);
        var merged = new Timetable([.. edited.Placements.Zip(before.Placements, Merge)]);
        var plan = latest is not null && merged.Placements.SequenceEqual(before.Placements)
            ? before
            : await FitAsync(hash, merged, latest?.Plan, cancellation);
        return Proposal.Judged(await assessor.AssessAsync(latest, problem, hash, plan, cancellation), version);
    }

    public async Task<Proposal> RevertAsync(TimetableState state, FoundRevision target, CancellationToken cancellation)
    {
        var earlier = await revisions.OpenAsync(target, cancellation);
        var latest = await LatestAsync(state, cancellation);
        var (version, hash) = (latest.Entry.ProblemVersion, latest.Entry.ProblemHash);
        if (earlier.Entry.ProblemHash == hash)
        {
            // Whatever it breaks, it broke then, and was known to.
            return new Proposal(await AssessAsync(latest, earlier.Plan, cancellation), version, []);
        }

        var carried = earlier.CarriedInto(latest.Problem, hash);

        // An exam that the earlier data lacked stays where it is.
        var known = ProblemIndex.Of(earlier.Problem);
        var placements = carried.Placements.Select((placement, exam) =>
            placement ?? (known.FindExam(latest.Problem.Exams[exam].Code) is null ? latest.Plan.Placements[exam] : null));
        var plan = await FitAsync(hash, new Timetable([.. placements]), carried, cancellation);
        return Proposal.Judged(await AssessAsync(latest, plan, cancellation), version);
    }

    /// <summary>
    /// A spreadsheet does not show who is seated apart, so an exam that keeps its slot and rooms keeps its shares.
    /// </summary>
    private static Placement? Merge(Placement? edited, Placement? before)
    {
        if (edited is null || before is null)
        {
            return edited;
        }

        var rooms = edited.Rooms.Select(share => share.Room).ToHashSet();
        var ownRooms = before.OwnRooms().Select(share => share.Room);
        var sameRooms = rooms.Count == 0 || rooms.SetEquals(ownRooms)
            || rooms.SetEquals(before.Rooms.Select(share => share.Room));
        return edited.Slot == before.Slot && sameRooms ? before with { Pinned = edited.Pinned } : edited;
    }

    private async Task<OpenRevision> LatestAsync(TimetableState state, CancellationToken cancellation) =>
        await revisions.OpenAsync(await revisions.FindAsync(state, RevisionChoice.Latest, cancellation), cancellation);

    private Task<Assessment> AssessAsync(OpenRevision latest, Timetable plan, CancellationToken cancellation) =>
        assessor.AssessAsync(latest, latest.Problem, latest.Entry.ProblemHash, plan, cancellation);

    private async Task<Timetable> FitAsync(string hash, Timetable wanted, Timetable? previous, CancellationToken cancellation)
    {
        var request = new FitRequest
        {
            ProblemHash = hash,
            Timetable = wanted.PackForCall(),
            Previous = previous?.PackForCall() ?? Google.Protobuf.ByteString.Empty,
        };
        return Packing.Unpack((await rooms.FitAsync(request, cancellationToken: cancellation)).Timetable);
    }
}
