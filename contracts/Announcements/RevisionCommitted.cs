namespace ExamPlatform.Contracts;

/// <summary>A timetable has a new revision. It is delivered at least once; timetable and number identify it.</summary>
/// <param name="Timetable">The timetable's id.</param>
/// <param name="Number">The revision's number.</param>
/// <param name="Kind"><c>solve</c>, <c>repair</c>, <c>move</c>, <c>edit</c> or <c>revert</c>.</param>
/// <param name="Author">Who made it.</param>
/// <param name="Feasible">Whether every hard rule holds.</param>
/// <param name="Raw">Its raw cost.</param>
/// <param name="ChangeCount">How many exams changed.</param>
/// <param name="CommittedAt">When it was made.</param>
public sealed record RevisionCommitted(
    string Timetable, int Number, string Kind, string Author, bool Feasible, long Raw, int ChangeCount,
    DateTimeOffset CommittedAt);
