namespace ExamPlatform.Formats;

/// <summary>
/// What an input's archives and workbooks come to together, since a zip may hold many that are each near a limit.
/// </summary>
internal sealed class InputSize
{
    private long cells;
    private long characters;
    private long unpackedBytes;

    public void AddCells(long count, Source source) => source.Limit(cells += count, Limits.Cells, "cells in the workbooks");

    /// <summary>A workbook can store one long text once, and show it in a million cells.</summary>
    public void AddText(long count, Source source) =>
        source.Limit(characters += count, Limits.UnpackedBytes, "characters in the workbooks' cells");

    public void AddUnpacked(long bytes, Source source) =>
        source.Limit(unpackedBytes += bytes, Limits.UnpackedBytes, "bytes in the input once it is unpacked");
}
