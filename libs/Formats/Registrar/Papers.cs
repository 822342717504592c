namespace ExamPlatform.Formats;

/// <summary>
/// The courses that have several papers. Each paper is an exam of its own, such as ALG/1 and ALG/2. A course with one paper
/// keeps its code.
/// </summary>
internal sealed class Papers
{
    private readonly Dictionary<string, List<string>> ofCourse = new(StringComparer.OrdinalIgnoreCase);

    public Papers(Table? table)
    {
        var rows = table?.Has("paper") == true ? table.Rows : [];
        var pairs = rows.Select(row => (Clean.Code(row["exam"].Text), Clean.Code(row["paper"].Text)));
        foreach (var (course, paper) in pairs.Distinct())
        {
            ofCourse.TryAdd(course, []);
            if (paper.Length > 0 && ofCourse[course].Count < Limits.ExamsOfOneStudent
                && !ofCourse[course].Contains(paper, StringComparer.OrdinalIgnoreCase))
            {
                ofCourse[course].Add(paper);
            }

            table!.Source.Limit(ofCourse.Count, Limits.Students, "courses");
        }
    }

    public IEnumerable<string> Courses => ofCourse.Where(course => course.Value.Count > 1).Select(course => course.Key);

    public static string CodeOf(string course, string paper) =>
        paper.Length > course.Length && paper.StartsWith(course, StringComparison.OrdinalIgnoreCase) && !Clean.IsDigits(paper)
            ? paper
            : $"{course}/{paper}";

    /// <summary>The codes of a course's papers. Empty unless it has several.</summary>
    public string[] Of(string course) =>
        ofCourse.GetValueOrDefault(course) is [_, _, ..] papers ? [.. papers.Select(paper => CodeOf(course, paper))] : [];

    public void Report(Source source)
    {
        var courses = Courses.ToArray();
        if (courses.Length > 0)
        {
            source.Note(
                $"Each paper of {Labels.List(courses, most: 5)} is an exam of its own, such as {Of(courses[0])[0]}. "
                + "An enrolment that names no paper is for all of them.");
        }
    }
}
