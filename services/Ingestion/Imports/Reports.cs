namespace ExamPlatform.Ingestion;

/// <summary>What reading found, in the API's terms.</summary>
internal static class Reports
{
    public static V1.ImportProblemResponse ToMessage(this ReadResult result) => new()
    {
        Accepted = result.Problem is not null,
        Report = result.Report.ToMessage(),
        ExamCount = result.Problem?.Exams.Length ?? 0,
        StudentCount = result.Problem?.Students.Count(student => student.Exams.Length > 0) ?? 0,
        EnrolmentCount = result.Problem?.Students.Sum(student => student.Exams.Length) ?? 0,
        SlotCount = result.Problem?.Slots.Length ?? 0,
        RoomCount = result.Problem?.Rooms.Length ?? 0,
    };

    public static V1.InputReport ToMessage(this InputReport report) => new()
    {
        Findings = { report.Findings.Select(ToMessage) },
        Rows = { report.Rows.Select(ToMessage) },
        Sheets = { report.Sheets.Select(ToMessage) },
        SuggestedSettings = { report.SuggestedSettings.Select(ToMessage) },
        SettingsUsed = { report.SettingsUsed.Select(ToMessage) },
        Statuses = { report.Statuses.Select(ToMessage) },
    };

    public static V1.InputTable ToMessage(this TableKind kind) =>
        new() { Name = kind.Name, Columns = { kind.Columns.Select(column => column.Name) } };

    private static V1.Setting ToMessage(SettingLine line) => new() { Name = line.Name, Value = line.Value };

    private static V1.StatusCount ToMessage(StatusCount count) =>
        new() { Table = count.Table, Status = count.Status, Rows = count.Rows, LeftOut = count.LeftOut };

    private static V1.SheetReport ToMessage(SheetReport sheet) => new()
    {
        File = sheet.File,
        Table = sheet.Table,
        Columns = { sheet.Columns.Select(ToMessage) },
        Preview = { sheet.Preview.Select(cells => new V1.PreviewRow { Cells = { cells } }) },
    };

    private static V1.ColumnReport ToMessage(ColumnReport column) =>
        new() { Heading = column.Heading, ReadAs = column.ReadAs, Joined = column.Joined, Values = { column.Values } };

    private static V1.Finding ToMessage(Finding finding) => new()
    {
        Severity = finding.Severity switch
        {
            Severity.Error => V1.Severity.Error,
            Severity.Warning => V1.Severity.Warning,
            _ => V1.Severity.Note,
        },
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
