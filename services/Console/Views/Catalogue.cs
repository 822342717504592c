using ExamPlatform.V1;

namespace ExamPlatform.WebConsole.Views;

/// <summary>A problem's exams and slots by code. A code that only another revision knows stands for itself.</summary>
internal sealed class Catalogue(Problem problem)
{
    private readonly Dictionary<string, Exam> exams = problem.Exams.ToDictionary(exam => exam.Code);
    private readonly Dictionary<string, Slot> slots = problem.Slots.ToDictionary(slot => slot.Code);

    public Problem Problem => problem;

    public string[] Departments { get; } =
        [.. problem.Exams.Select(exam => exam.Department).Where(name => name != "").Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The main calendar comes first.</summary>
    public IEnumerable<Calendar> Calendars() =>
        problem.Slots.GroupBy(slot => slot.Calendar).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => Calendar.Of(group.Key, [.. group]));

    public Exam Exam(string code) => exams.GetValueOrDefault(code) ?? new Exam { Code = code };

    /// <summary>The slot's date and time, or its code where it has none.</summary>
    public string When(string slot) =>
        Say.WallClock(slots.GetValueOrDefault(slot)?.Start ?? "", "ddd d MMM, HH:mm") ?? $"Slot {slot}";
}
