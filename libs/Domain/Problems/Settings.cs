namespace ExamPlatform.Domain;

internal sealed record Settings
{
    public Objective Objective { get; init; } = Objective.Ukm;

    /// <summary>Equation 5: the most candidates in one slot.</summary>
    public int? SeatLimit { get; init; }

    public ThreeInARow ThreeInARow { get; init; } = ThreeInARow.Barred;

    public bool SplitExams { get; init; } = true;

    /// <summary>
    /// True gives a split exam's rooms equal shares. Otherwise it is null, which keeps it out of the stored JSON.
    /// </summary>
    public bool? EvenSplits { get; init; }

    /// <summary>Under the UKM objective, cells that replace the paper's.</summary>
    public GapWeight[] GapWeights { get; init; } = [];

    /// <summary>ITC2007: the cost of a student's two exams in adjacent periods of one day.</summary>
    public int TwoInARow { get; init; }

    /// <summary>ITC2007: the cost of a student's two exams on one day, not adjacent.</summary>
    public int TwoInADay { get; init; }

    /// <summary>ITC2007: a student's two exams at most this many periods apart cost one more.</summary>
    public int SpreadPeriods { get; init; }

    /// <summary>The cost of each length of exam beyond the first that starts in one room, not counting those apart.</summary>
    public int MixedDurations { get; init; }

    /// <summary>An IANA name.</summary>
    public string TimeZone { get; init; } = "UTC";

    public int SmallRoomSeats { get; init; } = 20;

    public InvigilationSettings Invigilation { get; init; } = new();
}

/// <summary>What two exams of one student cost. Rules and penalties add to the raw cost under every objective.</summary>
internal enum Objective
{
    Ukm,
    Carter,
    Itc2007,
}

/// <summary>Equation 9. Consecutive slots are on one day, with indexes one apart.</summary>
internal enum ThreeInARow
{
    Allowed,

    /// <summary>The paper's sentence: no student sits three consecutive exams.</summary>
    Barred,

    /// <summary>
    /// The paper's formula: where two consecutive exams share a student, no third exam of that day shares one with either.
    /// </summary>
    BarredAsPrinted,
}

internal sealed record GapWeight(int DaysApart, int SlotsApart, int Weight);
