namespace ExamPlatform.Formats;

/// <summary>The tables that can go with a problem in any format.</summary>
internal static class OptionalTables
{
    public static ParsedInput AddTo(ParsedInput parsed, TableSet tables, InputSettings settings)
    {
        var problem = parsed.Problem;
        var examCodes = parsed.Exams ?? CodeBook.Of(problem.Exams);
        var roomCodes = parsed.Rooms ?? CodeBook.Of("room", problem.Rooms.Select(room => room.Code));
        var dates = (parsed.Dates ?? new Dates(settings.DateOrder)).Within(problem.Slots);
        var slots = new SlotSelector(problem.Slots, dates, parsed.SlotsIncomplete || problem.Slots.Length == 0);
        if (tables.Open(TableKinds.Rules) is { } rules)
        {
            var (exams, rooms) = (Selector.Of(problem.Exams, examCodes), Selector.Of(problem.Rooms, roomCodes));
            problem = RuleTable.AddTo(problem, rules, exams, rooms, slots);
        }

        var (staff, staffCodes) = StaffTable.Read(tables, slots);
        var lecturers = new Lecturers(problem.Exams, examCodes);
        OpenNamingExams(tables, TableKinds.Lecturers, examCodes)?.Read(row => lecturers.Add(row["exam"], row["lecturer"]));
        problem = problem with { Staff = staff, Exams = lecturers.Exams(staff, staffCodes) };
        if (OpenNamingExams(tables, TableKinds.Accommodations, examCodes) is { } table)
        {
            problem = problem with { Students = AccommodationTable.Read(table, problem.Students, parsed.Students, examCodes) };
        }

        return parsed with { Problem = problem };
    }

    /// <summary>Opens a table whose exam column may be a subject and a number, where the exams' codes are.</summary>
    private static Table? OpenNamingExams(TableSet tables, TableKind kind, CodeBook exams)
    {
        var table = tables.Locate(kind);
        if (table is not null)
        {
            JoinedCodes.JoinSubjectAndNumber(table, exams.Has);
        }

        return table?.Checked();
    }
}
