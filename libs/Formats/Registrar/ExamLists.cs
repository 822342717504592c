namespace ExamPlatform.Formats;

/// <summary>Tells a cell that lists several exams from one code that happens to hold a comma or a space.</summary>
internal static partial class ExamLists
{
    private const string CourseCode = @"(?:\p{Lu}{2,8}[ ._-]?|\p{L}{2,8})[0-9]{2,6}\p{Lu}{0,2}[0-9]?";

    /// <param name="stated">The separators that the settings give, if they do.</param>
    /// <param name="isKnown">Whether the exams table has a code.</param>
    /// <returns>The cell's exams, which is the cell itself if it is no list.</returns>
    public static Cell[] Split(Cell cell, string? stated, Predicate<string> isKnown)
    {
        if (stated is "" || isKnown(cell.Text))
        {
            return [cell];
        }

        if (stated is not null)
        {
            return cell.Items(stated);
        }

        // Under "Courses" a comma or a stroke divides. Under "Course" they may be in a title, or join cross-listed codes.
        var plural = EnrolmentColumns.IsPlural(cell.Column);
        return
        [
            .. from part in cell.Items(";|")
               from item in ItemsIf(part, ",", items => plural || items.Any(Known) || items.All(LooksLikeCode))
               from side in ItemsIf(item, "/", sides => plural && sides.All(code => Known(code) || IsCourseCode(code.Text)))
               from word in ItemsIf(side, " ", words => words.All(Known))
               from code in Known(word) ? [word] : CodesInARow(word)
               select code,
        ];

        bool Known(Cell item) => isKnown(item.Text);

        Cell[] ItemsIf(Cell whole, string separator, Predicate<Cell[]> areExams) =>
            !Known(whole) && whole.Items(separator) is [_, ..] items && areExams(items) ? items : [whole];

        static bool LooksLikeCode(Cell item) => AnyCode().IsMatch(item.Text);
    }

    /// <summary>Letters and then a number, as in MATH101 or MATH 101.</summary>
    public static bool IsCourseCode(string text) => OneCourseCode().IsMatch(text);

    public static bool HoldsSeveralCodes(string text) => text.Length <= Limits.CodeLength && CourseCodes().Count(text) > 1;

    /// <summary>"MATH 101 PHYS 101", which is also what the lines of one cell become, or "MA101 and PH101".</summary>
    private static Cell[] CodesInARow(Cell cell)
    {
        var codes = CourseCodes().Matches(cell.Text);
        var between = CourseCodes().Replace(cell.Text, " ").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return codes.Count > 1 && between.All(word => word is "and" or "&" or "dan" or "und" or "et" or "y")
            ? [.. codes.Select(code => cell with { Text = code.Value })]
            : [cell];
    }

    /// <summary>ALG, 11310, 4CCS1PPA or MATH 101, but not a word of a title.</summary>
    [GeneratedRegex(@"^(\p{Lu}{3,6}|(?=\S*[0-9])\S{3,}|\p{L}{1,8} ?[0-9]\S*)$")]
    private static partial Regex AnyCode();

    [GeneratedRegex($"^{CourseCode}$")]
    private static partial Regex OneCourseCode();

    [GeneratedRegex($@"\b{CourseCode}\b")]
    private static partial Regex CourseCodes();
}
