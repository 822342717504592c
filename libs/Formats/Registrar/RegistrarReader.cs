namespace ExamPlatform.Formats;

/// <summary>The four tables that a registrar's data must have. Each is checked even when another is missing or wrong.</summary>
internal static class RegistrarReader
{
    public static Draft? Read(TableSet tables, InputSettings settings, ReportBuilder report)
    {
        var (enrolmentTable, examTable) = (tables.Open(TableKinds.Enrolments), tables.Open(TableKinds.Exams));
        var (slotTable, roomTable) = (tables.Open(TableKinds.Slots), tables.Open(TableKinds.Rooms));
        if (!TableKinds.Required.Any(tables.Has))
        {
            if (!report.HasErrors)
            {
                report.Whole.Error(
                    "There is no problem here. Give a folder of CSV files or an xlsx workbook with the tables enrolments, exams, "
                    + "slots and rooms; or X.stu; or X.exam.");
            }

            return null;
        }

        var examsOptional = settings.UnknownExams == UnknownExams.Add;
        foreach (var kind in TableKinds.Required.Where(kind => !tables.Has(kind) && !(kind == TableKinds.Exams && examsOptional)))
        {
            report.Whole.Error($"The table {kind.Name} is missing. Add {kind.Name}.csv, or a sheet called {kind.Name}.");
        }

        if (settings.GivesCalendar)
        {
            report.Whole.Error("A number of periods or days is for X.stu alone. Here the slots table gives the calendar.");
        }

        var dates = new Dates(settings.DateOrder);
        var slots = slotTable is null ? [] : SlotTable.Read(slotTable, dates);
        var slotsInDoubt = slotTable is null || slotTable.Source.HasErrors;
        var calendars = new Calendars(slots, slotsInDoubt);
        var (rooms, roomCodes) = RoomTable.Read(roomTable, calendars);
        var preparation = new Preparation(settings);
        var courses = new ExamTable(preparation, calendars);
        examTable?.Read(courses.Take);
        tables.Open(TableKinds.Equivalents)?.Read(courses.TakeEquivalent);
        var (exams, examCodes) = courses.Sittings(examTable?.Source ?? report.Whole);
        var unknown = examTable is null ? UnknownExams.Add : settings.UnknownExams ?? UnknownExams.Refuse;
        var (students, identities) = EnrolmentTable.Read(enrolmentTable, exams, examCodes, courses, preparation, unknown);
        examCodes.Incomplete = examTable is null && report.HasErrors;
        var problem = new Problem([.. exams], slots, rooms, students);
        if (!report.HasErrors)
        {
            preparation.Review(report.Whole);
            Review(problem, report.Whole);
        }

        return new Draft(problem, identities)
        {
            Exams = examCodes,
            Rooms = roomCodes,
            SlotsInDoubt = slotsInDoubt,
            Dates = dates,
        };
    }

    private static void Review(Problem problem, Source whole)
    {
        if (problem.Exams.Length == 0)
        {
            whole.Error("There are no exams to schedule: the tables have none, or all are left out.");
        }

        var empty = problem.Exams.Where((_, exam) => Roll.Of(problem).Headcount(exam) == 0).Select(exam => exam.Code).ToArray();
        if (empty.Length > 0)
        {
            whole.Warn($"Nobody is enrolled for {Names.List(empty, most: 10)}. Such an exam is still given a slot and a room.");
        }

        foreach (var calendar in problem.Exams.Select(exam => exam.Calendar).Distinct())
        {
            if (problem.Rooms.Length > 0 && !problem.Rooms.Any(room => !room.Reserved && room.Calendars.Contains(calendar)))
            {
                whole.Warn(
                    $"No room is open to the calendar '{Calendars.Show(calendar)}'. Name it in the rooms' calendars column.");
            }
        }
    }
}
