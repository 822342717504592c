namespace ExamPlatform.Formats;

/// <summary>
/// Picks slots by a list such as "Thursday pm; 2027-01-25; 7..9". Any item of the list will do, and every term of that item
/// must hold.
/// </summary>
/// <param name="incomplete">Whether the slots could not all be read, in which case an unknown slot is not reported.</param>
internal sealed class SlotSelector(Slot[] slots, Dates dates, bool incomplete)
{
    private const int LongestTerm = 12;
    private const int MostRemembered = 10_000;

    private readonly SlotTerms terms = new(slots, dates);
    private readonly Dictionary<(string Item, bool Barring), int[]?> known = [];

    public int Count => slots.Length;

    /// <param name="cells">Those that are not blank must all hold. The first is where a missing value is reported.</param>
    /// <param name="barring">Whether the slots are to be avoided, in which case choosing none is harmless.</param>
    public int[] Select(Cell[] cells, bool barring)
    {
        var given = cells.Where(cell => !cell.Blank).DefaultIfEmpty(cells[0]).ToArray();
        var (row, first) = (given[0].Row, given[0].Required());
        if (incomplete || first.Blank)
        {
            return [];
        }

        int[] chosen = [.. given.Select(cell => Select(cell, barring)).Aggregate(Enumerable.Intersect).Order()];
        if (chosen.Length == 0 && !row.Refused)
        {
            var message = $"No slot is at {Labels.Quote(string.Join(' ', given.Select(cell => cell.Text)))}.";
            if (barring)
            {
                first.Warn($"{message} It has no effect.");
            }
            else
            {
                first.Refuse(message);
            }
        }

        return chosen;
    }

    private IEnumerable<int> Select(Cell cell, bool barring)
    {
        var (chosen, excepted) = (default(HashSet<int>), new HashSet<int>());

        // A comma can be part of a date, so it divides only what cannot be read as it stands.
        foreach (var item in cell.Items(";|").SelectMany(item => terms.IsSingleTerm(item.Text) ? [item] : item.Items(",")))
        {
            var except = item.Text.StartsWith("not ", StringComparison.OrdinalIgnoreCase);
            var text = except ? item.Text[4..] : item.Text;
            var isDay = Clean.IsDigits(text) && Labels.Words(cell.Column).Any(word => word is "day" or "days");
            var found = Find(isDay ? $"day {text}" : text, barring != except);
            if (found is null)
            {
                item.Refuse(terms.Explain(text));
            }

            var target = except ? excepted : chosen ??= [];
            target.UnionWith(found ?? []);
        }

        return (chosen ?? Enumerable.Range(0, slots.Length)).Except(excepted);
    }

    private int[]? Find(string item, bool barring)
    {
        if (!known.TryGetValue((item, barring), out var found))
        {
            var (date, time) = terms.IsSingleTerm(item) ? (item, "") : DateText.Split(item);
            var spaced = time.Length > 0 ? $"{date} {time}" : item;
            var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            found = item.Length <= Limits.CodeLength ? MatchTerms(words, barring) : null;
            if (known.Count < MostRemembered)
            {
                known[(item, barring)] = found;
            }
        }

        return found;
    }

    /// <summary>Takes the longest term each time. Terms on one scale, as in "Mon Tue am", are alternatives.</summary>
    private int[]? MatchTerms(string[] words, bool barring)
    {
        var found = new List<SlotTerm>();
        for (var at = 0; at < words.Length;)
        {
            var (term, length) = Enumerable.Range(1, Math.Min(LongestTerm, words.Length - at)).Reverse()
                .Select(length => (Term: terms.Read(string.Join(' ', words[at..(at + length)]), barring), length))
                .FirstOrDefault(read => read.Term is not null);
            if (term is null)
            {
                return null;
            }

            found.Add(term);
            at += length;
        }

        var alternatives = found.GroupBy(term => term.Scale ?? (object)term).ToArray();
        return [.. Enumerable.Range(0, slots.Length).Where(slot => alternatives.All(any => any.Any(term => term.Holds(slot))))];
    }
}
