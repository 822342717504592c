namespace ExamPlatform.Domain;

/// <summary>Breached unless <paramref name="First"/> starts strictly earlier.</summary>
[RuleName("before")]
internal sealed record Before(int First, int Then) : Rule;
