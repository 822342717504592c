namespace ExamPlatform.Exports;

/// <summary>The message is a sentence for the person who asked. It never names a student, so it can be logged.</summary>
internal sealed class ExportRefusedException(ExportRefusal reason, string message) : Exception(message)
{
    public ExportRefusal Reason { get; } = reason;
}

internal enum ExportRefusal
{
    /// <summary>The options do not go together, whatever the timetable.</summary>
    BadRequest,

    /// <summary><see cref="ExportRequest.Of"/> names nothing in this revision.</summary>
    NotFound,

    /// <summary>The revision lacks the dates, rooms or seats that the export is made of.</summary>
    MissingData,
}
