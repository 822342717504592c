namespace ExamPlatform.Domain;

/// <summary>What the timetable places. Cross-listed exams are one exam that keeps every code.</summary>
internal sealed record Exam(string Code)
{
    public string Title { get; init; } = "";

    public string Department { get; init; } = "";

    /// <summary>Zero when unknown: the exam then lasts as long as its slot.</summary>
    public int Minutes { get; init; }

    public CrossListing[] CrossListings { get; init; } = [];

    /// <summary>Candidates with no enrolment record, who need seats on top of the enrolled.</summary>
    public int OutsideCandidates { get; init; }

    /// <summary>Seats to provide whatever the enrolments say, though never fewer than there are candidates.</summary>
    public int? Headcount { get; init; }

    /// <summary>The exam takes only slots of this calendar. The main calendar has the empty name.</summary>
    public string Calendar { get; init; } = "";

    /// <summary>Codes of staff, who need not be among the invigilators.</summary>
    public string[] Lecturers { get; init; } = [];

    public IEnumerable<string> AllCodes() => CrossListings.Select(listing => listing.Code).Prepend(Code);

    public int MinutesIn(Slot slot) => Minutes > 0 ? Minutes : slot.Minutes;
}

internal sealed record CrossListing(string Code, string Title = "", string Department = "");
