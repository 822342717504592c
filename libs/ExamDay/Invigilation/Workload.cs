namespace ExamPlatform.ExamDay;

/// <summary>One invigilator's duties, and what more they can take.</summary>
internal sealed class Workload
{
    private readonly ProblemIndex index;
    private readonly int dailyLimit;

    public Workload(Problem problem, int position)
    {
        Position = position;
        Person = problem.Staff[position];
        dailyLimit = Person.DutiesPerDay ?? problem.Settings.Invigilation.DutiesPerDay;
        index = ProblemIndex.Of(problem);
    }

    public int Position { get; }

    public Invigilator Person { get; }

    /// <summary>Equal for staff of the same load and availability.</summary>
    public (int Load, int DailyLimit, string Unavailable) PeerKey => (Person.LoadPercent, dailyLimit, Person.Absences());

    public List<Shift> Shifts { get; } = [];

    public long Minutes { get; private set; }

    /// <summary>Those who could begin a duty then, least loaded first.</summary>
    public static Workload[] FreeAtStartOf(StaffedSession session, Workload[] staff) =>
    [
        .. staff.Where(person => person.index.IsAvailable(person.Position, session.Slots[0], minutes: 0)
                && person.HasTimeFor(session, minutes: 0, givingUp: null))
            .OrderBy(person => person.ScaledMinutes(session.Minutes / 2.0)),
    ];

    /// <summary>Their minutes on duty, with some more, scaled to a full load.</summary>
    public double ScaledMinutes(double more = 0) => (Minutes + more) * 100 / Math.Max(1, Person.LoadPercent);

    public bool CanTake(Shift shift, Shift? givingUp = null) =>
        Suits(shift) && HasTimeFor(shift.Session, shift.Session.Minutes, givingUp);

    public void Add(Shift shift)
    {
        Shifts.Add(shift);
        Minutes += shift.Session.Minutes;
    }

    public void Remove(Shift shift)
    {
        Shifts.Remove(shift);
        Minutes -= shift.Session.Minutes;
    }

    /// <summary>Whatever their other duties are.</summary>
    private bool Suits(Shift shift)
    {
        foreach (var slot in shift.Session.Slots)
        {
            if (!index.IsAvailable(Position, slot, shift.Session.Minutes))
            {
                return false;
            }
        }

        return (shift.Lecturers?.Contains(this) ?? Person.LoadPercent > 0)
            && (Person.CanBeChief || !shift.NeedsChief)
            && !shift.Session.Barred.Contains(Position);
    }

    private bool HasTimeFor(StaffedSession session, int minutes, Shift? givingUp)
    {
        var thatDay = 0;
        foreach (var held in Shifts)
        {
            if (held != givingUp)
            {
                if (held.Session.Overlaps(session, minutes))
                {
                    return false;
                }

                thatDay += held.Session.When.Day == session.When.Day ? 1 : 0;
            }
        }

        return thatDay < dailyLimit;
    }
}
