namespace ExamPlatform.Formats;

/// <summary>Reads a problem in any format. Bad input never throws: it comes back as findings, all of them in one pass.</summary>
internal sealed class Inputs
{
    private readonly InputSettings settings = new();
    private readonly ReportBuilder report;
    private readonly InputSheets input;
    private readonly TableSet tables;
    private readonly SheetReporter reporter;
    private readonly SettingsReader settingsReader;

    private Inputs(ReadOptions options)
    {
        report = new ReportBuilder(options.CanPrint);
        input = new InputSheets(report);
        tables = new TableSet(input, settings, report);
        reporter = new SheetReporter(input, tables, settings, report);
        settingsReader = new SettingsReader(settings, report);
    }

    private InputFile[] Instances => [.. input.Files.Where(file => file.Is(".stu", ".exam"))];

    public static ReadResult Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var reader = new Inputs(options);
        var (parsed, sheets) = (default(ParsedInput), Array.Empty<SheetReport>());
        var finished = reader.report.WithinLimits(() =>
        {
            parsed = reader.ReadProblem(files, options);
            reader.reporter.WarnOfUnread();
            return sheets = reader.reporter.Build(options.Preview);
        });
        var report = reader.report.Build() with { Sheets = sheets, SettingsUsed = reader.settingsReader.Used };
        return finished is null || parsed is null || report.HasErrors
            ? new ReadResult(null, [], report)
            : new ReadResult(parsed.Problem, parsed.Students, report) { SettingsToKeep = reader.settingsReader.ToKeep };
    }

    private ParsedInput? ReadProblem(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        report.General.Limit(files.Sum(file => (long)file.Content.Length), Limits.Bytes, "bytes in the input");
        report.General.Limit(files.Count, Limits.Tables, "files in the input");
        settingsReader.Read(options);
        Load([.. files.Where(file => !file.Is(".zip"))]);
        LoadArchives([.. files.Where(file => file.Is(".zip"))]);
        settingsReader.Finish(tables, options);
        if (Instances.Length > 1)
        {
            report.General.Error(
                $"There are several problems here: {Labels.List(Instances.Select(file => file.Name))}. Name one.");
            return null;
        }

        var parsed = Instances is [var main]
            ? ReadBenchmark(main)
            : new RegistrarReader(tables, reporter, settings, report).Read();
        if (parsed is null)
        {
            return null;
        }

        parsed = OptionalTables.AddTo(parsed, tables, settings);
        return parsed with { Problem = settings.ApplyTo(parsed.Problem, report.General) };
    }

    /// <summary>
    /// An .xls or .ods file in a folder that has its enrolments without it is often the original of a file beside it, or has
    /// nothing to do with the timetable. It must then neither be read twice nor get the input refused.
    /// </summary>
    private void Load(InputFile[] files)
    {
        var older = files.ToLookup(InputSheets.IsOlderFormat);
        foreach (var file in older[false])
        {
            input.Add(file);
        }

        settingsReader.ReadIfNamed(tables);
        var hasEnrolments = HasEnrolments();
        foreach (var file in older[true])
        {
            if (older[false].FirstOrDefault(other => IsSavedCopy(other, file)) is { } copy)
            {
                input.Skip(file, $"This was not read, since {copy.Name} is taken to be the same thing saved again.");
            }
            else
            {
                input.Add(file, needed: !hasEnrolments || TableNames.Within(file.Stem) is not null);
            }
        }

        settingsReader.ReadIfNamed(tables);

        static bool IsSavedCopy(InputFile copy, InputFile original) =>
            copy.Is([.. InputFiles.OfText, .. Workbook.Extensions]) && !copy.Is(".txt")
            && copy.NameWithoutExtension.Equals(original.NameWithoutExtension, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>An archive beside the enrolments is usually a backup, or what they were unpacked from.</summary>
    private void LoadArchives(InputFile[] archives)
    {
        var hasEnrolments = archives.Length > 0 && HasEnrolments();
        foreach (var zip in archives)
        {
            var holdsAnotherTable = TableNames.Exactly(zip.Stem) is { } kind && !tables.IsNamed(kind);
            if (hasEnrolments && !holdsAnotherTable)
            {
                input.Skip(
                    zip, "This archive was not opened, since the enrolments are outside it. If it adds to them, unpack it.");
            }
            else
            {
                Load(input.Unpack(zip));
            }
        }
    }

    private bool HasEnrolments() => Instances.Length > 0 || tables.IsNamed(TableKinds.Enrolments);

    private ParsedInput ReadBenchmark(InputFile main)
    {
        var benchmark = new BenchmarkFiles(main, input.Files, settings, report);
        if (main.Is(".exam"))
        {
            return ItcReader.Read(benchmark);
        }

        return settings.GivesCalendar ? CarterReader.Read(benchmark) : UkmReader.Read(benchmark);
    }
}
