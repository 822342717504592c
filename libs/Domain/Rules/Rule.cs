namespace ExamPlatform.Domain;

/// <summary>One of the office's own rules. Each kind says what counts as one breach; an unplaced exam breaches none.</summary>
internal abstract record Rule
{
    /// <summary>The cost of one breach. A rule with none is hard.</summary>
    public int? Weight { get; init; }

    /// <summary>Where the office wrote it, such as "rules.csv row 7".</summary>
    public string Source { get; init; } = "";

    /// <summary>True if the office wrote it as a pin. Otherwise it is null, which keeps it out of the stored JSON.</summary>
    public bool? Pin { get; init; }

    /// <summary>What the office called it. Scores use the name of its kind.</summary>
    public string WrittenName() => Pin == true ? "pin" : RuleTypes.Names[GetType()];
}

/// <summary>
/// A rule that another choice of rooms could keep or break. The solver and the room planner both learn of it from
/// <see cref="AddTo"/>, so neither can overlook it.
/// </summary>
internal abstract record RoomRule : Rule
{
    public abstract void AddTo(RoomRestrictions restrictions);
}

/// <summary>What a kind of rule is called in the rules table, in scores and in stored problems. It must never change.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RuleNameAttribute(string name) : Attribute
{
    public string Name => name;
}
