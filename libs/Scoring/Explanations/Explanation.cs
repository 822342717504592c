namespace ExamPlatform.Scoring;

/// <summary>Why an exam is where it is, and what it costs there.</summary>
/// <param name="Placement">Null when the exam is unplaced.</param>
/// <param name="Costs">By criterion, what the raw cost would lose if the exam were taken out. Zeros are left out.</param>
/// <param name="Neighbours">The exams whose nearness it pays for, costliest first.</param>
/// <param name="Breaches">Hard rules that it breaks where it is.</param>
/// <param name="Rules">The office's rules that name it, in words.</param>
/// <param name="Summary">The answer, in a few whole sentences.</param>
internal sealed record Explanation(
    int Exam,
    Placement? Placement,
    IReadOnlyDictionary<string, long> Costs,
    NeighbourCost[] Neighbours,
    Breach[] Breaches,
    string[] Rules,
    string Summary)
{
    public long Cost => Costs.Values.Sum();
}

/// <param name="Students">How many sit both exams.</param>
internal sealed record NeighbourCost(int Exam, int Students, int DaysApart, int SlotsApart, long Cost);

/// <summary>One other slot for an exam, with every other exam left where it is.</summary>
/// <param name="Placement">The slot, and the rooms that the delta was worked out for.</param>
/// <param name="Costs">The change to each criterion. Zeros are left out.</param>
/// <param name="Blockers">The hard rules that the exam would break there.</param>
internal sealed record Alternative(Placement Placement, IReadOnlyDictionary<string, long> Costs, Breach[] Blockers)
{
    public int Slot => Placement.Slot;

    public long Delta => Costs.Values.Sum();

    public bool Feasible => Blockers.Length == 0;
}

/// <summary>How one student fares.</summary>
/// <param name="Student">The student's key.</param>
/// <param name="Exams">Their placed exams, in order of time.</param>
/// <param name="Costs">Their own part of each criterion. Zeros are left out.</param>
/// <param name="Clashes">Pairs of their exams that overlap.</param>
internal sealed record StudentOutcome(int Student, int[] Exams, IReadOnlyDictionary<string, long> Costs, int Clashes)
{
    public long Cost => Costs.Values.Sum();
}

/// <summary>Exams, students and rules that cannot hold together, or were not found to.</summary>
/// <param name="Proved">False when a timetable may exist that the search did not find in its time.</param>
/// <param name="Message">Whole sentences that name exams and rules, and say whether it is proved, but name no student.</param>
/// <param name="Exams">Codes.</param>
/// <param name="Students">Keys.</param>
/// <param name="Rules">Names of hard rules, each followed by where the office wrote it, if it did.</param>
internal sealed record Obstacle(bool Proved, string Message, string[] Exams, int[] Students, string[] Rules);
