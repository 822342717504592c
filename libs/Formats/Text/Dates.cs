namespace ExamPlatform.Formats;

/// <summary>
/// Reads an input's dates. Whether 03/04/2027 is in March or April is settled by the setting, by other dates that can be read
/// in only one way, or by only one reading being in the exam period. It is never guessed.
/// </summary>
internal sealed class Dates(DateOrder? stated)
{
    private readonly HashSet<DateOrder> seen = [];
    private (DateOnly First, DateOnly Last)? period;

    private IEnumerable<int> Years => period is var (first, last) ? Enumerable.Range(first.Year, last.Year - first.Year + 1) : [];

    public Dates Within(Slot[] slots)
    {
        var dates = slots.Select(slot => slot.Date()).OfType<DateOnly>().ToArray();
        period = dates.Length > 0 ? (dates.Min(), dates.Max()) : null;
        return this;
    }

    public void InferOrder(IEnumerable<string> column)
    {
        foreach (var text in column.Distinct())
        {
            if (DateText.Readings(DateText.Split(text).Date, []) is [{ Order: { } order }])
            {
                seen.Add(order);
            }
        }
    }

    /// <summary>The date in one cell, and the time in another or else after the date.</summary>
    public (DateOnly? Date, TimeOnly? Time) Read(Cell date, Cell time)
    {
        var (day, timeAfterDate) = DateText.Split(date.Text);
        var (dateBeforeTime, clock) = DateText.Split(time.Text);
        var dateCell = date.Blank && clock.Length > 0 ? time with { Text = dateBeforeTime } : date with { Text = day };
        var timeText = clock.Length > 0 ? clock : time.Text;
        var timeCell = time.Blank ? date with { Text = timeAfterDate } : time with { Text = timeText };
        var (found, error) = Find(dateCell.Text);
        if (found is null && !dateCell.Blank)
        {
            dateCell.Refuse(error ?? $"{dateCell.Quoted} is not a date, or not on that weekday. Write it as 2027-01-25.");
        }

        return (found, timeCell.Time());
    }

    /// <summary>A date that is ambiguous or against date-order gives an error. A text that is no date gives two nulls.</summary>
    public (DateOnly? Date, string? Error) Find(string text)
    {
        var all = DateText.Readings(text, Years);
        var readings = Array.FindAll(all, reading => reading.Order is null || stated is null || reading.Order == stated);
        if (readings.Length == 0)
        {
            return (null, all.Length == 0 ? null : $"{Labels.Quote(text)} is not a date under the setting date-order.");
        }

        readings = readings.Prefer(reading => seen.Count == 1 && reading.Order == seen.Single());

        // Nobody who writes dates with dots puts the month first.
        var dotted = seen.Count == 0 && text.Count('.') >= 2;
        readings = readings.Prefer(reading => dotted && reading.Order == DateOrder.DayFirst);
        readings = readings.Prefer(reading => reading.Date >= period?.First && reading.Date <= period?.Last);
        return readings is [var only] ? (only.Date, null) : (null,
            $"{Labels.Quote(text)} could be {Labels.List(readings.Select(reading => DateText.Show(reading.Date)), "or")}. "
            + "Write it as year-month-day, or set date-order to day-first or month-first.");
    }
}
