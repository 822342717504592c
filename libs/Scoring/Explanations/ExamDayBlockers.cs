using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring;

/// <summary>
/// The rules on rooms, seats and invigilators that moving an exam would break. Days share no rooms or duties, so only
/// the day that the exam would move to is planned again.
/// </summary>
internal static class ExamDayBlockers
{
    public static Breach[] Of(Problem problem, Timetable timetable, int exam, Placement to)
    {
        var criteria = Criteria.Of(problem);
        Check[] rules = [.. criteria.HardRules.Where(check => check.AboutRooms), .. criteria.ExamDayRules];
        var before = timetable with
        {
            Placements =
                Array.ConvertAll(timetable.Placements, placed => placed is not null && OnTheDay(placed.Slot) ? placed : null),
            Duties = Array.FindAll(timetable.Duties, duty => OnTheDay(duty.Slot)),
        };
        var after = DayPlanner.Plan(problem, before.OwnRoomsOnly().With(exam, to), before);
        return [.. BreachesIn(after).ExceptBy(BreachesIn(before).Select(breach => breach.Message), breach => breach.Message)];

        bool OnTheDay(int slot) => problem.Slots[slot].Day == problem.Slots[to.Slot].Day;

        IEnumerable<Breach> BreachesIn(Timetable day)
        {
            var layout = new Layout(problem, day);
            return Breaches.Describe(problem, rules.SelectMany(check => check.Find(layout), (check, found) => (check, found)));
        }
    }
}
