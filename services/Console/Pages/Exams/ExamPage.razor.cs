using ExamPlatform.Contracts;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Views;

namespace ExamPlatform.WebConsole.Pages.Exams;

public partial class ExamPage
{
    private IReadOnlyList<Revision> history = [];

    internal override string Title => Say.Line(Exam.Code, Exam.Title) is { Length: > 0 } title ? title : "Exam";

    internal override string Section => "grid";

    internal Exam Exam { get; private set; } = new();

    internal ExamExplanation Explanation { get; private set; } = new();

    internal Placement? Placement => Explanation.Placement;

    /// <summary>Open slots by delta, then blocked ones.</summary>
    internal IReadOnlyList<Alternative> Ranked { get; private set; } = [];

    /// <summary>The other slot that has been picked, if any.</summary>
    internal Alternative? Target { get; private set; }

    /// <summary>What the picked slot or rooms would do.</summary>
    internal Preview? Preview { get; private set; }

    internal Setback? PreviewFailure { get; private set; }

    private protected override RevisionView Detail => RevisionView.Basic;

    // A refused move must come back on the timetable as it is now, even if the address names the revision it was tried on.
    private protected override string WantedRevision => Posted ? Names.Latest : base.WantedRevision;

    private protected override async Task LoadMoreAsync()
    {
        Explanation = await Api.Explanations.ExplainExamAsync(new() { Revision = Revision.Name, Exam = Sent["code"] });
        Exam = Catalogue.Exam(Explanation.Exam);
        Ranked = (await Api.Explanations.RankSlotsAsync(new() { Revision = Revision.Name, Exam = Exam.Code })).Alternatives;
        Target = Ranked.FirstOrDefault(option => !option.Current && option.Slot == Sent["slot"]);
        var changes = new ListRevisionsRequest { Parent = Timetable.Name, Exam = Exam.Code, NewestFirst = true, PageSize = 4 };
        history = (await Api.History.ListRevisionsAsync(changes)).Revisions;
        if (IsLatest && (Target is not null || Sent.Has("rooms")))
        {
            PreviewFailure = await TryAsync(async () =>
                Preview = await Api.Editing.PreviewMoveAsync(new() { Parent = Timetable.Name, Move = WantedMove() }));
        }
    }

    private protected override async Task<IResult?> SubmitAsync()
    {
        if (Sent.Has("preview"))
        {
            return null;
        }

        var move = WantedMove();
        move.Pinned = Sent.Has("pin");
        var revision = await Api.Editing.MoveExamAsync(new()
        {
            Parent = Timetable.Name,
            Move = move,
            Reason = Sent["reason"],
            Etag = Sent["etag"],
            RequestId = Sent.RequestId,
        });
        return Results.LocalRedirect(Link("exam", ("code", move.Exam), ("saved", revision.Number)));
    }

    private Move WantedMove() =>
        new() { Exam = Sent["code"], Slot = Sent["slot"], Rooms = { Sent.All("rooms").OfType<string>() } };
}
