namespace ExamPlatform.Formats;

/// <summary>A key for sorting: numbers in order of size, then other codes in order of their characters.</summary>
internal readonly record struct CodeSortKey(string Code) : IComparable<CodeSortKey>
{
    private readonly int digits = Clean.IsDigits(Code) ? Code.AsSpan().TrimStart('0').Length : int.MaxValue;

    public int CompareTo(CodeSortKey other)
    {
        var order = digits.CompareTo(other.digits);
        if (order == 0 && digits < int.MaxValue)
        {
            order = Code.AsSpan(^digits).SequenceCompareTo(other.Code.AsSpan(^digits));
        }

        return order != 0 ? order : string.CompareOrdinal(Code, other.Code);
    }
}
