namespace ExamPlatform.Contracts;

/// <summary>A person moved <c>published</c>. It is delivered at least once; the latest time wins.</summary>
/// <param name="Timetable">The timetable's id.</param>
/// <param name="Number">The revision that is now published.</param>
/// <param name="Author">Who published it.</param>
/// <param name="PublishedAt">When.</param>
public sealed record RevisionPublished(string Timetable, int Number, string Author, DateTimeOffset PublishedAt);
