namespace ExamPlatform.Exports;

/// <summary>An A4 page. Positions are in points from its top left corner.</summary>
internal sealed class PdfPage
{
    public const int Width = 595;
    public const int Height = 842;

    private readonly StringBuilder content = new();

    public byte[] Content() => Encoding.ASCII.GetBytes(content.ToString());

    public void Fill(float left, float top, float width, float height, string colour) => content.Append(
        CultureInfo.InvariantCulture, $"{colour} rg {left:F1} {Height - top - height:F1} {width:F1} {height:F1} re f\n");

    /// <summary>Returns where the text ends. The lines start at <paramref name="x"/>, or end there if set to the right.</summary>
    public float Write(IEnumerable<TextLine> lines, float x, float top, bool toTheRight = false)
    {
        foreach (var (operators, width, style) in lines)
        {
            if (operators != "")
            {
                var (left, baseline, size) = (toTheRight ? x - width : x, Height - top - (style.Size * 1.04f), style.Size);
                content.Append(
                    CultureInfo.InvariantCulture,
                    $"{style.Colour} rg BT {size} 0 0 {size} {left:F1} {baseline:F1} Tm{operators}ET\n");
            }

            top += style.Leading;
        }

        return top;
    }
}
