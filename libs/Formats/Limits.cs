namespace ExamPlatform.Formats;

/// <summary>The most that an input may hold. They keep a mistaken or hostile file from using up time and memory.</summary>
internal static class Limits
{
    public const int Exams = 20_000;
    public const int Students = 500_000;
    public const int Enrolments = 5_000_000;
    public const int ExamsOfOneStudent = 200;
    public const int Slots = 1_000;
    public const int Days = 1_000;
    public const int Index = 100_000;
    public const int Rooms = 5_000;
    public const int Staff = 20_000;
    public const int Rules = 100_000;

    /// <summary>For the rules that hold between every two of their exams.</summary>
    public const int ExamsOfOneRule = 1_000;

    /// <summary>Exams, slots and rooms named by all the rules together, once patterns are expanded.</summary>
    public const int Selected = 10_000_000;

    /// <summary>Exams or rooms looked at to expand the rules' patterns.</summary>
    public const int Searched = 50_000_000;

    public const int Seats = 1_000_000;
    public const int Weight = 1_000_000;
    public const int Minutes = 24 * 60;
    public const int CodeLength = 100;
    public const int TextLength = 500;
    public const int SheetColumns = 16_384;
    public const int SheetRows = 1 << 20;
    public const int Cells = 30_000_000;
    public const int LineLength = 8_000_000;
    public const int Rows = 12_000_000;
    public const int Tables = 200;
    public const int Bytes = 256 << 20;
    public const int UnpackedBytes = 512 << 20;
}
