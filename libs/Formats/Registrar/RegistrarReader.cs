namespace ExamPlatform.Formats;

/// <summary>
/// Reads a registrar's enrolments, exams, slots and rooms. Only the enrolments must be a table, and the report says what stands
/// in for each of the others. Every table is checked even when another is missing or wrong.
/// </summary>
internal sealed class RegistrarReader(TableSet tables, SheetReporter reporter, InputSettings settings, ReportBuilder report)
{
    private readonly CourseFilter filter = new(settings);
    private readonly Dates dates = new(settings.DateOrder);

    private Source General => report.General;

    public ParsedInput? Read()
    {
        // The exams are looked for last, because their headings are the least distinctive.
        var enrolmentTable = tables.Locate(TableKinds.Enrolments);
        var (slotTable, roomTable) = (tables.Open(TableKinds.Slots), RoomTable.Open(tables));
        var examTable = tables.Locate(TableKinds.Exams);
        var hasAnyTable = TableKinds.Main.Any(tables.Has);

        // Where no table was found and there is an error already, such as a damaged workbook, that error is the cause.
        if (!tables.Has(TableKinds.Enrolments) && (hasAnyTable || !report.HasErrors))
        {
            General.Error(
                $"The table enrolments is missing: the list of who sits what. {reporter.ListFound()} Name its file or "
                + "sheet in the setting table.enrolments. The other tables are exams, slots and rooms.");
            report.Suggest(TableKinds.Enrolments.Setting, "");
        }

        if (!hasAnyTable)
        {
            return null;
        }

        var (slots, slotsIncomplete) = ReadSlots(slotTable);
        var calendars = new CalendarNames(slots, slotsIncomplete);
        var (rooms, roomCodes) = RoomTable.Read(roomTable, calendars);
        roomCodes.Incomplete = roomTable is null && tables.Has(TableKinds.Rooms);

        var courses = new ExamTable(filter, calendars);
        examTable = ReadExams(examTable, enrolmentTable, courses);
        var (exams, examCodes) = courses.MergeCrossListed(examTable?.Source ?? General);
        var (students, identities) = ReadEnrolments(enrolmentTable, examTable is not null, courses, exams, examCodes);
        examCodes.Incomplete = examTable is null && report.HasErrors;

        var problem = new Problem([.. exams], slots, rooms, students);
        ReportAssumptions(problem);
        if (!report.HasErrors)
        {
            filter.Review(General);
            Review(problem);
        }

        return new ParsedInput(problem, identities)
        {
            Exams = examCodes,
            Rooms = roomCodes,
            SlotsIncomplete = slotsIncomplete,
            Dates = dates,
        };
    }

    private (Slot[] Slots, bool Incomplete) ReadSlots(Table? table)
    {
        if (settings.GivesCalendar)
        {
            General.Error("A number of periods or days is for X.stu alone. Here, give a slots table, or first-day and last-day.");
        }

        var timeZone = settings.TimeZone ?? new Settings().TimeZone;
        Slot[] slots = [];
        if (tables.Has(TableKinds.Slots))
        {
            slots = table is null ? [] : SlotTable.Read(table, dates, timeZone);
            if (settings.Period.Keys.Where(name => !settings.IsKept(name)).ToArray() is [_, ..] unused)
            {
                General.Warn($"The slots table gives the slots, so these settings have no effect: {Labels.List(unused)}.");
            }
        }
        else if (settings.Period.Count > 0)
        {
            slots = new ExamPeriod(settings, dates, General).Slots();
        }
        else
        {
            General.Error(
                "The exam period is missing. Give the settings first-day and last-day, with weekdays, start-times and "
                + "holidays, or add a table called slots.");
            ExamPeriod.SuggestSettings(report);
        }

        SlotTimes.ReportClockChanges(slots, timeZone, table?.Source ?? General);
        return (slots, Incomplete: slots.Length == 0 || table?.HasErrors == true);
    }

    /// <returns>The table, if it could be read.</returns>
    private Table? ReadExams(Table? table, Table? enrolments, ExamTable courses)
    {
        if (table is not null)
        {
            // The enrolments show whether the exams go by "MATH 101" where "101" alone would be unique too.
            var enrolled =
                CodeBook.Of("exam", (enrolments?.Parts ?? []).SelectMany(part => part.Sample, (_, row) => row["exam"].Text));
            JoinedCodes.JoinSubjectAndNumberOfExams(table, code => enrolled.Find(code) is not null);
        }

        table = table?.Checked();
        if (table is not null)
        {
            courses.Read(table, settings);
        }

        tables.Open(TableKinds.Equivalents)?.Read(courses.ReadEquivalent);
        return table;
    }

    private (Student[] Students, StudentIdentity[] Identities) ReadEnrolments(
        Table? table, bool examsListed, ExamTable courses, List<Exam> exams, CodeBook codes)
    {
        if (table is null)
        {
            return ([], []);
        }

        Predicate<string>? isListed = examsListed ? codes.Has : null;
        var unknown = examsListed ? settings.UnknownExams ?? UnknownExams.Refuse : UnknownExams.Add;
        JoinedCodes.JoinSubjectAndNumber(table, isListed, evenIfUnique: settings.UnknownExams is null);
        foreach (var part in table.Parts)
        {
            EnrolmentChecks.CheckExam(part, unknown == UnknownExams.Add ? null : isListed);
        }

        if (unknown != UnknownExams.Add || table.Parts.All(part => EnrolmentColumns.HasRowPerStudent(part.Columns)))
        {
            table.Ignore("exam-title");
            table.Ignore("exam-minutes");
        }

        if (unknown != UnknownExams.Add && !courses.HasPapers)
        {
            table.Ignore("paper");
        }

        if (table.Checked() is null)
        {
            StatusFilter.ReportAhead(table, settings);
            return ([], []);
        }

        var papers = new Papers(unknown == UnknownExams.Add ? table : null);
        papers.Report(table.Source);
        var finder = new EnrolledExams(exams, codes, filter, unknown, papers);
        return new EnrolmentTable(table, exams, finder, courses, filter, settings).Read(codes);
    }

    private void ReportAssumptions(Problem problem)
    {
        if (!tables.Has(TableKinds.Exams) && settings.UnknownExams is UnknownExams.Refuse or UnknownExams.LeaveOut)
        {
            General.Error(
                "The table exams is missing, and the setting unknown-exams does not let them come from the enrolments.");
        }
        else if (!tables.Has(TableKinds.Exams) && problem.Exams.Length > 0)
        {
            General.Note(
                $"There is no exams table, so the exams are the {Labels.Count(problem.Exams.Length, "course")} in the enrolments."
                + (problem.Exams.Any(exam => exam.Minutes == 0)
                    ? " One with no length is assumed to last as long as its slot."
                    : ""));
        }

        if (!tables.Has(TableKinds.Rooms))
        {
            General.Warn("There is no rooms table, so exams will be given slots alone: no rooms, seats or invigilators.");
        }

        if (settings.TimeZone is null && problem.Slots.Any(slot => slot.Start is not null))
        {
            General.Note(
                "There is no time zone, so UTC is assumed, and a calendar in any other zone will show exams at the wrong hour. "
                + "Give the setting time-zone, such as Europe/Berlin.");
        }
    }

    private void Review(Problem problem)
    {
        if (problem.Exams.Length == 0)
        {
            General.Error("There are no exams to schedule: the tables have none, or all are left out.");
        }

        var enrolled = problem.Students.SelectMany(student => student.Exams).ToHashSet();
        var empty = problem.Exams
            .Where((exam, at) => !enrolled.Contains(at) && exam is { Headcount: null or 0, OutsideCandidates: 0 })
            .Select(exam => exam.Code).ToArray();
        if (empty.Length > 0)
        {
            General.Warn(
                $"Nobody is enrolled for {Labels.List(empty, most: 10)}. Such an exam is still given a slot and a room.");
        }

        foreach (var calendar in problem.Exams.Select(exam => exam.Calendar).Distinct())
        {
            if (problem.Rooms.Length > 0 && !problem.Rooms.Any(room => room.Serves(calendar)))
            {
                General.Warn(
                    $"No room is open to the calendar '{CalendarNames.Show(calendar)}'. Name it in the rooms' calendars column.");
            }
        }
    }
}
