using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>What the name of a file or sheet says about the table in it.</summary>
internal static partial class TableNames
{
    private static readonly string[] OutdatedWords = Names.Keys(
        "old, previous, prev, last, backup, bak, copy, orig, original, archive, archived, draft, proposed, template, example, "
        + $"sample, test, unused, withdrawn, withdrawals, dropped, cancelled, removed, deleted, waitlist, {Translations.Outdated}");

    public static TableKind? Exactly(string name) => Array.Find(TableKinds.All, kind => kind.IsCalled(name));

    /// <summary>The table that a name such as "Exam rooms 2027" mentions. "Exam" goes with any table, so it counts last.</summary>
    public static TableKind? Within(string name)
    {
        var mentioned = Names.Words(name).Select(Exactly).OfType<TableKind>().ToArray();
        return Exactly(name) ?? mentioned.LastOrDefault(kind => kind != TableKinds.Exams) ?? mentioned.LastOrDefault();
    }

    /// <summary>Such as "old rules.csv", or anything in a folder "backup".</summary>
    public static bool LooksOutdated(Sheet sheet) =>
        sheet.Hidden || Names.Words($"{sheet.File.NameWithoutExtension} {sheet.Name}").Any(OutdatedWords.Contains);

    /// <summary>Beside "rooms.csv", both "rooms 2025.csv" and "rooms (1).csv" are other versions of it.</summary>
    public static bool LooksLikeVersion(Sheet sheet) => Version().IsMatch(sheet.Name) || Version().IsMatch(sheet.TableName);

    /// <summary>Whether a setting means this sheet, by its own name or its file's, exactly or by a pattern.</summary>
    public static bool Matches(string wanted, Sheet sheet)
    {
        string[] names = [sheet.Name, sheet.TableName, sheet.Source.Name, sheet.File.Name, Path.GetFileName(sheet.Source.Name), sheet.File.Stem];
        return names.Any(name => Pattern.IsOne(wanted) ? Pattern.Matches(wanted, name) : Names.Key(name) == Names.Key(wanted));
    }

    [GeneratedRegex(@"(?<![0-9])(19|20)[0-9]{2}|\([0-9]+\)|(?<!\p{L})v[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex Version();
}
