namespace ExamPlatform.Formats;

/// <summary>Reads a problem in any format. Bad input never throws: it comes back as findings, all of them in one pass.</summary>
internal static class Inputs
{
    public static Intake Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var report = new ReportBuilder();
        var draft = ReportBuilder.UpToLimits(() => Read(files, options, report));
        return draft is null || report.HasErrors
            ? new Intake(null, [], report.Build())
            : new Intake(draft.Problem, draft.Students, report.Build());
    }

    private static Draft? Read(IReadOnlyList<InputFile> files, ReadOptions options, ReportBuilder report)
    {
        report.Whole.Limit(files.Sum(file => (long)file.Content.Length), Limits.Bytes, "bytes in the input");
        report.Whole.Limit(files.Count, Limits.Tables, "files in the input");
        var instances = files.Where(file => file.Is(".stu", ".exam")).ToArray();
        if (instances.Length > 1)
        {
            report.Whole.Error($"There are several problems here: {Names.List(instances.Select(file => file.Name))}. Name one.");
            return null;
        }

        var settings = new InputSettings();
        var tables = new TableSet(files, settings, report);
        SettingsReader.Read(options, tables, settings, report);
        var draft = instances is [var main]
            ? ReadBenchmark(new Instance(main, files, settings, report), main)
            : RegistrarReader.Read(tables, settings, report);
        if (draft is null)
        {
            return null;
        }

        draft = OptionalTables.AddTo(draft, tables, settings);
        tables.ReportUnread();
        return draft with { Problem = settings.ApplyTo(draft.Problem, report.Whole) };
    }

    private static Draft ReadBenchmark(Instance instance, InputFile main) =>
        main.Is(".exam") ? ItcReader.Read(instance)
        : instance.Settings.GivesCalendar ? CarterReader.Read(instance)
        : UkmReader.Read(instance);
}
