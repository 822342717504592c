namespace ExamPlatform.Formats;

/// <summary>Divides the enrolments' cells into exams, and reports once how that went, or might have gone wrong.</summary>
/// <param name="separators">Those that the settings give, if they do.</param>
internal sealed class ExamListReader(string? separators, Predicate<string> isKnown)
{
    private bool warned;

    public bool AnyFound { get; private set; }

    public Cell[] Split(Cell cell)
    {
        var items = ExamLists.Split(cell, separators, isKnown);
        cell.Row.Limit(items.Length, Limits.SheetColumns, "exams in one cell");
        if (separators is null && items.Length > 1 && !AnyFound)
        {
            cell.Row.Note(
                $"A cell such as {cell.Quoted} is read as a list of exams. If it is one code, set exam-separators to none.",
                cell.Column);
        }

        if (separators is null && !warned
            && items.Any(item => !isKnown(item.Text) && ExamLists.HoldsSeveralCodes(item.Text)))
        {
            warned = true;
            cell.Warn(
                $"A cell such as {cell.Quoted} seems to list exams that were not told apart. Give what divides them "
                + "in the setting exam-separators, or none if it is one exam.");
        }

        AnyFound |= items.Length > 1;
        return items;
    }
}
