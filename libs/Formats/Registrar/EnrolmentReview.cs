namespace ExamPlatform.Formats;

/// <summary>Looks at the enrolments as a whole, once they are read, for signs that they were misread.</summary>
internal static class EnrolmentReview
{
    /// <summary>Among fewer students it may be true that nobody sits two exams.</summary>
    private const int ManyStudents = 50;

    public static void Report(Table table, Student[] students, StudentIdentity[] identities, int exams)
    {
        if (students.Length == 0 && !table.Report.HasErrors)
        {
            table.Source.Warn("There are no enrolments: the table has no rows, or all are left out. No clash can be seen.");
        }

        if (students.Length >= ManyStudents && exams > 1 && students.All(student => student.Exams.Length == 1))
        {
            table.Parts[0].Header.Row.Warn(
                "No student sits more than one exam, so no clash can be seen. If this column does not identify a student, name "
                + "the one that does in the setting column.enrolments.student.",
                table.Parts[0].Columns["student"][0].Heading);
        }

        if (table.Parts.Count > 1)
        {
            WarnOfLostZeros(table, identities);
        }

        foreach (var part in table.Parts)
        {
            ReportShape(part);
        }
    }

    /// <summary>A spreadsheet may have dropped leading zeros in one file only, which splits a student in two.</summary>
    private static void WarnOfLostZeros(Table table, StudentIdentity[] identities)
    {
        var doubled = identities.Where(student => Clean.IsDigits(student.Id)).CountBy(student => student.Id.TrimStart('0'))
            .Count(alike => alike.Value > 1);
        if (doubled > 0)
        {
            table.Source.Warn(
                $"Identifiers that differ only in leading zeros are read as different students: {Labels.Count(doubled, "case")}. "
                + "If a spreadsheet dropped the zeros, export that file again.");
        }
    }

    private static void ReportShape(TablePart part)
    {
        if (part.Columns["ticks"] is [_, ..] ticks && !part.Columns.IsStated("ticks"))
        {
            part.Header.Row.Note(
                $"The headings {Labels.List(ticks.Select(field => field.Heading), most: 10)} are read as exams, with a tick for "
                + "each student who sits one. The setting column.enrolments.ticks overrides that.");
        }

        if (part.Columns["exam"] is [{ Positions: [var subject] } first, { Positions: [var number] } second]
            && JoinedCodes.HoldSubjectAndNumber(part, subject, number) && part.Values(number).Any())
        {
            part.Header.Row.Warn(
                $"'{first.Heading}' and '{second.Heading}' are each read as an exam, but look like two parts of one code. If so, "
                + $"set column.enrolments.exam to '{first.Heading} + {second.Heading}'.");
        }
    }
}
