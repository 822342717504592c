namespace ExamPlatform.Formats;

internal sealed class ImmediatelyBeforeKind : RuleKind<ImmediatelyBefore>
{
    public override Rule[] Read(RuleRow row) => [.. row.Pairs().Select(pair => new ImmediatelyBefore(pair.First, pair.Then))];

    protected override RuleCells CellsOf(ImmediatelyBefore rule) => new([rule.First], [rule.Then]);
}
