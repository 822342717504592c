namespace ExamPlatform.Formats;

/// <summary>Leaves out courses with no exam, co-curriculum courses and other campuses, as the UKM benchmark does.</summary>
internal sealed class CourseFilter(InputSettings settings)
{
    private readonly HashSet<string> kinds = [.. settings.LeaveOutKinds.Select(Labels.Key)];
    private readonly HashSet<string> campuses = new(settings.Campuses, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> campusesSeen = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> patternsUsed = [];

    /// <summary>| makes the first two tests both run, because each records what it saw for <see cref="Review"/>.</summary>
    public bool LeavesOut(Row course, string code) =>
        IsElsewhere(course) | LeavesOut(code)
        || course["has-exam"].YesOrNo() == false
        || course["leave-out"].YesOrNo() == true
        || kinds.Contains(Labels.Key(course["kind"].Text));

    public bool LeavesOut(string code)
    {
        var patterns = Array.FindAll(settings.LeaveOut, pattern => Pattern.Matches(pattern, code));
        patternsUsed.UnionWith(patterns);
        return patterns.Length > 0;
    }

    public bool IsElsewhere(Row row)
    {
        var campus = row["campus"];
        if (!campus.Blank && campusesSeen.Count < Limits.Rooms)
        {
            campusesSeen.Add(campus.Text);
        }

        return !campus.Blank && campuses.Count > 0 && !campuses.Contains(campus.Text);
    }

    public void Review(Source general)
    {
        if (campuses.Count == 0 && campusesSeen.Count > 1)
        {
            var seen = Labels.List(campusesSeen.Select(Labels.Quote), most: 5);
            general.Warn($"The campuses {seen} are all scheduled together. To keep to one, give the setting 'campus'.");
        }

        foreach (var campus in campuses.Where(campus => !campusesSeen.Contains(campus)))
        {
            general.Error(
                $"No row has the campus {Labels.Quote(campus)}, which the settings name.{Labels.Suggest(campus, campusesSeen)}");
        }

        foreach (var pattern in settings.LeaveOut.Except(patternsUsed))
        {
            general.Warn($"No course matches {Labels.Quote(pattern)} in the setting leave-out.");
        }
    }
}
