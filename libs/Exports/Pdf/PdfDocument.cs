namespace ExamPlatform.Exports;

/// <summary>
/// Writes pages as they are finished, so that a page for every student of a university takes little more memory than the file.
/// It is written here because the permissively licensed PDF libraries for .NET cannot draw shaped text.
/// </summary>
internal sealed class PdfDocument : IDisposable
{
    private readonly PdfObjects objects = new();
    private readonly List<int> pages = [];
    private readonly List<(int Number, string Title, int Page)> bookmarks = [];
    private readonly int tree;
    private readonly int resources;

    public PdfDocument() => (tree, resources) = (objects.Reserve(), objects.Reserve());

    public Typesetter Typesetter { get; } = new();

    public void Add(PdfPage page, string? bookmark)
    {
        var content = objects.AddStream(page.Content());
        pages.Add(objects.Add($"<</Type/Page/Parent {tree} 0 R/Resources {resources} 0 R/Contents {content} 0 R>>"));
        if (bookmark is not null)
        {
            bookmarks.Add((objects.Reserve(), bookmark, pages[^1]));
        }
    }

    public byte[] Finish(string title, DateTimeOffset created)
    {
        var fonts = string.Concat(Typesetter.Fonts.Select(font => $"/{font.Name} {font.Embed(objects)} 0 R"));
        objects.Add($"<</Font<<{fonts}>>>>", resources);
        var kids = string.Join('\n', pages.Select(page => $"{page} 0 R"));
        objects.Add($"<</Type/Pages/MediaBox[0 0 {PdfPage.Width} {PdfPage.Height}]/Count {pages.Count}/Kids[{kids}]>>", tree);
        var date = created.UtcDateTime.ToString("yyyyMMddHHmmss", CultureInfo.InvariantCulture);
        return objects.Finish(
            objects.Add($"<</Type/Catalog/Pages {tree} 0 R/Outlines {AddOutline()} 0 R>>"),
            objects.Add($"<</Title{PdfObjects.Text(title)}/Producer(ExamPlatform)/CreationDate(D:{date}Z)>>"));
    }

    public void Dispose()
    {
        objects.Dispose();
        Typesetter.Dispose();
    }

    private int AddOutline()
    {
        string Link(string name, int place) =>
            place >= 0 && place < bookmarks.Count ? $"/{name} {bookmarks[place].Number} 0 R" : "";

        var outline =
            objects.Add($"<</Type/Outlines/Count {bookmarks.Count}{Link("First", 0)}{Link("Last", bookmarks.Count - 1)}>>");
        foreach (var (place, (number, title, page)) in bookmarks.Index())
        {
            var neighbours = Link("Prev", place - 1) + Link("Next", place + 1);
            objects.Add($"<</Title{PdfObjects.Text(title)}/Parent {outline} 0 R/Dest[{page} 0 R/Fit]{neighbours}>>", number);
        }

        return outline;
    }
}
