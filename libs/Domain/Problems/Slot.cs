namespace ExamPlatform.Domain;

/// <summary>
/// A time at which exams start. <paramref name="Day"/> and <paramref name="Index"/> count the gaps, as in the paper:
/// Monday is three days after Friday. A slot of a second calendar has the index of the main slot nearest in time.
/// A Carter or ITC2007 slot's index is its period.
/// </summary>
internal sealed record Slot(string Code, int Day, int Index)
{
    /// <summary>On the wall clock of <see cref="Settings.TimeZone"/>; null in formats that have no dates.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The longest exam it takes, before extra time. Zero is no limit.</summary>
    public int Minutes { get; init; }

    public string Calendar { get; init; } = "";

    /// <summary>Charged for each exam in the slot.</summary>
    public int Penalty { get; init; }

    /// <summary>Whether it is on the exam's calendar, and long enough.</summary>
    public bool Takes(Exam exam) => Calendar == exam.Calendar && (Minutes == 0 || exam.Minutes <= Minutes);
}
