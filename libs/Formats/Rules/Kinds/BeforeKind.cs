namespace ExamPlatform.Formats;

internal sealed class BeforeKind : RuleKind<Before>
{
    public override Rule[] Read(RuleRow row) => [.. row.Pairs().Select(pair => new Before(pair.First, pair.Then))];

    protected override RuleCells CellsOf(Before rule) => new([rule.First], [rule.Then]);
}
