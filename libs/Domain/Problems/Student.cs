namespace ExamPlatform.Domain;

/// <summary>
/// A student under a surrogate key, from 0, which says nothing of who they are. A first import gives out keys in the
/// order of the real identifiers, so seats in key order make a door list easy to follow.
/// </summary>
/// <param name="Key">The same in every problem of one timetable. Keys can have gaps.</param>
/// <param name="Exams">Positions of exams, ascending and distinct.</param>
internal sealed record Student(int Key, int[] Exams)
{
    public Accommodation? Accommodation { get; init; }
}

/// <summary>Who a key stands for. It is never part of a problem, an event, a log or a trace.</summary>
internal sealed record StudentIdentity(string Id, string Name = "");
