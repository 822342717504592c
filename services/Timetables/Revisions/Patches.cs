using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Keeps a small change small in the store, and any revision within a short replay of a checkpoint.</summary>
internal static class Patches
{
    public const int MostBetweenCheckpoints = 100;

    public static StoredTimetable Store(CodedTimetable coded, CodedTimetable parent, Checkpoint checkpoint)
    {
        var (plan, old) = (coded.Plan, parent.Plan);
        if (checkpoint.Patches < MostBetweenCheckpoints && coded.Codes.SameAs(parent.Codes)
            && plan.Seats.Length == old.Seats.Length && InOrder(plan.Duties.Distinct()).SequenceEqual(plan.Duties))
        {
            int[] exams = [.. Enumerable.Range(0, plan.Placements.Length).Where(exam => Differs(plan, old, exam))];
            if (checkpoint.PatchedExams + exams.Length < plan.Placements.Length)
            {
                var patch = new Timetable(Array.ConvertAll(exams, exam => plan.Placements[exam]))
                {
                    Seats = plan.Seats.Length == 0 ? [] : Array.ConvertAll(exams, exam => plan.Seats[exam]),
                    Duties = [.. plan.Duties.Except(old.Duties), .. old.Duties.Except(plan.Duties)],
                };
                return new StoredTimetable(null, exams, patch.Pack());
            }
        }

        return new StoredTimetable(coded.Codes, [], plan.Pack());
    }

    /// <summary>The timetable that a run of stored ones leads to.</summary>
    public static CodedTimetable Replay(CodedTimetable start, IEnumerable<StoredTimetable> stored)
    {
        var codes = start.Codes;
        Placement?[] placements = [.. start.Plan.Placements];
        Seat[][] seats = [.. start.Plan.Seats];
        HashSet<Duty> duties = [.. start.Plan.Duties];
        foreach (var step in stored)
        {
            var content = Packing.Unpack(step.Content);
            if (step.Codes is not null)
            {
                (codes, placements, seats, duties) = (step.Codes, content.Placements, content.Seats, [.. content.Duties]);
                continue;
            }

            duties.SymmetricExceptWith(content.Duties);
            foreach (var (i, exam) in step.Exams.Index())
            {
                placements[exam] = content.Placements[i];
                if (seats.Length > 0)
                {
                    seats[exam] = content.Seats[i];
                }
            }
        }

        return new CodedTimetable(codes, new Timetable(placements) { Seats = seats, Duties = [.. InOrder(duties)] });
    }

    private static bool Differs(Timetable plan, Timetable old, int exam) =>
        plan.Placements[exam] != old.Placements[exam]
            || (plan.Seats.Length > 0 && !plan.Seats[exam].SequenceEqual(old.Seats[exam]));

    private static IEnumerable<Duty> InOrder(IEnumerable<Duty> duties) =>
        duties.OrderBy(duty => (duty.Slot, duty.Room, duty.Invigilator, duty.Chief));
}
