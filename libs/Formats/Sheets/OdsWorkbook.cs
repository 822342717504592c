using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Xml;

namespace ExamPlatform.Formats;

/// <summary>
/// Reads an OpenDocument spreadsheet in one pass. The format writes equal neighbours once, with a count, and pads a sheet to its
/// last row and column in that way. So empty runs are only counted, and take up room only if a value comes after them.
/// </summary>
internal sealed class OdsWorkbook(InputFile file, ReportBuilder report, InputSize size)
{
    public const string Content = "content.xml";

    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const int MostDepth = 100;

    private readonly Source source = report.AddSource(file.Name);
    private readonly StringBuilder text = new();

    public List<Sheet> Sheets(ZipArchiveEntry content)
    {
        Archive.Verify(content);
        using var stream = content.Open();
        using var xml = XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
        xml.MoveToContent();
        var sheets = new List<Sheet>();
        foreach (var _ in Within(xml).Where(_ => Is(xml, Table, "table")))
        {
            source.Limit(sheets.Count + 1, Limits.Tables, "sheets");
            sheets.Add(ReadSheet(xml));
        }

        return sheets;
    }

    private static bool Is(XmlReader xml, string space, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name && xml.NamespaceURI == space;

    private static long Count(XmlReader xml, string attribute, string space = Table) =>
        xml.GetAttribute(attribute, space) is { } count ? Math.Clamp(XmlConvert.ToInt64(count), 1, int.MaxValue) : 1;

    /// <summary>Moves the reader to each node inside the element that it is on, and gives that node's type.</summary>
    private IEnumerable<XmlNodeType> Within(XmlReader xml)
    {
        var (depth, empty) = (xml.Depth, xml.IsEmptyElement);
        while (!empty && xml.Read() && xml.Depth > depth)
        {
            source.Limit(xml.Depth, MostDepth, "levels of XML");
            yield return xml.NodeType;
        }
    }

    private Worksheet ReadSheet(XmlReader xml)
    {
        var sheet = new Worksheet(file, Clean.Text(xml.GetAttribute("name", Table) ?? ""), report, size);
        var merged = new List<(int Column, int Row, long Rows)>();
        var emptyRows = 0L;
        foreach (var _ in Within(xml).Where(_ => Is(xml, Table, "table-row")))
        {
            var times = Count(xml, "number-rows-repeated");
            var (cells, spans) = ReadRow(xml, sheet);
            if (cells.Count == 0)
            {
                emptyRows += times;
                continue;
            }

            sheet.Add([], emptyRows);
            merged.AddRange(spans.Select(span => (span.Column, sheet.RowCount, span.Rows)));
            sheet.Add(CollectionsMarshal.AsSpan(cells), times);
            emptyRows = 0;
        }

        merged.ForEach(cell => sheet.FillDown(cell.Column, cell.Row, cell.Row + cell.Rows - 1));
        return sheet;
    }

    private (List<string> Cells, List<(int Column, long Rows)> Spans) ReadRow(XmlReader xml, Worksheet sheet)
    {
        var (cells, spans, emptyCells) = (new List<string>(), new List<(int, long)>(), 0L);
        foreach (var _ in Within(xml).Where(_ => Is(xml, Table, "table-cell") || Is(xml, Table, "covered-table-cell")))
        {
            var (times, rows) = (Count(xml, "number-columns-repeated"), Count(xml, "number-rows-spanned"));
            var covered = xml.LocalName != "table-cell";
            var value = ReadCell(xml);
            if (covered || value.Length == 0)
            {
                emptyCells += times;
                continue;
            }

            sheet.Reserve(sheet.RowCount + 1, cells.Count + emptyCells + times);
            cells.AddRange(Enumerable.Repeat("", (int)emptyCells));
            if (rows > 1)
            {
                spans.Add((cells.Count, rows));
            }

            cells.AddRange(Enumerable.Repeat(value, (int)times));
            emptyCells = 0;
        }

        return (cells, spans);
    }

    private string ReadCell(XmlReader xml)
    {
        var type = xml.GetAttribute("value-type", Office);
        var value = xml.GetAttribute(type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value", Office);
        var shown = ReadText(xml);
        if (string.IsNullOrEmpty(value))
        {
            return shown;
        }

        return type switch
        {
            "date" =>
                CellText.Of(DateTimeOffset.Parse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).DateTime),
            "time" => CellText.Of(XmlConvert.ToTimeSpan(value)),
            "boolean" => CellText.Of(XmlConvert.ToBoolean(value)),
            "percentage" => CellText.Percent(XmlConvert.ToDouble(value)),

            // What is shown keeps the leading zeros that the cell's format gives a code.
            "float" or "currency" when Clean.IsDigits(shown) && shown.TrimStart('0') == value => shown,
            "float" or "currency" => CellText.Of(XmlConvert.ToDouble(value)),
            _ => value,
        };
    }

    /// <summary>The cell's own paragraphs. Those of a comment or a drawing are nested more deeply.</summary>
    private string ReadText(XmlReader xml)
    {
        var depth = xml.Depth;
        text.Clear();
        foreach (var _ in Within(xml).Where(_ => xml.Depth == depth + 1 && Is(xml, Text, "p")))
        {
            text.Append(text.Length > 0 ? "\n" : "");
            foreach (var node in Within(xml))
            {
                if (node is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
                {
                    text.Append(xml.Value);
                }
                else if (Is(xml, Text, "s") || Is(xml, Text, "tab") || Is(xml, Text, "line-break"))
                {
                    text.Append(' ', (int)Math.Min(Count(xml, "c", Text), Limits.TextLength));
                }

                source.Limit(text.Length, Limits.LineLength, "characters in one cell");
            }
        }

        return text.ToString();
    }
}
