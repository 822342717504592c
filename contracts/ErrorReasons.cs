namespace ExamPlatform.Contracts;

/// <summary>The stable reasons in the <c>google.rpc.ErrorInfo</c> of a refused call.</summary>
public static class ErrorReasons
{
    /// <summary>The domain of every reason here.</summary>
    public const string Domain = "examplatform";

    /// <summary>A field of the request is wrong; a <c>BadRequest</c> names it.</summary>
    public const string InvalidField = "INVALID_FIELD";

    /// <summary>An edited timetable cannot be read; a <c>BadRequest</c> has each finding.</summary>
    public const string UnreadableFile = "UNREADABLE_FILE";

    /// <summary>The call has no bearer token, or one that is not valid.</summary>
    public const string TokenRequired = "TOKEN_REQUIRED";

    /// <summary>The token lacks the role that the call needs.</summary>
    public const string RoleRequired = "ROLE_REQUIRED";

    /// <summary>No timetable has this id.</summary>
    public const string TimetableNotFound = "TIMETABLE_NOT_FOUND";

    /// <summary>The timetable has no such revision, or none yet.</summary>
    public const string RevisionNotFound = "REVISION_NOT_FOUND";

    /// <summary>The timetable has no such solve.</summary>
    public const string SolveNotFound = "SOLVE_NOT_FOUND";

    /// <summary>No exam, slot, room, invigilator or student has this code.</summary>
    public const string CodeNotFound = "CODE_NOT_FOUND";

    /// <summary>No parked event has this name.</summary>
    public const string ParkedEventNotFound = "PARKED_EVENT_NOT_FOUND";

    /// <summary>Someone else changed the timetable first.</summary>
    public const string StaleEtag = "STALE_ETAG";

    /// <summary>The request id was used before, for a different request.</summary>
    public const string RequestIdReused = "REQUEST_ID_REUSED";

    /// <summary>The change breaks a hard rule; a <c>PreconditionFailure</c> has each breach.</summary>
    public const string HardRuleBroken = "HARD_RULE_BROKEN";

    /// <summary>The change would leave the timetable as it is.</summary>
    public const string NothingToChange = "NOTHING_TO_CHANGE";

    /// <summary>
    /// A solve is being fitted around earlier changes, or others keep changing the timetable; try again shortly.
    /// </summary>
    public const string TimetableBusy = "TIMETABLE_BUSY";

    /// <summary>The store or another service does not answer; try again shortly.</summary>
    public const string ServiceUnavailable = "SERVICE_UNAVAILABLE";

    /// <summary>The revision lacks the dates, rooms or seats that an export is made of.</summary>
    public const string DataMissing = "DATA_MISSING";

    /// <summary>The store does not hold what was written to it; verify the history.</summary>
    public const string HistoryDamaged = "HISTORY_DAMAGED";
}
