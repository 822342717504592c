namespace ExamPlatform.Formats;

/// <summary>A row of the rules table, as its kind of rule asks for it. It remembers which columns were asked for.</summary>
internal sealed class RuleRow(Row row, Problem problem, Selector exams, Selector rooms, SlotSelector slots)
{
    private readonly HashSet<string> used = ["rule", "weight", "hard"];

    /// <summary>Its exams and rooms are a copy, for the rules that state a fact about one to change.</summary>
    public Problem Problem => problem;

    /// <summary>Whether the row names nothing that is left in the problem.</summary>
    public bool HasNoEffect { get; private set; }

    public long Selected { get; private set; }

    public IEnumerable<Cell> Unused => TableKinds.Rules.Columns
        .Where(column => !used.Contains(column.Name))
        .Select(column => row[column.Name])
        .Where(cell => !cell.Blank);

    public Cell this[string column]
    {
        get
        {
            used.Add(column);
            return row[column];
        }
    }

    public int[] Exams()
    {
        var (listed, departments) = (this["exams"], this["department"]);
        if (departments.Blank)
        {
            return Present(listed, exams.Select(listed.Required()));
        }

        var labelled = string.Join(';', departments.Items().Select(item => $"department:{item.Text}"));
        var theirs = exams.Select(departments with { Text = labelled });
        return Present(departments, listed.Blank ? theirs : [.. exams.Select(listed).Intersect(theirs)]);
    }

    /// <summary>For a rule that holds between every two of its exams, which may be given in two columns.</summary>
    public int[] SeveralExams()
    {
        int[] several = [.. Exams().Union(this["then"].Blank ? [] : Then())];
        row.Limit(several.Length, Limits.ExamsOfOneRule, "exams in this rule");
        if (several.Length == 1 && !row.Refused)
        {
            Warn("The rule needs two exams, and these are only one sitting. It has no effect.");
        }

        HasNoEffect |= several.Length < 2;
        return several;
    }

    /// <summary>Each of "exams" with each of "then", or else each of "exams" with the next.</summary>
    public (int First, int Then)[] Pairs()
    {
        var (first, then) = (Exams(), this["then"].Blank ? null : Then());
        row.Limit((long)first.Length * (then?.Length ?? 1), Limits.Rules, "rules");
        (int First, int Then)[] pairs = then is null
            ? [.. first.Zip(first.Skip(1))]
            : [.. first.SelectMany(_ => then, (a, b) => (a, b))];
        if (!row.Refused && !HasNoEffect && (pairs.Length == 0 || pairs.Any(pair => pair.First == pair.Then)))
        {
            this["then"].Refuse("The rule needs two different sittings: one under 'exams' and one under 'then'.");
        }

        return pairs;
    }

    public int[] Rooms() => Present(this["rooms"], rooms.Select(this["rooms"].Required()));

    public bool HasWhen() => !(this["when"].Blank && this["days"].Blank && this["times"].Blank);

    public int[] Slots(bool barring = false)
    {
        var choice = slots.Select([this["when"], this["days"], this["times"]], barring);
        var chosen = barring ? choice.Closed() : choice.Open();
        if (barring && chosen is [] && choice.Cutoffs() is not null)
        {
            Warn("No slot is at these hours. The rule has no effect.");
        }

        HasNoEffect |= chosen.Length == 0;
        Selected += chosen.Length;
        return chosen;
    }

    /// <summary>Times that are barred even to an exam that only runs on into them.</summary>
    public (int[] Slots, Cutoff[]? Cutoffs) ClosedTimes()
    {
        var choice = slots.Select([this["when"], this["days"], this["times"]], barring: true);
        var (closed, cutoffs) = (choice.Closed(), choice.Cutoffs());
        HasNoEffect |= closed is [] && cutoffs is null;
        Selected += closed.Length + (cutoffs?.Length ?? 0);
        return (closed, cutoffs);
    }

    public int Number(string column, int least, int most) => this[column].Required().Whole(least, most) ?? least;

    public void Warn(string message) => row.Source.Warn(message, row.Number);

    private int[] Then() => Present(this["then"], exams.Select(this["then"]));

    private int[] Present(Cell cell, int[] chosen)
    {
        var present = Array.FindAll(chosen, position => position != CodeBook.Absent);
        if (chosen.Length == 0 && !row.Refused)
        {
            cell.Refuse($"{cell.Quoted} leaves nothing for the rule to apply to.");
        }
        else if (present.Length == 0 && !row.Refused)
        {
            row.Source.Warn($"{cell.Quoted} was left out or refused, so the rule has no effect.", row.Number, cell.Column);
        }

        HasNoEffect |= present.Length == 0;
        Selected += present.Length;
        return present;
    }
}
