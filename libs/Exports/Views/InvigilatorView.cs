namespace ExamPlatform.Exports;

/// <summary>
/// Each invigilator's duties: the only view that shows accommodations. Rooms with no invigilator come last, so that their
/// accommodations are not lost when there is a shortage, or no staff table at all.
/// </summary>
internal sealed class InvigilatorView : View
{
    private static readonly Invigilator Nobody = new("") { Name = "No invigilator assigned" };

    private readonly List<(Invigilator Person, Turn[] Duties)> rosters;

    public InvigilatorView(Edition edition, string? of)
        : base(edition, "invigilator", "Invigilation duties")
    {
        RequireRooms();
        var watches = Watch.All(edition);
        var roster = Watch.Roster(watches);
        var staff = Choose(edition.Problem.Staff, person => person.Code, of, $"invigilator \"{of}\"");
        rosters = [.. staff.OrderBy(person => person.Code, CodeOrder.Instance).Select(one => (one, roster[one.Code].ToArray()))];
        var unwatched = watches.Where(watch => !watch.Session.Team.Any()).Select(watch => new Turn(watch, Chief: false));
        if (of is null && unwatched.ToArray() is [_, ..] turns)
        {
            rosters.Add((Nobody, turns));
        }
    }

    public override Table Table() => WithEndDates(
        ["invigilator", "name", "role", "slot", "date", "start", "end", "room", "exams", "candidates", "accommodations"],
        from roster in rosters
        from turn in roster.Duties
        let watch = turn.Watch
        select new object?[]
        {
            roster.Person.Code, roster.Person.Name, turn.Role, watch.When.Slot, watch.When.Date, watch.When.Start, watch.When.End,
            watch.Session.Room.Code, watch.ExamCodes, watch.Session.Headcount,
            string.Join("; ", watch.Accommodated.Select(Arrangement)), watch.When.EndDate,
        });

    public override IEnumerable<Sheet> Sheets() => rosters.Select(roster => new Sheet(
        NameOf(roster.Person),
        Words.Join(
            Words.Dot,
            roster.Person.Name == "" ? null : roster.Person.Code,
            roster.Person.Department,
            roster.Duties.Length == 1 ? "1 duty" : $"{roster.Duties.Length} duties"),
        [new("", 20, ColumnStyle.Strong), new("", 80)],
        [.. AtAGlance(roster.Duties), .. roster.Duties.Select(turn => new SheetGroup(Title(turn), Lines(turn, roster.Person)))])
    {
        Note = "Confidential: shows students' accommodations. Do not display.",
    });

    // Calendars are copied to phones and to other people's servers, so they only point to the sheet.
    public override IEnumerable<Diary> Diaries() => rosters.Select(roster => new Diary(
        roster.Person.Code,
        roster.Person == Nobody ? Nobody.Name : roster.Person.Code,
        roster.Duties.Select(turn => new DiaryEntry(
            roster.Person == Nobody ? $"{turn.Watch.When.Slot} {turn.Watch.Session.Room.Code}" : turn.Watch.When.Slot,
            turn.Watch.When,
            turn.Chief ? "Chief invigilator" : "Invigilation",
            turn.Watch.Session.Room.Code,
            $"{Words.Count(turn.Watch.Session.Headcount, "candidate")}. See your duty sheet for details."))));

    private static string NameOf(Invigilator person) => person.Name == "" ? person.Code : person.Name;

    private static string Title(Turn turn) => Words.Join(Words.Dot, turn.Watch.When.Day, Post(turn));

    private static string Post(Turn turn) =>
        Words.Join(Words.Dot, turn.Watch.When.Hours, turn.Watch.Session.Room.Code, turn.Chief ? "Chief invigilator" : null);

    private static SheetGroup[] AtAGlance(Turn[] turns) =>
        turns.Length > 1 ? [new("", turns.Select(turn => new[] { turn.Watch.When.ShortDay, Post(turn) }))] : [];

    // The chief needs the whole team, and the others only their chief.
    private static IEnumerable<string[]> Lines(Turn turn, Invigilator reader)
    {
        var watch = turn.Watch;
        var exams = watch.Exams.Select(exam => Words.Join(
            Words.Dot, exam.Sitting.Exam.CodesAndTitle(), Words.Count(exam.Seats, "candidate"), Ends(exam.Sitting.When!)));
        var colleagues = watch.Session.Team
            .Where(member => member.Person.Code != reader.Code && (turn.Chief || member.Chief))
            .Select(member => NameOf(member.Person));
        string[][] lines =
        [
            ["Exams", string.Join('\n', exams)],
            [turn.Chief ? "Team" : "Chief", string.Join(", ", colleagues)],
            ["Accommodations", string.Join('\n', watch.Accommodated.OrderBy(candidate => candidate.Seat).Select(Arrangement))],
        ];
        return lines.Where(line => line[1] != "");
    }

    private static string Arrangement(Candidate candidate) =>
        $"Seat {candidate.Seat}, {Words.Join(" ", candidate.Id, candidate.Name)} ({candidate.Exam.Code}): "
        + Words.Join(", ", candidate.Accommodation?.Describe(), Ends(candidate.When));

    private static string Ends(When when) => when.EndText is { } end ? $"ends {end}" : when.Hours;
}
