namespace ExamPlatform.Exports;

/// <summary>One calendar file.</summary>
/// <param name="Owner">Whose it is, in a form that stays the same from one revision to the next.</param>
/// <param name="Label">What people call the owner; empty for the master timetable.</param>
/// <param name="Events">What is in it.</param>
internal sealed record IcsCalendar(string Owner, string Label, IEnumerable<IcsEvent> Events);

/// <summary>The key is unique in its calendar, and stays the same when the event moves.</summary>
internal sealed record IcsEvent(string Key, When When, string Summary, string Location, string Description = "");
