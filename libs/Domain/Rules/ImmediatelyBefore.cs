namespace ExamPlatform.Domain;

/// <summary>Breached unless <paramref name="First"/> starts earlier and the two are consecutive on one day.</summary>
[RuleName("immediately-before")]
internal sealed record ImmediatelyBefore(int First, int Then) : Rule;
