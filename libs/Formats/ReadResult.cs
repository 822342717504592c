namespace ExamPlatform.Formats;

/// <param name="Problem">Null when the input is refused, and the report then holds an error.</param>
/// <param name="Students">By key.</param>
internal sealed record ReadResult(Problem? Problem, StudentIdentity[] Students, InputReport Report)
{
    /// <summary>The settings about reading that the caller gave or had kept, for the next import of the same timetable.</summary>
    public SettingLine[] SettingsToKeep { get; init; } = [];
}
