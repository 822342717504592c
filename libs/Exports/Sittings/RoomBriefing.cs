namespace ExamPlatform.Exports;

/// <summary>A room session as its invigilators need it, accommodations included.</summary>
internal sealed class RoomBriefing
{
    private RoomBriefing(RoomListing session)
    {
        Listing = session;
        Exams = [.. session.Exams];
        Accommodated = [.. Exams.SelectMany(session.Candidates).Where(candidate => candidate.Accommodation is not null)];
    }

    public RoomListing Listing { get; }

    public ExamInRoom[] Exams { get; }

    public SeatedCandidate[] Accommodated { get; }

    /// <summary>Until the last candidate is done.</summary>
    public When When => Listing.InUse;

    public string ExamCodes => string.Join("; ", Exams.Select(exam => exam.Sitting.Exam.Codes()));

    public static RoomBriefing[] All(RevisionData revision) =>
        Array.ConvertAll(RoomListing.All(revision), session => new RoomBriefing(session));

    /// <summary>Each invigilator's duties in order of time, by the invigilator's code.</summary>
    public static ILookup<string, StaffDuty> Roster(IEnumerable<RoomBriefing> briefings) => briefings
        .SelectMany(room => room.Listing.Team, (room, member) => (member.Person.Code, Duty: new StaffDuty(room, member.Chief)))
        .ToLookup(entry => entry.Code, entry => entry.Duty, StringComparer.Ordinal);
}

/// <summary>One invigilator's duty in a room session.</summary>
internal sealed record StaffDuty(RoomBriefing Briefing, bool Chief)
{
    public string Room => Briefing.Listing.Room.Code;

    public string Role => Chief ? "chief" : "invigilator";
}
