using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>Tells a cell that lists several exams from one code that happens to hold a comma or a space.</summary>
internal static partial class ExamLists
{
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

        return
        [
            .. from part in cell.Items(";|")
               from item in ItemsIf(part, ",", items => items.Any(Known) || items.All(item => Code().IsMatch(item.Text)))
               from word in ItemsIf(item, " ", words => words.All(Known) || words.All(word => OneWordCode().IsMatch(word.Text)))
               select word,
        ];

        bool Known(Cell item) => isKnown(item.Text);

        Cell[] ItemsIf(Cell whole, string separator, Predicate<Cell[]> areExams) =>
            !Known(whole) && whole.Items(separator) is [_, ..] items && areExams(items) ? items : [whole];
    }

    /// <summary>ALG, 11310, ma101 or MATH 101, but not a word of a title.</summary>
    [GeneratedRegex(@"^(\p{Lu}{3,6}|[0-9]{3,}|\p{L}{1,8}[ ._-]?[0-9]\S*)$")]
    private static partial Regex Code();

    [GeneratedRegex(@"^\p{L}{2,8}[._-]?[0-9]{2}\S*$")]
    private static partial Regex OneWordCode();
}
