namespace ExamPlatform.Formats;

/// <summary>Watches the columns that are not read, and warns of those that look as if they matter.</summary>
internal sealed class UnreadColumns(TablePart part)
{
    /// <summary>A column with more different values than this is no status, so the rest need not be looked at.</summary>
    private const int MostValues = 30;

    /// <summary>Every export has a term, which matters only if there are several.</summary>
    private static readonly string[] TermWords = ["term", "semester"];

    private readonly (int Position, HashSet<string> Values)[] columns = [.. part.Unread.Select(at => (at, new HashSet<string>()))];

    public void See(Row row)
    {
        foreach (var (position, values) in columns)
        {
            if (values.Count <= MostValues && row.Value(position) is { Length: > 0 } value)
            {
                values.Add(value);
            }
        }
    }

    public void Report(Predicate<string>? isExamCode)
    {
        foreach (var (position, values) in columns.Where(column => column.Values.Count > 0))
        {
            if ((ByValues(position, values, isExamCode) ?? ByUsualHeading(position) ?? ByWords(position, values)) is { } doubt)
            {
                part.Source.Warn(doubt, part.Header.Row.Number, part.Header.NameOf(position));
            }
        }
    }

    private string? ByValues(int position, HashSet<string> values, Predicate<string>? isExamCode)
    {
        var hasStatus = part.Kind.Columns.Any(column => column.Name == "status");
        if (values.Count <= MostValues && values.FirstOrDefault(Statuses.MayMeanNotSitting) is { } status && !Declined("status"))
        {
            return $"This column is not read, but it says {Names.Quote(status)}. " + (hasStatus
                ? $"To leave such rows out, name it in the setting {part.Kind.SettingFor("status")}."
                : "Remove the rows that should take no part.");
        }

        // A short number is as likely to be a year of study or a section as an exam.
        var others = part.Sample.Where(row => row.Value(position) is { Length: > 2 } value && !row["exam"].Text.Contains(value));
        return isExamCode is not null && others.Count(row => isExamCode(row.Value(position))) * 2 > part.Values(position).Count()
            ? "This column is not read, but it holds the codes of exams. If the students sit them, list it in the setting "
                + $"{part.Kind.SettingFor("exam")}, as in 'Course; Elective'."
            : null;
    }

    private string? ByUsualHeading(int position)
    {
        foreach (var column in part.Kind.Columns.Where(column => !part.Columns.IsStated(column.Name)))
        {
            var setting = $"the setting {part.Kind.SettingFor(column.Name)}";
            var usual = part.Columns.Candidates(column).Contains(position);
            if (part.Columns[column.Name] is [var read, ..])
            {
                var sure = Names.Key(read.Heading) == Names.Key(column.Name) && Names.Key(read.Heading) != part.Header.KeyAt(position);
                if (usual && !sure && read.Positions.Length == 1)
                {
                    return $"This is not read, since '{read.Heading}' is read as '{column.Name}'. To choose, give {setting}.";
                }
            }
            else if (usual && !part.Fits(column, position))
            {
                return $"This is not read as '{column.Name}', because its values do not suit that. If it is, give {setting}.";
            }
            else if (!usual && column.Name.Length > 4 && Names.Nearest(column.Name, [part.Header[position]], mostEdits: 2) is not null)
            {
                return $"This column is not read. If it is '{column.Name}', rename it or give {setting}.";
            }
        }

        return null;
    }

    private string? ByWords(int position, HashSet<string> values)
    {
        var hasLength = part.Kind.Columns.Any(column => column.Name == "minutes");
        if (hasLength && !part.Columns.Has("minutes") && !part.Columns.Has("end") && !Declined("minutes") && values.All(IsUsualLength))
        {
            return "This column is not read, but its values look like lengths. If they are, name it in the setting "
                + $"{part.Kind.SettingFor("minutes")}.";
        }

        var telling = Names.Keys(part.Kind.TellingWords).Where(word => values.Count > 1 || !TermWords.Contains(word));
        return Names.Words(part.Header[position]).Any(word => telling.Any(start => word.StartsWith(start, StringComparison.Ordinal)))
            ? "This column is not read, so it has no effect on the timetable. Its heading suggests that it should."
            : null;
    }

    private bool Declined(string column) => part.Columns.IsStated(column) && !part.Columns.Has(column);

    private static bool IsUsualLength(string value) => int.TryParse(value, out var minutes)
        ? minutes is >= 30 and <= 360 && minutes % 15 == 0
        : Times.IsLength(value) && value.Any(char.IsLetter);
}
