namespace ExamPlatform.Scoring;

/// <summary>From the least to the most minutes on duty, each scaled to a full load. Staff with no load are left out.</summary>
internal sealed class MinutesSpread() : Measure("invigilator-minutes-spread")
{
    public override bool AppliesTo(Layout layout) => layout.Seated && layout.Problem.Staff.Length > 0;

    public override long Of(Layout layout)
    {
        var lengths = layout.Sessions().ToDictionary(session => session, layout.Minutes);
        var minutes = new long[layout.Problem.Staff.Length];
        foreach (var duty in layout.Duties)
        {
            minutes[duty.Invigilator] += layout.SessionAt(duty.Slot, duty.Room) is { } session ? lengths[session] : 0;
        }

        var scaled = layout.Problem.Staff.Index()
            .Where(person => person.Item.LoadPercent > 0)
            .Select(person => minutes[person.Index] * 100 / person.Item.LoadPercent)
            .DefaultIfEmpty()
            .ToArray();
        return scaled.Max() - scaled.Min();
    }
}

/// <summary>The widest difference in number of duties between two people of equal load and availability.</summary>
internal sealed class DutiesSpread() : Measure("invigilator-duties-spread")
{
    public override bool AppliesTo(Layout layout) => layout.Seated && layout.Problem.Staff.Length > 0;

    public override long Of(Layout layout)
    {
        var duties = layout.Duties.CountBy(duty => duty.Invigilator).ToDictionary();
        return layout.Problem.Staff.Index()
            .Where(person => person.Item.LoadPercent > 0)
            .GroupBy(person => Terms(person.Item), person => duties.GetValueOrDefault(person.Index))
            .Select(equals => equals.Max() - equals.Min())
            .DefaultIfEmpty()
            .Max();

        (int, int, string) Terms(Invigilator person) => (
            person.LoadPercent,
            person.DutiesPerDay ?? layout.Problem.Settings.Invigilation.DutiesPerDay,
            person.Absences());
    }
}
