using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>An input's CSV files and worksheets, found by the table that each holds.</summary>
internal sealed partial class TableSet
{
    private readonly List<Sheet> unread = [];
    private readonly HashSet<TableKind> found = [];
    private readonly HashSet<Sheet> notes = [];
    private readonly InputSettings settings;
    private readonly ReportBuilder report;

    public TableSet(IReadOnlyList<InputFile> files, InputSettings settings, ReportBuilder report)
    {
        (this.settings, this.report) = (settings, report);
        foreach (var file in files)
        {
            var name = Path.GetFileNameWithoutExtension(file.Name);
            if (file.Is(".xlsx", ".xlsm"))
            {
                // In rooms.xlsx the first sheet is the rooms, whatever it is called.
                var sheets = new Workbook(file, report).Sheets();
                if (sheets.Count > 0 && KindOf(name) is not null && !sheets.Any(sheet => KindOf(sheet.Name) is not null))
                {
                    sheets[0].Name = name;
                }

                unread.AddRange(sheets);
            }
            else if (file.Is(".csv", ".tsv", ".txt"))
            {
                // Beside X.stu, the rules are in X.rules.csv.
                var last = Path.GetExtension(name).TrimStart('.');
                unread.Add(new CsvSheet(file, KindOf(last) is null ? name : last, report));
                notes.UnionWith(file.Is(".txt") ? [unread[^1]] : []);
            }
            else if (file.Is(".xls", ".ods"))
            {
                report.About(file.Name).Warn("This kind of workbook is not read. Save it as .xlsx or as CSV.");
            }
        }
    }

    /// <summary>Whether the input has the table, even if it could not be opened. Known once it has been asked for.</summary>
    public bool Has(TableKind kind) => found.Contains(kind);

    /// <summary>Null if there is no such table, or if it cannot be read, which is reported.</summary>
    public Table? Open(TableKind kind)
    {
        var sheets = Find(kind);
        if (sheets.Count == 0)
        {
            return null;
        }

        found.Add(kind);
        unread.RemoveAll(sheets.Contains);
        if (sheets.Count > 1)
        {
            report.Whole.Error(
                $"{Names.List(sheets.Select(sheet => sheet.Source.Name))} could each be the {kind.Name}. "
                + $"Remove all but one, or name one in the setting table.{kind.Name}.");
            return null;
        }

        return Table.Open(sheets, kind, settings);
    }

    /// <summary>A misspelt name must not make the office's rules vanish without a word.</summary>
    public void ReportUnread()
    {
        var absent = TableKinds.All.Except(found).Select(kind => kind.Name).ToArray();
        foreach (var sheet in unread.Except(notes))
        {
            if (KindOf(sheet.Name) is null && Names.Nearest(sheet.Name, absent, mostEdits: 1) is { } meant)
            {
                sheet.Source.Error($"There is no table {Names.Quote(sheet.Name)}. Did you mean '{meant}'?");
            }
            else
            {
                sheet.Source.Warn(
                    "This was not read. If it is one of the tables, rename it, or name it in a setting such as table.rules.");
            }
        }
    }

    private static TableKind? KindOf(string name) => Array.Find(TableKinds.All, kind => kind.IsCalled(name));

    private List<Sheet> Find(TableKind kind)
    {
        if (settings.Tables.TryGetValue(kind.Name, out var mapped))
        {
            var key = Names.Key(mapped);
            var named = unread.FindAll(sheet => Names.Key(sheet.Name) == key || Names.Key(sheet.Source.Name) == key);
            if (named.Count == 0 && found.Add(kind))
            {
                var hint = Names.Suggest(mapped, unread.Select(sheet => sheet.Name));
                report.Whole.Error($"There is no file or sheet {Names.Quote(mapped)}, which table.{kind.Name} names.{hint}");
            }

            return named;
        }

        // "Exam rooms 2027" will do for a table that must be there, but "old rules" must not come back into force.
        var exact = unread.FindAll(sheet => kind.IsCalled(sheet.Name));
        return exact.Count > 0 || !TableKinds.Required.Contains(kind) ? exact : unread.FindAll(sheet =>
            !notes.Contains(sheet) && KindOf(sheet.Name) is null
            && NotLetters().Split(sheet.Name).Select(KindOf).LastOrDefault(named => named is not null) == kind);
    }

    [GeneratedRegex(@"\P{L}+")]
    private static partial Regex NotLetters();
}
