namespace ExamPlatform.Domain;

/// <summary>
/// A student under a surrogate key, from 0, which says nothing of who they are. A first import gives out keys in the
/// order of the real identifiers, so seats in key order make a door list easy to follow.
/// </summary>
/// <param name="Key">The same in every problem of one timetable. Keys can have gaps.</param>
/// <param name="Exams">Positions of exams, ascending and distinct.</param>
internal sealed record Student(int Key, int[] Exams)
{
    /// <summary>What the student is granted in every exam.</summary>
    public Accommodation? Accommodation { get; init; }

    /// <summary>
    /// The exams in which the student is granted more, each with all that holds in it. Null when there are none, which keeps
    /// the property out of the stored JSON, so that a problem without any has the same hash in every release.
    /// </summary>
    public ExamAccommodation[]? ExamAccommodations { get; init; }

    public bool HasAccommodation() => Accommodation is not null || ExamAccommodations is not null;

    public Accommodation? AccommodationIn(int exam)
    {
        foreach (var granted in ExamAccommodations ?? [])
        {
            if (granted.Exam == exam)
            {
                return granted.Accommodation;
            }
        }

        return Accommodation;
    }

    public bool SeatedApartIn(int exam) => AccommodationIn(exam)?.SeatedApart() == true;
}

/// <param name="Exam">Its position in the problem.</param>
internal sealed record ExamAccommodation(int Exam, Accommodation Accommodation);

/// <summary>Who a key stands for. It is never part of a problem, an event, a log or a trace.</summary>
internal sealed record StudentIdentity(string Id, string Name = "");
