namespace ExamPlatform.Exports;

/// <summary>
/// Each invigilator's duties: the only view that shows accommodations. Rooms with no invigilator come last, so that their
/// accommodations are not lost when there is a shortage, or no staff table at all.
/// </summary>
internal sealed class InvigilatorView : View
{
    private static readonly Invigilator Nobody = new("") { Name = "No invigilator assigned" };

    private readonly List<(Invigilator Person, StaffDuty[] Duties)> rosters;

    public InvigilatorView(RevisionData revision, string? of)
        : base(revision, "invigilator", "Invigilation duties")
    {
        RequireRooms();
        var briefings = RoomBriefing.All(revision);
        var roster = RoomBriefing.Roster(briefings);
        var staff = Choose(revision.Problem.Staff, person => person.Code, of, $"invigilator \"{of}\"");
        rosters = [.. staff.OrderBy(one => one.Code, NaturalOrder.Instance).Select(one => (one, roster[one.Code].ToArray()))];
        var unstaffed = briefings.Where(room => !room.Listing.Team.Any()).Select(room => new StaffDuty(room, Chief: false));
        if (of is null && unstaffed.ToArray() is [_, ..] duties)
        {
            rosters.Add((Nobody, duties));
        }
    }

    public override ExportTable Table() => WithEndDates(
        ["invigilator", "name", "role", "slot", "date", "start", "end", "room", "exams", "candidates", "accommodations"],
        from roster in rosters
        from duty in roster.Duties
        let briefing = duty.Briefing
        let time = briefing.When
        select new object?[]
        {
            roster.Person.Code, roster.Person.Name, duty.Role, time.Slot, time.Date, time.Start, time.End,
            briefing.Listing.Room.Code, briefing.ExamCodes, briefing.Listing.Headcount,
            string.Join("; ", briefing.Accommodated.Select(Arrangement)), time.EndDate,
        });

    public override IEnumerable<PdfSheet> Sheets() => rosters.Select(roster => new PdfSheet(
        NameOf(roster.Person),
        ExportText.Join(
            ExportText.Dot,
            roster.Person.Name == "" ? null : roster.Person.Code,
            roster.Person.Department,
            roster.Duties.Length == 1 ? "1 duty" : $"{roster.Duties.Length} duties"),
        [new("", 20, ColumnStyle.Strong), new("", 80)],
        [.. Overview(roster.Duties), .. roster.Duties.Select(duty => new SheetGroup(Title(duty), Lines(duty, roster.Person)))])
    {
        Note = "Confidential: shows students' accommodations. Do not display.",
    });

    // Calendars are copied to phones and to other people's servers, so they only point to the sheet.
    public override IEnumerable<IcsCalendar> Calendars() => rosters.Select(roster => new IcsCalendar(
        roster.Person.Code,
        roster.Person == Nobody ? Nobody.Name : roster.Person.Code,
        roster.Duties.Select(duty => new IcsEvent(
            roster.Person == Nobody ? $"{duty.Briefing.When.Slot} {duty.Room}" : duty.Briefing.When.Slot,
            duty.Briefing.When,
            duty.Chief ? "Chief invigilator" : "Invigilation",
            duty.Room,
            $"{ExportText.Count(duty.Briefing.Listing.Headcount, "candidate")}. See your duty sheet for details."))));

    private static string NameOf(Invigilator person) => person.Name == "" ? person.Code : person.Name;

    private static string Title(StaffDuty duty) => ExportText.Join(ExportText.Dot, duty.Briefing.When.Day, TimeAndRoom(duty));

    private static string TimeAndRoom(StaffDuty duty) =>
        ExportText.Join(ExportText.Dot, duty.Briefing.When.Hours, duty.Room, duty.Chief ? "Chief invigilator" : null);

    private static SheetGroup[] Overview(StaffDuty[] duties) =>
        duties.Length > 1 ? [new("", duties.Select(duty => new[] { duty.Briefing.When.ShortDay, TimeAndRoom(duty) }))] : [];

    // The chief needs the whole team, and the others only their chief.
    private static IEnumerable<string[]> Lines(StaffDuty duty, Invigilator reader)
    {
        var briefing = duty.Briefing;
        var exams = briefing.Exams.Select(exam => ExportText.Join(
            ExportText.Dot, exam.Sitting.Exam.CodesAndTitle(), ExportText.Count(exam.Seats, "candidate"),
            Ends(exam.Sitting.When!)));
        var colleagues = briefing.Listing.Team
            .Where(member => member.Person.Code != reader.Code && (duty.Chief || member.Chief))
            .Select(member => NameOf(member.Person));
        string[][] lines =
        [
            ["Exams", string.Join('\n', exams)],
            [duty.Chief ? "Team" : "Chief", string.Join(", ", colleagues)],
            ["Accommodations", string.Join('\n', briefing.Accommodated.OrderBy(candidate => candidate.Seat).Select(Arrangement))],
        ];
        return lines.Where(line => line[1] != "");
    }

    private static string Arrangement(SeatedCandidate candidate) =>
        $"Seat {candidate.Seat}, {ExportText.Join(" ", candidate.Id, candidate.Name)} ({candidate.Exam.Code}): "
        + ExportText.Join(", ", candidate.Accommodation?.Describe(), Ends(candidate.When));

    private static string Ends(When when) => when.EndText is { } end ? $"ends {end}" : when.Hours;
}
