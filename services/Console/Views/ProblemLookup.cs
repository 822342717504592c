namespace ExamPlatform.WebConsole.Views;

/// <summary>A problem's exams and slots by code. A code that it lacks, as one from another revision, is shown as it is.</summary>
internal sealed class ProblemLookup(Problem problem)
{
    private readonly Dictionary<string, Exam> exams = problem.Exams.ToDictionary(exam => exam.Code);
    private readonly Dictionary<string, Slot> slots = problem.Slots.ToDictionary(slot => slot.Code);

    public Problem Problem => problem;

    public string[] Departments { get; } =
        [.. problem.Exams.Select(exam => exam.Department).Where(name => name != "").Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The main calendar comes first.</summary>
    public IEnumerable<CalendarGrid> Calendars() =>
        problem.Slots.GroupBy(slot => slot.Calendar).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => CalendarGrid.Create(group.Key, [.. group]));

    public Exam Exam(string code) => exams.GetValueOrDefault(code) ?? new Exam { Code = code };

    /// <summary>The slot's date and time, or its code where it has none.</summary>
    public string SlotName(string slot) =>
        UiText.WallClock(slots.GetValueOrDefault(slot)?.Start ?? "", "ddd d MMM, HH:mm") ?? $"Slot {slot}";
}
