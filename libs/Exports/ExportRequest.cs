namespace ExamPlatform.Exports;

internal sealed record ExportRequest
{
    public ExportFormat Format { get; init; }

    public ExportView View { get; init; }

    /// <summary>
    /// One department, room, student (by real identifier) or invigilator; for door lists and attendance sheets, one room, exam
    /// or date. Null or empty is all of them.
    /// </summary>
    public string? Of { get; init; }

    /// <summary>Whether <see cref="RevisionData.Students"/> is read. For other views it can be left empty.</summary>
    public bool NamesStudents => View is not (ExportView.Master or ExportView.Department or ExportView.Room);

    /// <summary>Whether the file could tell its reader who has an accommodation.</summary>
    public bool Confidential => NamesStudents && View != ExportView.DoorList;
}

internal enum ExportFormat
{
    Csv,
    Xlsx,
    Pdf,
    Ics,
    Json,
}

internal enum ExportView
{
    Master,
    Department,
    Room,
    Student,
    Invigilator,
    DoorList,
    Attendance,

    /// <summary>Whose timetable differs from that of an earlier revision.</summary>
    Affected,
}
