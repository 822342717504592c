namespace ExamPlatform.Formats;

/// <summary>The calendars that the slots have. In tables the main one is blank or "main".</summary>
internal sealed class CalendarNames(Slot[] slots, bool incomplete)
{
    private const string Main = "main";

    private readonly string[] names = [.. slots.Select(slot => slot.Calendar).Distinct()];

    public static string Show(string calendar) => calendar.Length == 0 ? Main : calendar;

    public static string NameIn(Cell cell) => Labels.Key(cell.Text) == Main ? "" : cell.Code() ?? "";

    public string Find(Cell cell)
    {
        var typed = NameIn(cell);
        var name = Array.Find(names, name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        if (name is null && !incomplete)
        {
            cell.Refuse(
                $"No slot is in the calendar {Labels.Quote(Show(typed))}. The slots have {Labels.List(names.Select(Show))}.");
        }

        return name ?? "";
    }
}
