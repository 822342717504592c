namespace ExamPlatform.ExamDay;

/// <summary>Draws up the invigilators' duties. A shift that nobody can fill stays empty, for the evaluator to report.</summary>
internal static class Roster
{
    public static Duty[] Draw(Problem problem, Timetable seated, Duty[] previous)
    {
        if (problem.Staff.Length == 0)
        {
            return [];
        }

        Workload[] staff = [.. Enumerable.Range(0, problem.Staff.Length).Select(position => new Workload(problem, position))];
        var sessions = StaffedSession.In(problem, seated, previous);
        var paths = new AugmentingPaths(staff);
        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            OwnExams.Cover(problem, sessions, staff, paths);
        }

        foreach (var session in sessions)
        {
            OpenShifts(session);
            KeepEarlierDuties(session, staff);
        }

        Shift[] shifts = [.. sessions.SelectMany(session => session.Shifts)];
        Fill(shifts.Where(shift => shift.NeedsChief), staff, paths);

        // A room for which no chief can be found is still better invigilated than not.
        foreach (var shift in shifts.Where(shift => shift.Holder is null))
        {
            shift.NeedsChief = false;
        }

        Fill(shifts.Where(shift => shift.Session.Shifts.IndexOf(shift) < shift.Session.Needed), staff, paths);
        new WorkloadBalancer(staff, paths).Balance();
        return [.. sessions.SelectMany(Duties).OrderBy(duty => (duty.Slot, duty.Room, duty.Invigilator))];
    }

    /// <summary>A lecturer who has to be there anyway serves as chief if they can; if not, the chief may be one extra.</summary>
    private static void OpenShifts(StaffedSession session)
    {
        if (session.Shifts.Find(shift => shift.Holder!.Person.CanBeChief) is { } lecturer)
        {
            lecturer.NeedsChief = true;
        }
        else if (session.Needed + session.Shifts.Count > 0)
        {
            session.Shifts.Add(new Shift(session) { NeedsChief = true });
        }

        while (session.Shifts.Count < session.Needed)
        {
            session.Shifts.Add(new Shift(session));
        }
    }

    /// <summary>Where a room now needs fewer, those who stay are the chief and the least loaded.</summary>
    private static void KeepEarlierDuties(StaffedSession session, Workload[] staff)
    {
        foreach (var duty in session.Before.OrderBy(duty => (!duty.Chief, staff[duty.Invigilator].ScaledMinutes())))
        {
            var person = staff[duty.Invigilator];
            session.Shifts.Find(shift => shift.Holder is null && person.CanTake(shift))?.AssignTo(person);
        }
    }

    /// <summary>At each start the least loaded go first. Its rooms take turns, so that they share any shortage.</summary>
    private static void Fill(IEnumerable<Shift> shifts, Workload[] staff, AugmentingPaths paths)
    {
        var unfilled = new List<Shift>();
        foreach (var start in shifts.Where(shift => shift.Holder is null).GroupBy(shift => shift.Session.Slots[0]))
        {
            var free = Workload.FreeAtStartOf(start.First().Session, staff);
            var waiting = new LinkedList<Workload>(free.Where(person => person.Person.LoadPercent > 0));
            foreach (var shift in start.OrderBy(
                shift => (double)shift.Session.Shifts.IndexOf(shift) / shift.Session.Shifts.Count))
            {
                shift.AssignTo(TakeFirst(waiting, shift));
                if (shift.Holder is null)
                {
                    unfilled.Add(shift);
                }
            }
        }

        // What one of a room's ordinary shifts cannot get, the next cannot either.
        var shortOfStaff = new HashSet<StaffedSession>();
        foreach (var shift in unfilled.Where(shift => !shortOfStaff.Contains(shift.Session)))
        {
            if (!paths.Fill(shift))
            {
                shortOfStaff.Add(shift.Session);
            }
        }
    }

    private static Workload? TakeFirst(LinkedList<Workload> waiting, Shift shift)
    {
        for (var node = waiting.First; node is not null; node = node.Next)
        {
            if (node.Value.CanTake(shift))
            {
                waiting.Remove(node);
                return node.Value;
            }
        }

        return null;
    }

    private static IEnumerable<Duty> Duties(StaffedSession session)
    {
        var held = session.Shifts.FindAll(shift => shift.Holder is not null);
        var formerChief = session.Before is [{ Chief: true } first, ..] ? first.Invigilator : -1;
        var chief = held.Where(shift => shift.Holder!.Person.CanBeChief)
            .MaxBy(shift => (shift.Holder!.Position == formerChief, shift.NeedsChief));
        return held.Select(shift => new Duty(session.Slots[0], session.Room, shift.Holder!.Position, shift == chief));
    }
}
