namespace ExamPlatform.Exports;

/// <summary>The students and invigilators whose own timetables differ between two revisions, and nobody else.</summary>
internal sealed class AffectedView(RevisionData revision, RevisionData since) : View(revision, "affected", "Changes")
{
    public override int? Since => since.Number;

    public override ExportTable Table() => WithEndDates(
        [
            "role", "id", "name", "exam", "change", "was_slot", "was_date", "was_start", "was_end", "was_room", "was_seat",
            "slot", "date", "start", "end", "room", "seat",
        ],
        PersonChange.Between(since, Revision).Select(object?[] (change) =>
        [
            change.Role, change.Id, change.Name, ExamOf(change), change.Kind, .. Cells(change.Was), .. Cells(change.Now),
            change.Now?.When?.EndDate,
        ]));

    public override IEnumerable<PdfSheet> Sheets()
    {
        var changes = PersonChange.Between(since, Revision).ToLookup(change => change.Role);
        string People(string role) => ExportText.Count(changes[role].DistinctBy(change => change.Id).Count(), role);

        yield return new(
            $"Who is affected since revision {since.Number}",
            $"{People(PersonChange.StudentRole)} and {People(PersonChange.InvigilatorRole)} to tell",
            [new("Who", 22), new("Exam", 16, ColumnStyle.Strong), new("Was", 31), new("Now", 31)],
            changes.Select(
                role => new SheetGroup(role.Key == PersonChange.StudentRole ? "Students" : "Invigilators", role.Select(Line))))
        {
            Note = "Confidential: tell each person only their own changes. Do not display.",
        };
    }

    private static string? ExamOf(PersonChange change) => (change.Now ?? change.Was)?.Exam;

    private static object?[] Cells(Appointment? it) =>
        [it?.When?.Slot, it?.When?.Date, it?.When?.Start, it?.When?.End, it?.Room, it?.Seat];

    private static string[] Line(PersonChange change) =>
        [ExportText.Join("\n", change.Id, change.Name), ExamOf(change) ?? "", Describe(change.Was), Describe(change.Now)];

    private static string Describe(Appointment? it) => it switch
    {
        null => "—",
        { When: null } => ExportText.Unplaced,
        _ => ExportText.Join(
            "\n",
            ExportText.Join(", ", it.When.ShortDay, it.When.Hours),
            ExportText.Join(", ", it.Room, it.Seat is null ? it.Duty : $"seat {it.Seat}")),
    };
}
