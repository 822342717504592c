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
    private readonly Dictionary<(string Item, bool Barring), SlotChoice?> known = [];

    /// <summary>The choice of no time at all.</summary>
    public SlotChoice Nothing(bool barring) => SlotChoice.Everywhere(slots, barring ? SlotChoice.AnyLength : 0);

    /// <param name="cells">Those that are not blank must all hold. The first is where a missing value is reported.</param>
    /// <param name="barring">Whether the slots are to be avoided, in which case choosing none is harmless.</param>
    public SlotChoice Select(Cell[] cells, bool barring)
    {
        var given = cells.Where(cell => !cell.Blank).DefaultIfEmpty(cells[0]).ToArray();
        var (row, first) = (given[0].Row, given[0].Required());
        if (incomplete || first.Blank)
        {
            return Nothing(barring);
        }

        var chosen = given.Select(cell => Select(cell, barring)).Aggregate((one, other) => Both(one, other, barring));
        if ((barring ? chosen.SameAs(Nothing(barring)) : chosen.Open() is []) && !row.Refused)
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

    private SlotChoice Select(Cell cell, bool barring)
    {
        var (chosen, excepted) = (default(SlotChoice), Nothing(!barring));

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

            if (except)
            {
                excepted = Either(excepted, found ?? excepted, !barring);
            }
            else
            {
                chosen = Either(chosen ?? Nothing(barring), found ?? Nothing(barring), barring);
            }
        }

        // To except barred times is to allow them, and the other way round.
        return chosen is null ? excepted : Both(chosen, excepted, barring);
    }

    private SlotChoice? Find(string item, bool barring)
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
    private SlotChoice? MatchTerms(string[] words, bool barring)
    {
        var found = new List<SlotTerm>();
        for (var at = 0; at < words.Length;)
        {
            var (term, length) = Enumerable.Range(1, Math.Min(LongestTerm, words.Length - at)).Reverse()
                .Select(length => (Term: terms.Read(string.Join(' ', words[at..(at + length)])), length))
                .FirstOrDefault(read => read.Term is not null);
            if (term is null)
            {
                return null;
            }

            found.Add(term);
            at += length;
        }

        return found.GroupBy(term => term.Scale ?? (object)term, term => term.Choose(barring))
            .Select(alternatives => alternatives.Aggregate((one, other) => Either(one, other, barring)))
            .Aggregate(Nothing(!barring), (one, other) => Both(one, other, barring));
    }

    private static SlotChoice Either(SlotChoice one, SlotChoice other, bool barring) =>
        barring ? one.Intersect(other) : one.Union(other);

    private static SlotChoice Both(SlotChoice one, SlotChoice other, bool barring) => Either(one, other, !barring);
}
