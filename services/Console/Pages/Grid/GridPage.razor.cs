namespace ExamPlatform.WebConsole.Pages.Grid;

public partial class GridPage
{
    /// <summary>Beyond this many exams each slot shows only its largest, so that the page stays the same size.</summary>
    private const int MaxDrawn = 1200;

    private static readonly (string, string)[] Kinds =
        [("pinned", "Pinned"), ("split", "Split over rooms"), ("changed", "Changed in this revision"), ("unplaced", "Unplaced")];

    // Largest first. An unplaced exam is a placement with the empty slot.
    private Placement[] found = [];
    private ILookup<string, Placement> bySlot = null!;

    internal override string Title => "Timetable";

    private bool Filtered => found.Length < Problem.Exams.Count;

    private Placement[] Unplaced => [.. bySlot[""]];

    private bool ShowDetails => found.Length <= 150;

    private int MaxPerSlot => found.Length <= MaxDrawn ? MaxDrawn : Math.Max(3, MaxDrawn / bySlot.Count);

    private protected override RevisionView Detail => RevisionView.Full;

    private protected override Task LoadRevisionDataAsync()
    {
        var search = new SearchQuery(Fields["q"]);
        var changed = Revision.Changes.Select(change => change.Exam).ToHashSet();
        var (department, room, slot, only) = (Fields["department"], Fields["room"], Fields["slot"], Fields["only"]);
        found =
        [
            .. from placed in Revision.Placements.Concat(Revision.UnplacedExams.Select(code => new Placement { Exam = code }))
               let exam = Lookup.Exam(placed.Exam)
               where department.Length == 0 || exam.Department == department
               where room.Length == 0 || placed.Rooms.Any(share => share.Room == room)
               where slot.Length == 0 || placed.Slot == slot
               where only switch
               {
                   "pinned" => placed.Pinned,
                   "split" => placed.Rooms.Count(share => !share.Apart) > 1,
                   "changed" => changed.Contains(placed.Exam),
                   "unplaced" => placed.Slot.Length == 0,
                   _ => true,
               }
               where search.Matches([exam.Code, exam.Title, exam.Department, .. exam.CrossListedCodes])
               orderby exam.Headcount descending
               select placed,
        ];
        bySlot = found.ToLookup(placed => placed.Slot);
        return Task.CompletedTask;
    }

    private bool Occupied(Slot slot) => bySlot.Contains(slot.Code);

    private string SlotSummary(Placement[] exams)
    {
        var candidates = UiText.Count(exams.Sum(placed => Lookup.Exam(placed.Exam).Headcount), "candidate");
        return exams.Length == 0 ? "None" : UiText.Join(UiText.Count(exams.Length, "exam"), candidates);
    }

    private string FilterUrl(string slot, string only) => Url(
        "grid",
        [("q", Fields["q"]), ("department", Fields["department"]), ("room", Fields["room"]), ("slot", slot), ("only", only)]);
}
