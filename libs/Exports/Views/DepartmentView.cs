namespace ExamPlatform.Exports;

/// <summary>Each department's exams. A cross-listed exam is under every department that has a code in it.</summary>
internal sealed class DepartmentView : View
{
    private readonly IGrouping<string, PublicSitting>[] departments;

    public DepartmentView(Edition edition, string? of)
        : base(edition, "department", "Department timetable")
    {
        var all = PublicSitting.All(edition)
            .SelectMany(sitting => Departments(sitting.Exam).Select(department => (department, sitting)))
            .GroupBy(entry => entry.department, entry => entry.sitting)
            .OrderBy(department => department.Key == "")
            .ThenBy(department => department.Key, CodeOrder.Instance);
        departments = Choose(all, department => department.Key, of, $"department \"{of}\"");
    }

    public override Table Table() => WithEndDates(
        ExamListing.Columns,
        ExamListing.Rows(
            from department in departments
            from sitting in department
            select sitting with { Exam = sitting.Exam with { Department = department.Key } }));

    public override IEnumerable<Sheet> Sheets() =>
        departments.Select(department => ExamListing.Sheet(Label(department.Key), [.. department]));

    public override IEnumerable<Diary> Diaries() =>
        departments.Select(department => new Diary(department.Key, Label(department.Key), ExamListing.Entries(department)));

    private static string Label(string department) => department == "" ? "No department" : department;

    private static IEnumerable<string> Departments(Exam exam) => exam.CrossListings
        .Select(listing => listing.Department)
        .Prepend(exam.Department)
        .Where(department => department != "")
        .Distinct()
        .DefaultIfEmpty("");
}
