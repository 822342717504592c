namespace ExamPlatform.Formats;

/// <summary>What the name of a file or sheet says about the table in it.</summary>
internal static partial class TableNames
{
    private static readonly string[] OutdatedWords = Labels.Keys(
        "old, previous, prev, last, backup, bak, copy, orig, original, archive, archived, draft, proposed, template, example, "
        + "sample, test, unused, withdrawn, withdrawals, dropped, cancelled, removed, deleted, waitlist, excluded, rejected, "
        + $"errors, closed, unavailable, {Translations.Outdated}");

    private static readonly string[] AdditionalWords =
        Labels.Keys($"late, extra, additional, added, more, annex, annexe, part, continued, {Translations.Additional}");

    public static TableKind? Exactly(string name) => Array.Find(TableKinds.All, kind => kind.IsCalled(name));

    /// <summary>
    /// The table that a name such as "Exam rooms 2027" mentions. "Exam" goes with any table, so it counts last.
    /// </summary>
    public static TableKind? Within(string name)
    {
        var mentioned = Labels.Words(name).Select(Exactly).OfType<TableKind>().ToArray();
        return Exactly(name) ?? mentioned.LastOrDefault(kind => kind != TableKinds.Exams) ?? mentioned.LastOrDefault();
    }

    /// <summary>Such as "old rules.csv", or anything in a folder "backup".</summary>
    public static bool LooksOutdated(Sheet sheet) =>
        sheet.Hidden || Labels.Words($"{sheet.File.NameWithoutExtension} {sheet.Name}").Any(OutdatedWords.Contains);

    /// <summary>Such as "rooms annex.csv" or "exams 2.csv".</summary>
    public static bool LooksAdditional(Sheet sheet) =>
        Labels.Words(sheet.TableName).Any(AdditionalWords.Contains)
            || sheet.TableName is [.., not (>= '0' and <= '9'), >= '2' and <= '9'];

    /// <summary>The year, term or number of a copy in a name such as "rooms 2025" or "rooms (1)". Empty if it has none.</summary>
    public static string VersionOf(Sheet sheet) =>
        string.Join(' ', Version().Matches($"{sheet.TableName} {sheet.Name}").Select(mark => Labels.Key(mark.Value)).Distinct());

    /// <summary>Whether a setting means this sheet, by its own name or its file's, exactly or by a pattern.</summary>
    public static bool Matches(string typed, Sheet sheet)
    {
        string[] names =
        [
            sheet.Name, sheet.TableName, sheet.Source.Name, Path.GetFileName(sheet.Source.Name), sheet.File.Name, sheet.File.Stem,
        ];
        return names.Any(own => Pattern.HasWildcard(typed) ? Pattern.Matches(typed, own) : Labels.Key(own) == Labels.Key(typed));
    }

    [GeneratedRegex(
        @"(?<![0-9])((19|20)[0-9]{2}(-?[0-9]{2}){0,2}|2[0-9]-2[0-9])|\([0-9]+\)"
        + @"|(?<!\p{L})(v[0-9]+|spring|summer|autumn|fall|winter)(?!\p{L})",
        RegexOptions.IgnoreCase)]
    private static partial Regex Version();
}
