namespace ExamPlatform.Formats;

/// <summary>A CSV file or a worksheet, before anything is known of its columns.</summary>
/// <param name="name">A file's name without its folder and extension, or a worksheet's name.</param>
internal abstract class Sheet(InputFile file, string name, Source source)
{
    public InputFile File => file;

    public string Name { get; } = name;

    /// <summary>The name that says which table it holds. In rooms.xlsx, that of Sheet1 is "rooms".</summary>
    public string TableName { get; set; } = name;

    /// <summary>Whether it comes after the first sheet of a workbook whose name it goes by, and so may be only notes.</summary>
    public bool IsLaterSheet { get; set; }

    public bool Hidden { get; init; }

    public Source Source => source;

    /// <summary>Its rows under each way of dividing them into cells, without empty rows and comments.</summary>
    /// <param name="reportTo">
    /// Its own <see cref="Source"/>, or a throwaway one for a trial reading that must report nothing.
    /// </param>
    public abstract IEnumerable<Row>[] Readings(InputSettings settings, Source reportTo);

    /// <summary>
    /// A comment begins with "# ", but a lone "#" beside other cells is the heading of a column of row numbers. Backticks are
    /// the fence around a table that was pasted from a message, and dashes are the line that a database prints under headings.
    /// </summary>
    protected static bool HoldsData(string[] cells) =>
        cells.Length > 0
        && cells[0].AsSpan().TrimStart() is not (['#', ' ', ..] or ['`', '`', '`', ..])
        && !(cells[0].StartsWith("---", StringComparison.Ordinal) && cells.All(cell => !cell.AsSpan().ContainsAnyExcept("- +")))
        && (cells[0] is [>= '0' and <= 'z' and not '=', ..]
            || Array.FindIndex(cells, cells[0] == "#" ? 1 : 0, cell => Clean.Text(cell).Length > 0) >= 0);
}
