using ExamPlatform.V1;
using ExamPlatform.WebConsole.Views;

namespace ExamPlatform.WebConsole.Pages.Grid;

public partial class GridPage
{
    /// <summary>Beyond this many exams each slot shows only its largest, so that the page stays the same size.</summary>
    private const int MostDrawn = 1200;

    private static readonly (string, string)[] Kinds =
        [("pinned", "Pinned"), ("split", "Split over rooms"), ("changed", "Changed in this revision"), ("unplaced", "Unplaced")];

    // Largest first. An unplaced exam is a placement with the empty slot.
    private Placement[] found = [];
    private ILookup<string, Placement> bySlot = null!;

    internal override string Title => "Timetable";

    internal override string Section => "grid";

    private bool Filtered => found.Length < Problem.Exams.Count;

    private Placement[] Unplaced => [.. bySlot[""]];

    private bool Roomy => found.Length <= 150;

    private int MostInASlot => found.Length <= MostDrawn ? MostDrawn : Math.Max(3, MostDrawn / bySlot.Count);

    private protected override Task LoadMoreAsync()
    {
        var search = new Search(Sent["q"]);
        var changed = Revision.Changes.Select(change => change.Exam).ToHashSet();
        var (department, room, slot, only) = (Sent["department"], Sent["room"], Sent["slot"], Sent["only"]);
        found =
        [
            .. from placed in Revision.Placements.Concat(Revision.UnplacedExams.Select(code => new Placement { Exam = code }))
               let exam = Catalogue.Exam(placed.Exam)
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
               where search.Finds([exam.Code, exam.Title, exam.Department, .. exam.CrossListedCodes])
               orderby exam.Headcount descending
               select placed,
        ];
        bySlot = found.ToLookup(placed => placed.Slot);
        return Task.CompletedTask;
    }

    private bool Occupied(Slot slot) => bySlot.Contains(slot.Code);

    private string Tally(Placement[] exams) => exams.Length == 0
        ? "None"
        : Say.Line(Say.Count(exams.Length, "exam"), Say.Count(exams.Sum(one => Catalogue.Exam(one.Exam).Headcount), "candidate"));

    private string Narrowed(string slot, string only) => Link(
        "grid", ("q", Sent["q"]), ("department", Sent["department"]), ("room", Sent["room"]), ("slot", slot), ("only", only));
}
