namespace ExamPlatform.Solver;

/// <summary>Prices the <see cref="LoadRule"/>s, with a fine for each case of a hard one.</summary>
internal sealed class Loads(Puzzle puzzle, Places places)
{
    private readonly LoadRule[] rules = puzzle.LoadRules;
    private readonly double[][] prices =
        [.. puzzle.LoadRules.Select(rule => rule.Cases.Select(_ => (double)(rule.Weight ?? 0)).ToArray())];

    private readonly double allHeededBelow = puzzle.LoadRules.Min(rule => (double?)rule.HeededBelow) ?? double.PositiveInfinity;
    private readonly CaseList concerned = new(puzzle.LoadRules.Select(rule => rule.Cases.Length).DefaultIfEmpty().Max());

    public bool AnyWeighted { get; } = puzzle.LoadRules.Any(rule => rule.Weight is not null);

    /// <summary>Rules that are not heeded at this heat are neither priced nor inspected.</summary>
    public double Heat { get; set; }

    public bool AllHeeded => Heat < allHeededBelow;

    public double Price(ReadOnlySpan<Shift> shifts)
    {
        var price = 0.0;
        for (var rule = 0; rule < rules.Length; rule++)
        {
            if (Heat >= rules[rule].HeededBelow)
            {
                continue;
            }

            foreach (var (sitting, from, to) in shifts)
            {
                price += from == to ? 0 : Step(rule, sitting, from, to);
            }

            foreach (var (sitting, from, _) in shifts)
            {
                places.Put(sitting, from);
            }
        }

        return price;
    }

    /// <summary>What taking the sitting out would save.</summary>
    public double Refund(int sitting) => -Price([new Shift(sitting, places.SlotOf[sitting], puzzle.Nowhere)]);

    public void Inspect(Audit audit)
    {
        for (var at = 0; at < rules.Length; at++)
        {
            var rule = rules[at];
            foreach (var known in rule.Weight is null ? Suspects(rule) : [])
            {
                if (rule.Breaches(known, places) is > 0 and var breaches)
                {
                    prices[at][known] = audit.Raise(prices[at][known]);
                    ChargeThoseAtFault(audit, rule, known, breaches);
                }
            }
        }
    }

    public void Ease(double kept, double least)
    {
        for (var rule = 0; rule < rules.Length; rule++)
        {
            foreach (ref var fine in rules[rule].Weight is null ? prices[rule].AsSpan() : [])
            {
                fine = Math.Max(least, kept * fine);
            }
        }
    }

    public Total Add()
    {
        var total = default(Total);
        for (var at = 0; at < rules.Length; at++)
        {
            var rule = rules[at];
            foreach (var known in Suspects(rule))
            {
                var breaches = rule.Breaches(known, places);
                total += rule.Weight is { } weight ? new Total((long)weight * breaches, 0) : new(0, prices[at][known] * breaches);
            }
        }

        return total;
    }

    public void CopyFrom(Loads other)
    {
        Heat = other.Heat;
        for (var rule = 0; rule < rules.Length; rule++)
        {
            other.prices[rule].CopyTo(prices[rule], 0);
        }
    }

    private double Step(int rule, int sitting, int from, int to)
    {
        concerned.Clear();
        rules[rule].Gather(sitting, from, places, concerned);
        rules[rule].Gather(sitting, to, places, concerned);
        var before = Charges(rule);
        places.Put(sitting, to);
        return Charges(rule) - before;
    }

    private double Charges(int rule)
    {
        var charges = 0.0;
        foreach (var known in concerned.Cases)
        {
            charges += prices[rule][known] * rules[rule].Breaches(known, places);
        }

        return charges;
    }

    private ReadOnlySpan<int> Suspects(LoadRule rule)
    {
        concerned.Clear();
        for (var sitting = 0; sitting < places.SlotOf.Length && Heat < rule.HeededBelow; sitting++)
        {
            rule.Gather(sitting, places.SlotOf[sitting], places, concerned);
        }

        return concerned.Cases;
    }

    /// <summary>Where no one sitting's absence would help, every placed one is at fault.</summary>
    private void ChargeThoseAtFault(Audit audit, LoadRule rule, int known, int breaches)
    {
        var found = false;
        for (var pass = 0; pass < 2 && !found; pass++)
        {
            foreach (var sitting in rule.Cases[known])
            {
                var slot = places.SlotOf[sitting];
                places.Put(sitting, puzzle.Nowhere);
                if (slot != puzzle.Nowhere && (pass == 1 || rule.Breaches(known, places) < breaches))
                {
                    audit.Charge(sitting);
                    found = true;
                }

                places.Put(sitting, slot);
            }
        }
    }
}
