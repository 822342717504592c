namespace ExamPlatform.Formats;

/// <summary>Collects the values of the columns that are not read, and warns of those that look as if they matter.</summary>
internal sealed class UnreadColumns(TablePart part)
{
    /// <summary>A column with more different values than this is no status, so the rest need not be looked at.</summary>
    private const int MostValues = 30;

    /// <summary>Every export has a term, which matters only if there are several.</summary>
    private static readonly string[] TermWords = ["term", "semester"];

    /// <summary>Columns of the accommodations that say who the student is, and grant nothing.</summary>
    private static readonly string[] AboutTheStudent = Labels.Keys(
        "name, first, last, surname, mail, email, phone, note, comment, remark, programme, program, school, faculty, dept, "
        + "department, year, id, nama, vorname, nachname, nom, prénom, apellido");

    private readonly (int Position, HashSet<string> Values)[] columns =
        [.. part.Unread.Select(at => (at, new HashSet<string>()))];

    public void Collect(Row row)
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
            if ((ByValues(position, values, isExamCode) ?? ByUsualHeading(position) ?? ByWords(position, values)) is { } warning)
            {
                part.Header.Row.Warn(warning, part.Header.NameOf(position));
            }
        }
    }

    private string? ByValues(int position, HashSet<string> values, Predicate<string>? isExamCode)
    {
        var status = values.Count <= MostValues ? values.FirstOrDefault(StatusFilter.MayBeInactive) : null;
        if (status is not null && !Declined("status"))
        {
            return $"This column is not read, but it says {Labels.Quote(status)}. " + (CanHave("status")
                ? $"To leave such rows out, name it in the setting {part.Kind.SettingFor("status")}."
                : "Remove the rows that should take no part.");
        }

        return isExamCode is null ? null : EnrolmentChecks.WarningForUnread(part, position, isExamCode);
    }

    private string? ByUsualHeading(int position)
    {
        foreach (var column in part.Kind.Columns.Where(column => !part.Columns.IsStated(column.Name)))
        {
            var setting = $"the setting {part.Kind.SettingFor(column.Name)}";
            var usual = part.Columns.Candidates(column).Contains(position);
            if (part.Columns[column.Name] is [var read, ..])
            {
                if (usual && read.Positions.Length == 1 && !IsClearWinner(column, read, position))
                {
                    return $"This is not read, since '{read.Heading}' is read as '{column.Name}'. To choose, give {setting}.";
                }
            }
            else if (usual && !part.Fits(column, position))
            {
                return $"This is not read as '{column.Name}', because its values do not suit that. If it is, give {setting}.";
            }
            else if (!usual && column.Name.Length > 4 && Labels.Nearest(column.Name, [part.Header[position]], 2) is not null)
            {
                return $"This column is not read. If it is '{column.Name}', rename it or give {setting}.";
            }
        }

        return null;
    }

    /// <summary>
    /// A heading that is the column's own name wins with no warning, unless the rival has the same heading, or is "Hours", of
    /// which "Minutes" may be only the remainder.
    /// </summary>
    private bool IsClearWinner(Column column, Field read, int rival) =>
        Labels.Key(read.Heading) == Labels.Key(column.Name)
        && Labels.Key(read.Heading) != part.Header.KeyAt(rival)
        && part.Header.KeyAt(rival) != "hours";

    private string? ByWords(int position, HashSet<string> values)
    {
        var lacksLengths = CanHave("minutes") && !part.Columns.Has("minutes") && !part.Columns.Has("end");
        if (lacksLengths && !Declined("minutes") && values.All(IsUsualLength))
        {
            return "This column is not read, but its values look like lengths. If they are, name it in the setting "
                + $"{part.Kind.SettingFor("minutes")}.";
        }

        var words = Labels.Keys(part.Kind.WarningWords).Where(word => values.Count > 1 || !TermWords.Contains(word));
        var matters = part.Kind == TableKinds.Accommodations
            ? !part.Header.Mentions(position, AboutTheStudent) && part.Header[position].Length > 0
                && !part.Columns.Candidates(part.Kind.Column("exam")).Contains(position)
            : part.Header.Mentions(position, words);
        return matters ? "This column is not read, so it has no effect on the timetable. It looks as if it should." : null;
    }

    private bool CanHave(string column) => part.Kind.Columns.Any(known => known.Name == column);

    private bool Declined(string column) => part.Columns.IsStated(column) && !part.Columns.Has(column);

    private static bool IsUsualLength(string value) => int.TryParse(value, out var minutes)
        ? minutes is >= 30 and <= 360 && minutes % 15 == 0
        : Times.IsLength(value) && value.Any(char.IsLetter);
}
