namespace ExamPlatform.Formats;

/// <summary>A CSV file or a worksheet, before anything is known of its columns.</summary>
/// <param name="name">What says which table it holds: a file's name without its extension, or a worksheet's.</param>
internal abstract class Sheet(string name, Source source)
{
    public string Name { get; set; } = name;

    public Source Source => source;

    /// <summary>Its rows under each way of dividing them into cells, without empty rows and comments.</summary>
    public abstract IEnumerable<Row>[] Readings(InputSettings settings);

    /// <summary>
    /// A comment begins with "# ", but a lone "#" beside other cells is the heading of a column of row numbers. Backticks are
    /// the fence around a table that was pasted from a message.
    /// </summary>
    protected static bool HoldsData(string[] cells) =>
        cells.Length > 0
        && cells[0].AsSpan().TrimStart() is not (['#', ' ', ..] or ['`', '`', '`', ..])
        && (cells[0] is [>= '0' and <= 'z' and not '=', ..]
            || Array.FindIndex(cells, cells[0] == "#" ? 1 : 0, cell => Clean.Text(cell).Length > 0) >= 0);
}
