using ExamPlatform.Domain;
using ExamPlatform.Internal.V1;

namespace ExamPlatform.Timetables;

/// <summary>Moves, pins or unpins one exam. Rooms finds its rooms, seats and duties, and Evaluation scores the result.</summary>
internal sealed class ManualMove(Revisions revisions, Assessor assessor, RoomsClient rooms)
{
    public async Task<Proposal> ProposeAsync(TimetableState state, V1.Move? move, CancellationToken cancellation)
    {
        var latest = await revisions.OpenLatestAsync(state, cancellation);
        var (index, hash) = (ProblemIndex.Of(latest.Problem), latest.Event.ProblemHash);
        move ??= new V1.Move();
        var exam = Fields.Position("move.exam", move.Exam, index.FindExam);
        var now = latest.Plan.Placements[exam];
        var slot = move.Slot.Length == 0 && now is not null ? now.Slot : Fields.Position("move.slot", move.Slot, index.FindSlot);
        int[] wanted = [.. move.Rooms.Select(room => Fields.Position("move.room", room, index.FindRoom)).Distinct()];

        var plan = latest.Plan;
        if (slot != now?.Slot || wanted.Length > 0)
        {
            var request =
                new MoveRequest
                {
                    ProblemHash = hash,
                    Timetable = plan.PackForCall(),
                    Exam = exam,
                    Slot = slot,
                    Rooms =
                    { wanted }
                };
            plan = Packing.Unpack((await rooms.MoveAsync(request, cancellationToken: cancellation)).Timetable);
        }

        plan = plan.With(exam, plan.Placements[exam]! with { Pinned = move.HasPinned ? move.Pinned : now is { Pinned: true } });
        var change = await assessor.AssessAsync(latest, latest.Problem, hash, plan, cancellation);
        return Proposal.Judged(change, latest.Event.ProblemVersion);
    }
}
