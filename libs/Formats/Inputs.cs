namespace ExamPlatform.Formats;

/// <summary>Reads a problem in any format. Bad input never throws: it comes back as findings, all of them in one pass.</summary>
internal static class Inputs
{
    public static Intake Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var report = new ReportBuilder();
        var draft = report.UpToLimits(() => Read(files, options, report));
        return draft is null || report.HasErrors
            ? new Intake(null, [], report.Build())
            : new Intake(draft.Problem, draft.Students, report.Build());
    }

    private static Draft? Read(IReadOnlyList<InputFile> files, ReadOptions options, ReportBuilder report)
    {
        if (files.Sum(file => (long)file.Content.Length) > Limits.Bytes)
        {
            report.Whole.Error(Limits.TooManyBytes);
            return null;
        }

        var settings = new InputSettings();
        SettingsReader.Read(options, settings, report);
        var instances = files.Where(file => file.Is(".stu", ".exam")).ToArray();
        if (instances.Length != 1)
        {
            report.Whole.Error("Name one X.stu or X.exam.");
            return null;
        }

        var instance = new Instance(instances[0], files, settings, report);
        var draft = instances[0].Is(".exam") ? ItcReader.Read(instance)
            : settings.GivesCalendar ? CarterReader.Read(instance)
            : UkmReader.Read(instance);
        return draft is null ? null : draft with { Problem = settings.ApplyTo(draft.Problem) };
    }
}
