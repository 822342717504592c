namespace ExamPlatform.Formats;

internal sealed class BeforeKind() : RuleKind<Before>(
    read: row => [.. row.Pairs().Select(pair => new Before(pair.First, pair.Then))],
    write: rule => new([rule.First], [rule.Then]));
