namespace ExamPlatform.Formats;

internal static class RuleTable
{
    private static readonly Dictionary<string, RuleKind> Kinds =
        RuleKinds.All.SelectMany(kind => kind.AllNames, (kind, name) => (Labels.Key(name), kind)).ToDictionary();

    public static Problem AddTo(Problem original, Table table, Selector exams, Selector rooms, SlotSelector slots)
    {
        var problem = original with { Exams = [.. original.Exams], Rooms = [.. original.Rooms] };
        var rules = original.Rules.ToList();
        var written = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var selected = 0L;
        table.Read(row =>
        {
            var weight = Weight(row);
            if (Find(row["rule"].Required()) is not { } kind || weight == 0)
            {
                return Outcome.LeftOut;
            }

            var parts = new RuleRow(row, problem, exams, rooms, slots);
            var made = kind.Read(parts);
            foreach (var cell in parts.Unused)
            {
                cell.Refuse($"The rule {kind.Name} takes nothing in this column.");
            }

            if (made.Length == 0 && weight is not null && !parts.HasNoEffect && !row.Refused)
            {
                row["weight"].Refuse($"The rule {kind.Name} states a fact, so it can have no weight.");
            }

            row.Limit(selected += parts.Selected, Limits.Selected, "exams, slots and rooms in the rules");
            row.Limit(Math.Max(written.Count + 1, rules.Count + made.Length), Limits.Rules, "rules");
            if (row.Refused || parts.HasNoEffect)
            {
                return Outcome.LeftOut;
            }

            if (!written.Add(string.Join('\n', TableKinds.Rules.Columns.Select(column => row[column.Name].Text))))
            {
                return Outcome.Repeated;
            }

            rules.AddRange(made.Select(rule => rule with { Weight = weight, Source = row.Place }));
            return Outcome.Accepted;
        });
        return problem with { Rules = [.. rules] };
    }

    private static RuleKind? Find(Cell name)
    {
        var kind = Kinds.GetValueOrDefault(Labels.Key(name.Text));
        if (kind is null && !name.Blank)
        {
            name.Refuse($"There is no rule {name.Quoted}." + (
                Labels.Suggest(name.Text, RuleKinds.All.SelectMany(known => known.AllNames)) is { Length: > 0 } suggestion
                    ? suggestion
                    : $" The rules are {Labels.List(RuleKinds.All.Select(known => known.Name))}."));
        }

        return kind;
    }

    /// <summary>Null for a hard rule. Zero switches the row off.</summary>
    private static int? Weight(Row row)
    {
        var (weight, strength) = (row["weight"], row["hard"]);
        var hard = Labels.Key(strength.Text) switch
        {
            "hard" => true,
            "soft" or "weighted" => false,
            _ => strength.YesOrNo(),
        };
        if (weight.Blank || Labels.Key(weight.Text) is "hard" or "soft")
        {
            if (hard == false || Labels.Key(weight.Text) == "soft")
            {
                weight.Refuse("A rule that may be broken needs a weight: the cost of breaking it once.");
            }

            return null;
        }

        if (hard == true)
        {
            weight.Refuse("A hard rule has no weight. Clear one of the two cells.");
        }

        return weight.Whole(0, Limits.Weight);
    }
}
