namespace ExamPlatform.Formats;

/// <summary>What a file or a worksheet was taken for.</summary>
/// <param name="Table">Empty if it was not read.</param>
internal sealed record SheetReport(string File, string Table, ColumnReport[] Columns)
{
    /// <summary>The first rows as they are, with a cell for each column. Empty unless the caller asked for a preview.</summary>
    public string[][] Preview { get; init; } = [];
}

/// <param name="Heading">How a setting names it: its heading, or "Column 3" where that is blank or not unique.</param>
/// <param name="ReadAs">The table's column that it was read as; empty if it was not read.</param>
/// <param name="Joined">Whether it holds only part of the value, as a subject does of a course's code.</param>
/// <param name="Values">A few of them, masked where they could identify a student.</param>
internal sealed record ColumnReport(string Heading, string ReadAs, bool Joined, string[] Values);
