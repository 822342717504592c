namespace ExamPlatform.Exports;

/// <summary>ExportText that several views share.</summary>
internal static class ExportText
{
    public const string Unplaced = "Not yet scheduled";

    /// <summary>Stands between the facts of one line.</summary>
    public const string Dot = " · ";

    public static string Number(int? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public static string Count(int count, string thing) => $"{Number(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string Join(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    public static string Codes(this Exam exam) => string.Join(" / ", exam.AllCodes());

    public static string OtherCodes(this Exam exam) => string.Join("; ", exam.CrossListings.Select(listing => listing.Code));

    public static string CodesAndTitle(this Exam exam) => Join(" ", exam.Codes(), exam.Title);

    public static string Describe(this Accommodation granted) => Join(
        ", ",
        granted.ExtraPercent > 0 ? $"{granted.ExtraPercent}% extra time" : null,
        granted.ExtraMinutes > 0 ? Count(granted.ExtraMinutes, "extra minute") : null,
        granted.RoomAlone ? "room alone" : null,
        granted.SmallRoom ? "small room" : null,
        granted.AccessibleRoom ? "accessible room" : null);
}
