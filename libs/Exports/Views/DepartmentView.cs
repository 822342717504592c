namespace ExamPlatform.Exports;

/// <summary>Each department's exams. A cross-listed exam is under every department that has a code in it.</summary>
internal sealed class DepartmentView : View
{
    private readonly IGrouping<string, PublicSitting>[] departments;

    public DepartmentView(RevisionData revision, string? of)
        : base(revision, "department", "Department timetable")
    {
        var all = PublicSitting.All(revision)
            .SelectMany(sitting => Departments(sitting.Exam).Select(department => (department, sitting)))
            .GroupBy(entry => entry.department, entry => entry.sitting)
            .OrderBy(department => department.Key == "")
            .ThenBy(department => department.Key, NaturalOrder.Instance);
        departments = Choose(all, department => department.Key, of, $"department \"{of}\"");
    }

    public override ExportTable Table() => WithEndDates(
        ExamListing.Columns,
        ExamListing.Rows(
            from department in departments
            from sitting in department
            select sitting with { Exam = sitting.Exam with { Department = department.Key } }));

    public override IEnumerable<PdfSheet> Sheets() =>
        departments.Select(department => ExamListing.Sheet(Label(department.Key), [.. department]));

    public override IEnumerable<IcsCalendar> Calendars() =>
        departments.Select(department => new IcsCalendar(department.Key, Label(department.Key), ExamListing.Events(department)));

    private static string Label(string department) => department == "" ? "No department" : department;

    private static IEnumerable<string> Departments(Exam exam) => exam.CrossListings
        .Select(listing => listing.Department)
        .Prepend(exam.Department)
        .Where(department => department != "")
        .Distinct()
        .DefaultIfEmpty("");
}
