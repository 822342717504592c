namespace ExamPlatform.Exports;

/// <summary>The measures, in points, and the colours of every printed page. They survive a grey photocopy.</summary>
internal static class Theme
{
    public const float Left = 40;
    public const float Right = PdfPage.Width - Left;
    public const float Width = Right - Left;
    public const float Top = 36;
    public const float Bottom = PdfPage.Height - 72;

    public const string Accent = ".09 .2 .38";
    public const string Band = ".89 .92 .96";
    public const string Rule = ".76 .78 .82";

    private const string TextColour = ".08 .09 .11";
    private const string Muted = ".36 .39 .44";

    public static readonly TextStyle Overline = new(9, Accent, Bold: true);
    public static readonly TextStyle Warning = new(9, ".62 .24 .04", Bold: true);
    public static readonly TextStyle Title = new(22, TextColour, Bold: true);
    public static readonly TextStyle LongTitle = new(15, TextColour, Bold: true);
    public static readonly TextStyle Subtitle = new(11.5f, TextColour);
    public static readonly TextStyle ColumnHeading = new(8.5f, Muted, Bold: true);
    public static readonly TextStyle GroupHeading = new(10.5f, Accent, Bold: true);
    public static readonly TextStyle Plain = new(9.5f, TextColour);
    public static readonly TextStyle Strong = new(9.5f, TextColour, Bold: true);
    public static readonly TextStyle Note = new(9, TextColour);
    public static readonly TextStyle Footer = new(7.5f, Muted);
}
