namespace ExamPlatform.Exports;

/// <summary>Someone in a seat. The identity is null for a candidate with no record and for a student who was erased.</summary>
internal sealed record SeatedCandidate(
    Exam Exam, int Seat, int Key, StudentIdentity? Identity, Accommodation? Accommodation, When When)
{
    public string Id => Identity?.Id ?? "";

    public string Name => Identity?.Name ?? (Key < 0 ? "(no enrolment record)" : "(erased)");
}
