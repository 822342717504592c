namespace ExamPlatform.Exports;

/// <summary>A printed table. It starts a new page, and repeats its title and headings on each page that it takes.</summary>
internal sealed record PdfSheet(string Title, string Subtitle, SheetColumn[] Columns, IEnumerable<SheetGroup> Groups)
{
    /// <summary>How many times a narrow table is repeated across the page.</summary>
    public int Panels { get; init; } = 1;

    /// <summary>Whether rows are tall enough to sign in.</summary>
    public bool ForSigning { get; init; }

    /// <summary>Printed at the foot of each page.</summary>
    public string Note { get; init; } = "";
}

/// <summary>The width is relative to the other columns'.</summary>
internal sealed record SheetColumn(string Heading, int Width, ColumnStyle Style = ColumnStyle.Plain);

internal enum ColumnStyle
{
    Plain,
    Strong,
    Number,
}

/// <summary>Rows under a heading, which may be empty. A line feed in a cell starts a new line.</summary>
internal sealed record SheetGroup(string Heading, IEnumerable<string[]> Rows);
