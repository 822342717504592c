namespace ExamPlatform.WebConsole.Pages.Data;

public partial class DataPage
{
    private Problem? current;

    internal override string Title => IsNew ? "New timetable" : "Data";

    internal override string Section => IsNew ? "timetables" : "data";

    /// <summary>The answer to the files that this request sent, if it sent any.</summary>
    internal ImportProblemResponse? Import { get; private set; }

    internal InputReport Report => Import!.Report;

    /// <summary>The settings that the user's corrections amount to so far.</summary>
    internal Dictionary<string, string> Corrected { get; private set; } = [];

    /// <summary>How many rooms the timetable has now, if these files would leave it with none.</summary>
    internal int RoomsAtRisk { get; private set; }

    internal bool IsNew => TimetableId.Length == 0;

    internal bool Stored => Import is { ProblemVersion: > 0 };

    internal string TargetId => IsNew ? Fields["name"] : TimetableId;

    /// <summary>Whether the files were refused because a setting is missing that the form can ask for.</summary>
    internal bool NeedsSettings => Import is { Accepted: false, Report.Sheets.Count: > 0 }
        && Report.SuggestedSettings.Any(setting => setting.Value.Length == 0);

    private protected override async Task LoadAsync() => current = await GetProblemAsync();

    private protected override async Task<IResult?> SubmitAsync()
    {
        Corrected = UploadCorrections.Read(Fields);
        var request = new ImportProblemRequest
        {
            Parent = Names.Timetable(TargetId),
            Files = { await Fields.FilesAsync() },
            Objective = Fields["objective"],
            Periods = Fields.Number<int>("periods") ?? 0,
            Settings = { ReadSettings() },
            ValidateOnly = Fields.Has("check"),
            RequestId = Fields.RequestId,
            Preview = true,
            KeepSettings = true,
        };

        // The API would replace the data of a timetable with this name, which someone who asks for a new one does not intend.
        if (IsNew && !request.ValidateOnly && await Api.AllTimetablesAsync().AnyAsync(other => other.Name == request.Parent))
        {
            throw new PageErrorException(PageError.Invalid(
                $"There is already a timetable called {TargetId}. "
                + "Choose another name, or replace its data on its own Data page."));
        }

        Import = await CheckRoomsAreKeptAsync(request) ?? await Api.ImportAsync(request, Http.RequestAborted);
        Corrected = UploadCorrections.KeepApplicable(Corrected, Report);
        return null;
    }

    private async Task<Problem?> GetProblemAsync() =>
        IsNew ? null : await Api.Timetables.GetProblemAsync(new() { Parent = Timetable.Name });

    /// <summary>Rooms are optional, so newer enrolments uploaded by themselves would take the timetable's rooms away.</summary>
    /// <returns>The report of a check, if the upload must wait for a confirmation.</returns>
    private async Task<ImportProblemResponse?> CheckRoomsAreKeptAsync(ImportProblemRequest request)
    {
        if (request.ValidateOnly || Fields.Has("without-rooms")
            || await GetProblemAsync() is not { Rooms.Count: > 0 and var rooms })
        {
            return null;
        }

        var check = await Api.ImportAsync(new(request) { ValidateOnly = true }, Http.RequestAborted);
        RoomsAtRisk = check is { Accepted: true, RoomCount: 0 } ? rooms : 0;
        return RoomsAtRisk > 0 || !check.Accepted ? check : null;
    }

    private Dictionary<string, string> ReadSettings()
    {
        var settings = new Dictionary<string, string>(Corrected);
        var lines = Fields["settings"].Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        foreach (var line in lines)
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new PageErrorException(PageError.Invalid($"Write each setting as name = value, which \"{line}\" is not."));
            }

            settings[name] = value;
        }

        return settings;
    }
}
