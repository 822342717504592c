namespace ExamPlatform.Formats;

/// <summary>
/// Finds things by code in any letter case. If only one code fits, it also finds 0101 by 101, which lost its zeros, and
/// MATH-101 by "MATH 101", which was joined from a subject and a number.
/// </summary>
/// <param name="thing">What the codes name, for messages.</param>
internal sealed partial class CodeBook(string thing)
{
    /// <summary>The position of a code whose row was left out or refused. A reference to it is not reported as unknown.</summary>
    public const int Absent = -1;

    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int?> byLooseCode = new(StringComparer.OrdinalIgnoreCase);
    private readonly Queue<string> notYetLoose = [];
    private readonly List<int[]> papers = [];
    private CodeBook? courses;

    /// <summary>Whether its table could not be read, in which case an unknown code is not reported again.</summary>
    public bool Incomplete { get; set; }

    public IReadOnlyDictionary<string, int> Positions => positions;

    public static CodeBook Of(string thing, IEnumerable<string> codes) => Of(thing, codes.Index());

    public static CodeBook Of(IEnumerable<Exam> exams) =>
        Of("exam", exams.SelectMany((exam, position) => exam.AllCodes().Select(code => (position, code))));

    public void Add(string code, int position)
    {
        if (positions.TryAdd(code, position))
        {
            notYetLoose.Enqueue(code);
        }
    }

    /// <summary>Lets the code of a course stand for all its papers.</summary>
    public void AddCourse(string code, int[] itsPapers)
    {
        (courses ??= new CodeBook("course")).Add(code, papers.Count);
        papers.Add(itsPapers);
    }

    /// <summary>The one thing with this code, or the papers of the course with this code. Empty if there is neither.</summary>
    public int[] FindAll(string code)
    {
        if (Find(code) is { } position)
        {
            return [position];
        }

        return courses?.Find(code) is { } course ? papers[course] : [];
    }

    /// <summary>Whether the code names a thing, or a course with papers.</summary>
    public bool Has(string code) => FindAll(code).Length > 0;

    /// <summary>As <see cref="FindAll(string)"/>, but an unknown code is reported.</summary>
    public int[] FindAll(Cell cell)
    {
        if (FindAll(Clean.Code(cell.Text)) is [_, ..] found)
        {
            return found;
        }

        return Find(cell) is { } position ? [position] : [];
    }

    public int? Find(string code) => positions.TryGetValue(code, out var position) ? position : FindLoosely(code);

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
        $"There is no {thing} {cell.Quoted}." + (cell.Row.Source.IsFull ? "" : Labels.Suggest(cell.Text, positions.Keys));

    private static CodeBook Of(string thing, IEnumerable<(int Position, string Code)> entries)
    {
        var book = new CodeBook(thing);
        foreach (var (position, code) in entries)
        {
            book.Add(code, position);
        }

        return book;
    }

    /// <summary>Most books are only ever asked for exact codes, so this index is filled when it is first needed.</summary>
    private int? FindLoosely(string typed)
    {
        if (Loose(typed) is not { } wanted)
        {
            return null;
        }

        while (notYetLoose.TryDequeue(out var code))
        {
            if (Loose(code) is { } loose)
            {
                byLooseCode[loose] = byLooseCode.GetValueOrDefault(loose, positions[code]) == positions[code]
                    ? positions[code]
                    : null;
            }
        }

        return byLooseCode.GetValueOrDefault(wanted);
    }

    private static string? Loose(string code)
    {
        var whole = code.AsSpan().TrimEnd('0') is [.. var before, '.' or ','] ? before : code;
        if (Clean.IsDigits(whole))
        {
            return whole.TrimStart('0').ToString();
        }

        return SubjectAndNumber().Match(code) is { Success: true } parts ? parts.Groups[1].Value + parts.Groups[2].Value : null;
    }

    [GeneratedRegex(@"^(\p{L}{2,})[ ._-]?([0-9].*)$")]
    private static partial Regex SubjectAndNumber();
}
