namespace ExamPlatform.Formats;

/// <summary>Tells from a sheet's headings which table it is, for one whose name does not say.</summary>
internal sealed class TableShapes(InputSettings settings)
{
    private readonly Dictionary<Sheet, TableKind?> known = [];

    /// <returns>Null if its headings are not enough to tell.</returns>
    public TableKind? Of(Sheet sheet) => known.TryGetValue(sheet, out var kind) ? kind : known[sheet] = Find(sheet);

    private TableKind? Find(Sheet sheet)
    {
        // A bare "ID" beside a course could be any table's own key.
        var enrolments = As(TableKinds.Enrolments);
        var hasStudents = enrolments?.Columns["student"] is [var student] && Labels.Key(student.Heading) != "id";
        if (hasStudents && As(TableKinds.Accommodations) is { IsComplete: true } accommodations
            && !HasStudentTwice(accommodations))
        {
            return TableKinds.Accommodations;
        }

        if (hasStudents)
        {
            return enrolments!.IsComplete ? TableKinds.Enrolments : null;
        }

        var exams = As(TableKinds.Exams)?.Columns;
        var hasExams = exams?["exam"] is [var exam] && Labels.Key(exam.Heading) is not ("code" or "kod" or "codigo");
        if (hasExams && As(TableKinds.Timetable)?.IsComplete == true)
        {
            return TableKinds.Timetable;
        }

        if (!hasExams && As(TableKinds.Rooms)?.IsComplete == true)
        {
            return TableKinds.Rooms;
        }

        if (!hasExams && As(TableKinds.Slots)?.Columns is { } slots && slots.Has("date") && slots.Has("start"))
        {
            return TableKinds.Slots;
        }

        // Only enrolments have a course in several rows under a bare "ID" that also repeats.
        if (enrolments is { IsComplete: true } && HasStudentTwice(enrolments))
        {
            return TableKinds.Enrolments;
        }

        var describesExams = exams?.Has("exam") == true && (exams.Has("minutes") || (hasExams && exams.Has("title")));
        return describesExams ? TableKinds.Exams : null;

        static bool HasStudentTwice(TablePart part) => part.Distinct(part.Columns["student"][0].Positions) < part.Sample.Length;

        TablePart? As(TableKind kind) => HeaderSearch.Peek(sheet, kind, settings);
    }
}
