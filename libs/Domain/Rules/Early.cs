namespace ExamPlatform.Domain;

/// <summary>Each of the exams makes a breach for every slot of its calendar that comes before its own.</summary>
[RuleName("early")]
internal sealed record Early(int[] Exams) : Rule;
