using ExamPlatform.Formats;

namespace ExamPlatform.Ingestion;

/// <summary>What reading found, in the API's terms.</summary>
internal static class Reports
{
    public static V1.ImportProblemResponse ToMessage(this Intake intake) => new()
    {
        Accepted = intake.Problem is not null,
        Report = intake.Report.ToMessage(),
        ExamCount = intake.Problem?.Exams.Length ?? 0,
        StudentCount = intake.Problem?.Students.Count(student => student.Exams.Length > 0) ?? 0,
        EnrolmentCount = intake.Problem?.Students.Sum(student => student.Exams.Length) ?? 0,
        SlotCount = intake.Problem?.Slots.Length ?? 0,
        RoomCount = intake.Problem?.Rooms.Length ?? 0,
    };

    public static V1.InputReport ToMessage(this InputReport report) => new()
    {
        Findings = { report.Findings.Select(ToMessage) },
        Rows = { report.Rows.Select(ToMessage) },
    };

    private static V1.Finding ToMessage(Finding finding) => new()
    {
        Severity = finding.Severity == Severity.Error ? V1.Severity.Error : V1.Severity.Warning,
        File = finding.File,
        Row = finding.Row,
        Column = finding.Column,
        Message = finding.Message,
    };

    private static V1.RowCount ToMessage(RowCount rows) => new()
    {
        File = rows.File,
        Read = rows.Read,
        Accepted = rows.Accepted,
        Repeated = rows.Repeated,
        LeftOut = rows.LeftOut,
        Refused = rows.Refused,
    };
}
