using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Takes an earlier revision's placements again, under the latest revision's data.</summary>
internal sealed class Revert(Revisions revisions, Assessor assessor, RoomsClient rooms)
{
    public async Task<Proposal> ProposeAsync(TimetableState state, FoundRevision target, CancellationToken cancellation)
    {
        var earlier = await revisions.OpenAsync(target, cancellation);
        var latest = await revisions.OpenLatestAsync(state, cancellation);
        var (problem, version, hash) = (latest.Problem, latest.Event.ProblemVersion, latest.Event.ProblemHash);
        if (earlier.Event.ProblemHash == hash)
        {
            // Under the same data it breaks only what it was known to break before, so nothing is held against it.
            return new Proposal(await assessor.AssessAsync(latest, problem, hash, earlier.Plan, cancellation), version, []);
        }

        // An exam that the earlier data lacked stays where it is.
        var (carried, known) = (earlier.CarriedInto(problem, hash), ProblemIndex.Of(earlier.Problem));
        var placements = carried.Placements.Select((placement, exam) =>
            placement ?? (known.FindExam(problem.Exams[exam].Code) is null ? latest.Plan.Placements[exam] : null));
        var plan = await rooms.FitAsync(hash, new Timetable([.. placements]), carried, cancellation);
        return Proposal.Judged(await assessor.AssessAsync(latest, problem, hash, plan, cancellation), version);
    }
}
