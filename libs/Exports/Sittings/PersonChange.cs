namespace ExamPlatform.Exports;

/// <summary>
/// Where one person has to be, in a form that can be compared across revisions. The time is null while unplaced.
/// </summary>
internal sealed record Appointment(string Exam, When? When, string Room, int? Seat = null, string Duty = "");

/// <summary>Something that one person has to be told.</summary>
internal sealed record PersonChange(string Role, string Id, string Name, string Kind, Appointment? Was, Appointment? Now)
{
    public const string StudentRole = "student";
    public const string InvigilatorRole = "invigilator";

    /// <summary>Students, then invigilators. An erased student is left out, having no identifier to write to.</summary>
    public static IEnumerable<PersonChange> Between(RevisionData before, RevisionData after) =>
        Students(before, after).Concat(Staff(before, after));

    private static IEnumerable<PersonChange> Students(RevisionData before, RevisionData after)
    {
        // An exam is known by its code in the later revision, where it may have been merged into a cross-listed exam.
        var index = ProblemIndex.Of(after.Problem);
        string Key(Exam exam) => index.FindExam(exam.Code) is { } found ? after.Problem.Exams[found].Code : exam.Code;
        IEnumerable<(string, Appointment)> Appointments(RevisionData revision, int key) => OwnSitting
            .All(revision, ProblemIndex.Of(revision.Problem).FindStudent(key))
            .Select(
                sitting => (Key(sitting.Exam), new Appointment(sitting.Exam.Codes(), sitting.When, sitting.Room, sitting.Seat)));

        return after.Students.UnionBy(before.Students, entry => entry.Key)
            .OrderBy(entry => entry.Value.Id, NaturalOrder.Instance)
            .SelectMany(one =>
                Compare(StudentRole, one.Value.Id, one.Value.Name, Appointments(before, one.Key), Appointments(after, one.Key)));
    }

    private static IEnumerable<PersonChange> Staff(RevisionData before, RevisionData after)
    {
        var (was, now) = (RoomBriefing.Roster(RoomBriefing.All(before)), RoomBriefing.Roster(RoomBriefing.All(after)));
        static IEnumerable<(string, Appointment)> Appointments(IEnumerable<StaffDuty> duties) =>
            from duty in duties
            let briefing = duty.Briefing
            select (briefing.When.Slot, new Appointment(briefing.ExamCodes, briefing.When, duty.Room, Duty: duty.Role));

        return after.Problem.Staff.UnionBy(before.Problem.Staff, person => person.Code)
            .OrderBy(person => person.Code, NaturalOrder.Instance)
            .SelectMany(one =>
                Compare(InvigilatorRole, one.Code, one.Name, Appointments(was[one.Code]), Appointments(now[one.Code])));
    }

    private static IEnumerable<PersonChange> Compare(
        string role,
        string id,
        string name,
        IEnumerable<(string Key, Appointment It)> was,
        IEnumerable<(string Key, Appointment It)> now)
    {
        var (earlier, later) = (was.ToLookup(one => one.Key, one => one.It), now.ToLookup(one => one.Key, one => one.It));
        return
            from key in earlier.Select(one => one.Key).Union(later.Select(one => one.Key))
            let pair = (Was: earlier[key].FirstOrDefault(), Now: later[key].FirstOrDefault())
            let kind = KindOf(pair.Was, pair.Now)
            where kind is not null
            select new PersonChange(role, id, name, kind, pair.Was, pair.Now);
    }

    /// <summary>The most important difference, or null if there is none.</summary>
    private static string? KindOf(Appointment? was, Appointment? now) => (was, now) switch
    {
        (null, _) => "added",
        (_, null) => "removed",
        ({ When: null }, { When: null }) => null,
        ({ When: null }, _) => "scheduled",
        (_, { When: null }) => "unscheduled",
        _ when !was.When.StartsTogetherWith(now.When) => "time",
        _ when was.Room != now.Room => "room",
        _ when was.When.Minutes != now.When.Minutes => "length",
        _ when was.Seat != now.Seat => "seat",
        _ when was.Duty != now.Duty => "role",
        _ => null,
    };
}
