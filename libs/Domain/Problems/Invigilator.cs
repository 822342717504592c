namespace ExamPlatform.Domain;

internal sealed record Invigilator(string Code)
{
    public string Name { get; init; } = "";

    public string Department { get; init; } = "";

    /// <summary>A full share of the minutes is 100. Zero takes only the duties that a rule demands.</summary>
    public int LoadPercent { get; init; } = 100;

    public bool CanBeChief { get; init; } = true;

    public int[] UnavailableSlots { get; init; } = [];

    /// <summary>
    /// Where an absence begins after a slot has started. Null when there are none, which keeps it out of the stored JSON.
    /// </summary>
    public Cutoff[]? Cutoffs { get; init; }

    /// <summary>Overrides <see cref="InvigilationSettings.DutiesPerDay"/>.</summary>
    public int? DutiesPerDay { get; init; }

    /// <summary>Equal for two people who are away at the same times.</summary>
    public string Absences() => string.Join(' ', UnavailableSlots.Distinct().Order()) + string.Concat(Cutoffs ?? []);
}
