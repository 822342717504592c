namespace ExamPlatform.Exports;

/// <summary>
/// Rows for a program or a spreadsheet, made as they are read so that a large export is never all in memory twice.
/// A cell is a string, an int, a <see cref="DateOnly"/>, a <see cref="TimeOnly"/> or null.
/// </summary>
internal sealed record ExportTable(string[] Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>A file with no title says in every row that its data is made up.</summary>
    public ExportTable Labelled(RevisionData revision) => revision.Problem.Generated
        ? new([.. Columns, "data"], Rows.Select(object?[] (row) => [.. row, "generated"]))
        : this;
}
