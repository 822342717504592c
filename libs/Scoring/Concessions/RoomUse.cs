namespace ExamPlatform.Scoring;

/// <summary>Each room counts once for every start at which anyone sits in it.</summary>
internal sealed class RoomsOpened() : Measure("rooms-opened")
{
    public override bool AppliesTo(Layout layout) => layout.Version >= ScoringVersion.Second;

    public override long Of(Layout layout) => layout.Sessions().Count(session => session.Headcount > 0);
}

/// <summary>The invigilators that the rooms call for, whether or not the problem has staff.</summary>
internal sealed class DutiesNeeded() : Measure("duties-needed")
{
    public override bool AppliesTo(Layout layout) => layout.Version >= ScoringVersion.Second;

    public override long Of(Layout layout) =>
        layout.Sessions().Sum(session => (long)layout.Problem.Settings.Invigilation.NeededFor((int)session.Headcount));
}
