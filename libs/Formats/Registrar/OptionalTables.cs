namespace ExamPlatform.Formats;

/// <summary>The tables that can go with a problem in any format.</summary>
internal static class OptionalTables
{
    public static Draft AddTo(Draft draft, TableSet tables, InputSettings settings)
    {
        var problem = draft.Problem;
        var examCodes = draft.Exams ?? CodeBook.Of(problem.Exams);
        var roomCodes = draft.Rooms ?? CodeBook.Of("room", problem.Rooms.Select(room => room.Code));
        var dates = (draft.Dates ?? new Dates(settings.DateOrder)).Within(problem.Slots);
        var slots = new SlotSelector(problem.Slots, dates, draft.SlotsInDoubt || problem.Slots.Length == 0);
        if (tables.Open(TableKinds.Rules) is { } rules)
        {
            var (exams, rooms) = (Selector.Of(problem.Exams, examCodes), Selector.Of(problem.Rooms, roomCodes));
            problem = RuleTable.AddTo(problem, rules, exams, rooms, slots);
        }

        var (staff, staffCodes) = StaffTable.Read(tables, slots);
        var lecturers = new Lecturers(problem.Exams, examCodes);
        tables.Open(TableKinds.Lecturers)?.Read(row => lecturers.Take(row["exam"], row["lecturer"]));
        problem = problem with { Staff = staff, Exams = lecturers.Exams(staff, staffCodes) };
        if (tables.Open(TableKinds.Accommodations) is { } accommodations)
        {
            problem = problem with { Students = AccommodationTable.Read(accommodations, problem.Students, draft.Students) };
        }

        return draft with { Problem = problem };
    }
}
