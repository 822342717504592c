namespace ExamPlatform.Formats;

/// <summary>Finds things by code in any letter case, and by a number that lost its zeros if only one code fits it.</summary>
/// <param name="thing">What the codes name, for messages.</param>
internal sealed class CodeBook(string thing)
{
    /// <summary>The position of something that is known but takes no part, so that naming it is no further error.</summary>
    public const int Absent = -1;

    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int?> numbers = [];

    /// <summary>Whether its table could not be read, so that an unknown code need be no further mistake.</summary>
    public bool Incomplete { get; set; }

    public IReadOnlyDictionary<string, int> Positions => positions;

    public static CodeBook Of(string thing, IEnumerable<string> codes) => Of(thing, codes.Index());

    public static CodeBook Of(IEnumerable<Exam> exams) =>
        Of("exam", exams.SelectMany((exam, position) => exam.AllCodes().Select(code => (position, code))));

    public void Add(string code, int position)
    {
        if (positions.TryAdd(code, position) && NumberIn(code) is { } number)
        {
            numbers[number] = numbers.TryGetValue(number, out var other) && other != position ? null : position;
        }
    }

    public int? Find(string code) =>
        positions.TryGetValue(code, out var position) ? position
        : NumberIn(code) is { } number ? numbers.GetValueOrDefault(number)
        : null;

    /// <summary>As <see cref="Find(string)"/>, but an unknown code is reported.</summary>
    public int? Find(Cell cell)
    {
        var code = cell.Code();
        var position = code is null ? null : Find(code) ?? (Incomplete ? Absent : null);
        if (code is not null && position is null)
        {
            cell.Refuse(Unknown(cell));
        }

        return position;
    }

    public string Unknown(Cell cell) =>
        $"There is no {thing} {cell.Quoted}." + (cell.Row.Source.Full ? "" : Names.Suggest(cell.Text, positions.Keys));

    private static CodeBook Of(string thing, IEnumerable<(int Position, string Code)> entries)
    {
        var book = new CodeBook(thing);
        foreach (var (position, code) in entries)
        {
            book.Add(code, position);
        }

        return book;
    }

    private static string? NumberIn(string code)
    {
        var whole = code.AsSpan().TrimEnd('0') is [.. var before, '.' or ','] ? before : code;
        return Clean.IsDigits(whole) ? whole.TrimStart('0').ToString() : null;
    }
}
