namespace ExamPlatform.WebConsole.Pages.Exams;

public partial class ExamPage
{
    private IReadOnlyList<Revision> history = [];

    internal override string Title => UiText.Join(Exam.Code, Exam.Title) is { Length: > 0 } title ? title : "Exam";

    internal override string Section => "grid";

    internal Exam Exam { get; private set; } = new();

    internal ExamExplanation Explanation { get; private set; } = new();

    internal Placement? Placement => Explanation.Placement;

    /// <summary>The slots that the exam may move to, cheapest first, and then the blocked ones.</summary>
    internal IReadOnlyList<Alternative> Ranked { get; private set; } = [];

    /// <summary>The other slot that has been picked, if any.</summary>
    internal Alternative? Target { get; private set; }

    /// <summary>What the picked slot or rooms would do.</summary>
    internal Preview? Preview { get; private set; }

    internal PageError? PreviewError { get; private set; }

    // A refused move must come back on the timetable as it is now, even if the address names the revision it was tried on.
    private protected override string RequestedRevision => Posted ? Names.Latest : base.RequestedRevision;

    private protected override async Task LoadRevisionDataAsync()
    {
        Explanation = await Api.Explanations.ExplainExamAsync(new() { Revision = Revision.Name, Exam = Fields["code"] });
        Exam = Lookup.Exam(Explanation.Exam);
        Ranked = (await Api.Explanations.RankSlotsAsync(new() { Revision = Revision.Name, Exam = Exam.Code })).Alternatives;
        Target = Ranked.FirstOrDefault(option => !option.Current && option.Slot == Fields["slot"]);
        history = await NewestRevisionsAsync(4, Exam.Code);
        if (IsLatest && (Target is not null || Fields.Has("rooms")))
        {
            PreviewError = await TryAsync(async () =>
                Preview = await Api.Editing.PreviewMoveAsync(new() { Parent = Timetable.Name, Move = RequestedMove() }));
        }
    }

    private protected override async Task<IResult?> SubmitAsync()
    {
        if (Fields.Has("preview"))
        {
            return null;
        }

        var move = RequestedMove();
        move.Pinned = Fields.Has("pin");
        var revision = await Api.Editing.MoveExamAsync(new()
        {
            Parent = Timetable.Name,
            Move = move,
            Reason = Fields["reason"],
            Etag = Fields["etag"],
            RequestId = Fields.RequestId,
        });
        return Results.LocalRedirect(Url("exam", ("code", move.Exam), ("saved", revision.Number)));
    }

    private Move RequestedMove() =>
        new() { Exam = Fields["code"], Slot = Fields["slot"], Rooms = { Fields.All("rooms").OfType<string>() } };
}
