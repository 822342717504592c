namespace ExamPlatform.Scoring;

/// <summary>A number that describes a timetable: one of its costs, or one of its concessions.</summary>
internal abstract class Measure(string name)
{
    public string Name => name;

    /// <summary>Whether it is a cost that another choice of rooms, in the same slots, can change.</summary>
    public virtual bool AboutRooms => false;

    /// <summary>Measures of one name, such as two rules of a kind, are added together.</summary>
    public static Dictionary<string, long> Totals(IEnumerable<Measure> measures, Layout layout)
    {
        var totals = new Dictionary<string, long>();
        foreach (var measure in measures.Where(measure => measure.AppliesTo(layout)))
        {
            totals[measure.Name] = totals.GetValueOrDefault(measure.Name) + measure.Of(layout);
        }

        return totals;
    }

    public virtual bool AppliesTo(Layout layout) => true;

    public abstract long Of(Layout layout);
}
