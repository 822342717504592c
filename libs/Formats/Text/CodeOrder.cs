namespace ExamPlatform.Formats;

/// <summary>A key for sorting: numbers in order of size, then other codes in order of their characters.</summary>
internal readonly record struct CodeOrder(string Code) : IComparable<CodeOrder>
{
    private readonly int digits = Clean.IsDigits(Code) ? Code.AsSpan().TrimStart('0').Length : int.MaxValue;

    public int CompareTo(CodeOrder other) =>
        digits != other.digits ? digits.CompareTo(other.digits)
        : digits < int.MaxValue && Code.AsSpan(^digits).SequenceCompareTo(other.Code.AsSpan(^digits)) is var bySize and not 0
            ? bySize
            : string.CompareOrdinal(Code, other.Code);
}
