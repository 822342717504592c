namespace ExamPlatform.Formats;

/// <summary>
/// Picks exams or rooms by a list of codes, patterns, "all" and labels such as "department:LAW", less any after "not".
/// </summary>
internal sealed class Selector(string thing, int count, CodeBook codes, Dictionary<string, Func<int, IEnumerable<string>>> labels)
{
    private long searched;

    public static Selector Of(Exam[] exams, CodeBook codes) => new("exam", exams.Length, codes, new()
    {
        ["department"] = exam => exams[exam].CrossListings.Select(listing => listing.Department).Prepend(exams[exam].Department),
        ["calendar"] = exam => [CalendarNames.Show(exams[exam].Calendar)],
    });

    public static Selector Of(Room[] rooms, CodeBook codes) => new("room", rooms.Length, codes, new()
    {
        ["group"] = room => [rooms[room].Group],
        ["accessible"] = room => [rooms[room].Accessible ? "yes" : "no"],
    });

    /// <returns>
    /// In the order written, without repeats. What was left out of the problem is <see cref="CodeBook.Absent"/>.
    /// </returns>
    public int[] Select(Cell cell)
    {
        var items = Split(cell).ToArray();
        var excepted = items.Where(item => item.Text.StartsWith("not ", StringComparison.OrdinalIgnoreCase) && !IsCode(item));
        var wanted = items.Except(excepted).ToArray();
        var chosen = wanted.Length == 0 && items.Length > 0 ? Enumerable.Range(0, count) : wanted.SelectMany(Find);
        return [.. chosen.Except(excepted.SelectMany(item => Find(item with { Text = item.Text[4..].Trim() })))];
    }

    /// <summary>A code can hold a comma or a space, so a text is split on them only if it is not itself a code.</summary>
    private IEnumerable<Cell> Split(Cell cell) =>
        from part in IsCode(cell) ? [cell] : cell.Items(";")
        from item in IsCode(part) || (part.Text.Contains(':') && !part.Text.Contains(',')) ? [part] : part.Items(",|&")
        from word in !IsCode(item) && item.Items(" ") is var words && words.All(IsCode) ? words : [item]
        select word;

    private bool IsCode(Cell cell) => codes.Has(cell.Text);

    private IEnumerable<int> Find(Cell item)
    {
        if (codes.FindAll(item.Text) is [_, ..] named)
        {
            return named;
        }

        if (codes.Incomplete)
        {
            return [CodeBook.Absent];
        }

        item.Row.Limit(searched += count, Limits.Searched, $"{thing}s to search for the rules' patterns");
        var parts = item.Text.Split(':', 2, StringSplitOptions.TrimEntries);
        if (parts is [var label, var value] && labels.TryGetValue(Labels.Key(label), out var valuesOf))
        {
            var all = Enumerable.Range(0, count);
            return Found(
                all.Where(at => valuesOf(at).Any(known => Pattern.Matches(value, known))),
                () => $"No {thing} has the {Labels.Key(label)} {Labels.Quote(value)}."
                    + Labels.Suggest(value, all.SelectMany(valuesOf).Distinct()));
        }

        if (Labels.Key(item.Text) == "all")
        {
            return Enumerable.Range(0, count);
        }

        return Pattern.HasWildcard(item.Text)
            ? Found(
                codes.Positions.Where(code => Pattern.Matches(item.Text, code.Key)).Select(code => code.Value).Order(),
                () => $"No {thing} matches {item.Quoted}.")
            : Found([], () => codes.Unknown(item) + Hint(item.Text));

        int[] Found(IEnumerable<int> matches, Func<string> otherwise)
        {
            int[] found = [.. matches];
            if (found.Length == 0)
            {
                item.Row.Refuse(item.Row.Source.IsFull ? "" : otherwise(), item.Column);
            }

            return found;
        }
    }

    private string Hint(string text) => labels
        .Where(label => Enumerable.Range(0, count).SelectMany(label.Value).Contains(text, StringComparer.OrdinalIgnoreCase))
        .Select(label => $" For the {label.Key}, write '{label.Key}:{text}'.")
        .FirstOrDefault("");
}
