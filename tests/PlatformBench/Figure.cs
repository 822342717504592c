namespace ExamPlatform.PlatformBench;

/// <summary>One line of the table.</summary>
internal sealed record Figure(string Measure, string Value, string Target = "");
