namespace ExamPlatform.Formats;

/// <summary>
/// What was found in an input, and what became of every file, sheet, column and row. Only a preview, which the caller must ask
/// for, holds a student's identifier or name.
/// </summary>
internal sealed record InputReport(Finding[] Findings, RowCount[] Rows)
{
    public SheetReport[] Sheets { get; init; } = [];

    /// <summary>Lines for the settings table that state each guess. A blank value is one that the office must supply.</summary>
    public SettingLine[] SuggestedSettings { get; init; } = [];

    /// <summary>The settings that were in force, from wherever they came.</summary>
    public SettingLine[] SettingsUsed { get; init; } = [];

    public StatusCount[] Statuses { get; init; } = [];

    public bool HasErrors => Findings.Any(finding => finding.Severity == Severity.Error);
}

internal enum Severity
{
    /// <summary>The input is refused.</summary>
    Error,

    /// <summary>The input is taken, but someone should look.</summary>
    Warning,

    /// <summary>Something that was assumed, and is probably right.</summary>
    Note,
}

/// <param name="File">Empty when it concerns the input as a whole. A sheet is named as "book.xlsx[rooms]".</param>
/// <param name="Row">From 1, as an editor or spreadsheet shows it; zero when it concerns the whole file.</param>
/// <param name="Column">The column's heading, or empty.</param>
internal sealed record Finding(Severity Severity, string File, int Row, string Column, string Message)
{
    public override string ToString()
    {
        var place = File + (Row > 0 ? $" row {Row}" : "") + (Column.Length > 0 ? $", {Column}" : "");
        return place.Length > 0 ? $"{place}: {Message}" : Message;
    }
}

/// <summary>The rows read are the sum of the other four. Headers, comments and empty rows are not counted.</summary>
internal sealed record RowCount(string File, int Read, int Accepted, int Repeated, int LeftOut, int Refused);

/// <summary>A value of a status column, and what became of the rows that have it.</summary>
internal sealed record StatusCount(string Table, string Status, int Rows, bool LeftOut);

internal sealed record SettingLine(string Name, string Value);
