namespace ExamPlatform.Formats;

internal sealed class ImmediatelyBeforeKind() : RuleKind<ImmediatelyBefore>(
    read: row => [.. row.Pairs().Select(pair => new ImmediatelyBefore(pair.First, pair.Then))],
    write: rule => new([rule.First], [rule.Then]));
