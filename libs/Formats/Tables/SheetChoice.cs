namespace ExamPlatform.Formats;

/// <summary>
/// Chooses the sheets that hold one table: those that a setting names, else those named like it, else those with its headings.
/// The danger in reading several is to mix in an old version, so one that looks like that is left unread, with a warning.
/// </summary>
/// <param name="unread">The sheets that no table has taken.</param>
internal sealed class SheetChoice(
    TableKind kind, IReadOnlyList<Sheet> unread, TableShapes shapes, InputSettings settings, ReportBuilder report)
{
    /// <summary>How many rows of two sheets are compared to see whether one is a version of the other.</summary>
    private const int RowsCompared = 50_000;

    private readonly Dictionary<Sheet, TablePart?> peeked = [];

    private bool IsMain => TableKinds.Main.Contains(kind);

    /// <summary>A .txt file is more often a note than a table, so only an exact name or a setting makes it one.</summary>
    private IEnumerable<Sheet> Unclaimed =>
        unread.Where(sheet => !IsClaimed(sheet) && (!sheet.File.Is(".txt") || unread.Count == 1));

    /// <summary>Whether a name or a setting says that the table is here.</summary>
    public bool IsNamed =>
        Stated(kind).Any() || Unclaimed.Concat(Exact()).Any(sheet => TableNames.Within(sheet.TableName) == kind);

    /// <returns>Null, with an error, if the table is there but it is unclear where.</returns>
    public Sheet[]? Choose()
    {
        if (settings.Tables.GetValueOrDefault(kind.Setting) is { } stated
            && (Stated(kind).Any() || !settings.IsKept(kind.Setting)))
        {
            return BySetting(stated);
        }

        var sheets = ByName();
        return sheets is [] && IsMain ? ByHeadings() : sheets;
    }

    private string[] Items(string stated) =>
        unread.Any(sheet => sheet.Source.Name == stated) ? [stated] : stated.Split(';', StringSplitOptions.TrimEntries);

    private IEnumerable<Sheet> Stated(TableKind table) => settings.Tables.GetValueOrDefault(table.Setting) is { } stated
        ? Items(stated).SelectMany(item => unread.Where(sheet => TableNames.Matches(item, sheet))).Distinct()
        : [];

    private bool IsClaimed(Sheet sheet) => TableKinds.All.Any(other => other != kind && Stated(other).Contains(sheet));

    private IEnumerable<Sheet> Exact() => unread.Where(sheet => kind.IsCalled(sheet.TableName) && !IsClaimed(sheet));

    private Sheet[]? BySetting(string stated)
    {
        var chosen = new List<Sheet>();
        foreach (var item in Items(stated))
        {
            var named = unread.Where(sheet => TableNames.Matches(item, sheet)).ToArray();
            if (named.Length == 0 && !InputSettings.IsNone(item) && !settings.IsKept(kind.Setting))
            {
                var hint = Labels.Suggest(item, unread.Select(sheet => sheet.Name));
                report.General.Error($"There is no file or sheet {Labels.Quote(item)}, which {kind.Setting} names.{hint}");
                return null;
            }

            // A workbook's name covers all its sheets, some of which may be notes or other tables.
            foreach (var file in named.GroupBy(sheet => sheet.File))
            {
                var own = file.Where(sheet => TableNames.Exactly(sheet.Name) is not { } other || other == kind)
                    .DefaultIfEmpty(file.First());
                chosen.AddRange(file.Count() == 1 ? file : own.Where(IsComplete).DefaultIfEmpty(own.First()));
            }
        }

        return [.. chosen.Distinct()];
    }

    private Sheet[]? ByName()
    {
        var exact = Exact().Where(sheet => !sheet.IsLaterSheet).ToArray();
        exact = exact.Prefer(sheet => kind.IsCalledInEnglish(sheet.TableName));
        exact = exact.Prefer(sheet => !InputSheets.IsOlderFormat(sheet.File));
        exact = exact.Prefer(sheet => !TableNames.LooksOutdated(sheet));
        exact = Array.FindAll(exact, sheet => IsMain || kind.IsCalledInEnglish(sheet.TableName) || IsComplete(sheet));
        var underTwoNames = exact.DistinctBy(sheet => Labels.Key(sheet.TableName)).Count() > 1;
        var savedTwice = exact.CountBy(sheet => sheet.File.NameWithoutExtension.ToUpperInvariant()).Any(file => file.Value > 1);
        if (underTwoNames || savedTwice)
        {
            return Unclear(exact);
        }

        var longer = Unclaimed.Where(sheet => TableNames.Within(sheet.TableName) == kind)
            .Where(sheet => sheet.IsLaterSheet || !kind.IsCalled(sheet.TableName)).ToArray();
        return exact.Length > 0 ? BesideExact(exact, longer) : ByLongerNames(longer);
    }

    private Sheet[]? BesideExact(Sheet[] exact, Sheet[] longer)
    {
        if (HasVersions(exact))
        {
            return Unclear(exact);
        }

        // Enrolments left unread hide clashes, so any more are read. But "rooms closed" must not add to the rooms.
        var more = longer
            .Where(sheet => kind == TableKinds.Enrolments || (IsMain && sheet.IsLaterSheet) || TableNames.LooksAdditional(sheet))
            .Where(sheet => kind != TableKinds.Settings && !TableNames.LooksOutdated(sheet) && TableNames.VersionOf(sheet) == "")
            .Where(sheet => Continues(exact[0], sheet) && !HasVersions([exact[0], sheet]))
            .ToArray();
        return Together([.. exact, .. more], sure: more.Length == 0);
    }

    private Sheet[]? ByLongerNames(Sheet[] longer)
    {
        var current = Array.FindAll(longer, sheet => !TableNames.LooksOutdated(sheet));
        var complete = Array.FindAll(current, IsComplete);
        if (!IsMain)
        {
            // "Staff phone list" is not the staff, but "staff-arts" beside "staff-law" is.
            var alike = complete.Length > 1 && complete.All(sheet => Continues(complete[0], sheet)) && !HasVersions(complete);
            return alike && kind != TableKinds.Settings ? Together(complete, sure: false) : [];
        }

        if (complete.Length == 0)
        {
            return [.. longer.Prefer(current.Contains).Where(sheet => !sheet.IsLaterSheet)];
        }

        // A file that is named like the others, but whose headings are not known, is refused with them rather than left out.
        Sheet[] chosen =
            [.. current.Where(sheet => complete.Contains(sheet) || (kind == TableKinds.Enrolments && !sheet.IsLaterSheet))];
        var agree = complete.All(sheet => Continues(complete[0], sheet)) || kind != TableKinds.Exams;
        return agree && !HasVersions(complete) ? Together(chosen, sure: true) : Unclear(complete);
    }

    private Sheet[]? ByHeadings()
    {
        // An office that has asked for the exams to come from the enrolments has no table of them to find.
        if (kind == TableKinds.Exams && settings.UnknownExams == UnknownExams.Add)
        {
            return [];
        }

        // "Exam entries" and "Courses 2027" are named like the exams, and may hold the enrolments.
        var unnamed = Unclaimed.Where(sheet => TableNames.Within(sheet.TableName) is not { } named
            || (kind == TableKinds.Enrolments && named == TableKinds.Exams)).ToArray();
        var found = Array.FindAll(unnamed, sheet => shapes.Of(sheet) == kind).Prefer(sheet => !TableNames.LooksOutdated(sheet));
        if (found.Length == 0 && kind == TableKinds.Enrolments)
        {
            // No input can do without enrolments, so one sheet that is nothing else must be them.
            var unknown = Array.FindAll(unnamed, sheet => TableNames.Exactly(sheet.TableName) is null && Peek(sheet) is not null
                && shapes.Of(sheet) is var shape && (shape is null || unread.Count == 1));
            found = unknown.Length == 1 ? unknown : [];
        }

        if (HasVersions(found))
        {
            return Unclear(found);
        }

        foreach (var sheet in found.Where(IsComplete))
        {
            sheet.Source.Note(
                $"This is taken for the {kind.Name} because of its headings. The setting {kind.Setting} overrides that.");
        }

        return Together(found, sure: false);
    }

    private Sheet[] Together(Sheet[] sheets, bool sure)
    {
        if (sheets.Length > 1)
        {
            var message =
                $"{Labels.List(sheets.Select(sheet => sheet.Source.Name), most: 8)} are read together as the {kind.Name}. "
                + $"To read only some, list them in the setting {kind.Setting}.";
            report.General.Add(sure ? Severity.Note : Severity.Warning, message);
        }

        return sheets;
    }

    private Sheet[]? Unclear(Sheet[] sheets)
    {
        report.General.Error(
            $"{Labels.List(sheets.Select(sheet => sheet.Source.Name))} could each be the {kind.Name}. Name the right one in the "
            + $"setting {kind.Setting}, or list them there with semicolons if they are parts of one table.");
        return null;
    }

    /// <summary>
    /// Whether a sheet has more rows of the same table. Any enrolments do; other tables need the same headings.
    /// </summary>
    private bool Continues(Sheet first, Sheet other) =>
        IsComplete(other) && (kind == TableKinds.Enrolments || Headings(first).SetEquals(Headings(other)));

    private HashSet<string> Headings(Sheet sheet) =>
        Peek(sheet)?.Header is { } header
            ? [.. Enumerable.Range(0, header.Width).Select(header.KeyAt).Where(key => key != "")]
            : [];

    /// <summary>Whether the names give different years or versions, or one sheet mostly says again what another does.</summary>
    private bool HasVersions(Sheet[] sheets)
    {
        if (sheets.Length < 2)
        {
            return false;
        }

        if (sheets.Select(TableNames.VersionOf).Where(version => version.Length > 0).Distinct().Count() > 1)
        {
            return true;
        }

        var rows = Array.ConvertAll(sheets, sheet => (Peek(sheet)?.Rows ?? []).Take(RowsCompared).Select(Identity).ToHashSet());
        return rows.Index().Any(later => rows[..later.Index].Any(earlier => MostlySame(earlier, later.Item)));

        // A short list of late enrolments may well repeat a few, and one room's number may be in two buildings.
        static bool MostlySame(HashSet<string> one, HashSet<string> other) =>
            one.Count(other.Contains) * 2 > Math.Max(one.Count, other.Count);

        string Identity(Row row) => kind == TableKinds.Slots || kind == TableKinds.Staff
            ? RepeatedRows.KeyOf(row, kind)
            : string.Join('\n', row.Cells().Select(cell => cell.Text));
    }

    private bool IsComplete(Sheet sheet) => Peek(sheet)?.IsComplete == true;

    private TablePart? Peek(Sheet sheet) =>
        peeked.TryGetValue(sheet, out var part) ? part : peeked[sheet] = HeaderSearch.Peek(sheet, kind, settings);
}
