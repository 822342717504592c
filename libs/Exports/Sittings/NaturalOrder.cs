namespace ExamPlatform.Exports;

/// <summary>The order in which people look for a code: 9 before 10, whatever the machine's culture.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static readonly NaturalOrder Instance = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> first = x, second = y;
        while (!first.IsEmpty && !second.IsEmpty)
        {
            var numbers = char.IsAsciiDigit(first[0]) && char.IsAsciiDigit(second[0]);
            var order = numbers
                ? CompareNumbers(TakeNumber(ref first), TakeNumber(ref second))
                : char.ToUpperInvariant(first[0]).CompareTo(char.ToUpperInvariant(second[0]));
            if (order != 0)
            {
                return order;
            }

            if (!numbers)
            {
                first = first[1..];
                second = second[1..];
            }
        }

        return first.Length != second.Length ? first.Length.CompareTo(second.Length) : string.CompareOrdinal(x, y);
    }

    private static int CompareNumbers(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.Length != second.Length ? first.Length.CompareTo(second.Length) : first.SequenceCompareTo(second);

    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var other ? other : text.Length;
        var number = text[..end];
        text = text[end..];
        return number.TrimStart('0');
    }
}
