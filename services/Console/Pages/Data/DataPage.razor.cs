using ExamPlatform.Client;
using ExamPlatform.Contracts;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Views;

namespace ExamPlatform.WebConsole.Pages.Data;

public partial class DataPage
{
    private ImportProblemResponse? answer;
    private Problem? current;
    private Dictionary<string, string> corrected = [];
    private int roomsAtRisk;

    internal override string Title => IsNew ? "New timetable" : "Data";

    internal override string Section => IsNew ? "timetables" : "data";

    private bool IsNew => Id.Length == 0;

    private string Target => IsNew ? Sent["name"] : Id;

    /// <summary>Whether the files were refused for want of something that the form can supply.</summary>
    private bool Asks => answer is { Accepted: false, Report: { Sheets.Count: > 0 } report }
        && report.SuggestedSettings.Any(setting => setting.Value.Length == 0);

    private protected override async Task LoadAsync() => current = await GetProblemAsync();

    private protected override async Task<IResult?> SubmitAsync()
    {
        corrected = Corrections.Read(Sent);
        var request = new ImportProblemRequest
        {
            Parent = Names.Timetable(Target),
            Files = { await Sent.FilesAsync() },
            Objective = Sent["objective"],
            Periods = Sent.Number<int>("periods") ?? 0,
            Settings = { ReadSettings() },
            ValidateOnly = Sent.Has("check"),
            RequestId = Sent.RequestId,
            Preview = true,
            KeepSettings = true,
        };

        // To the API an import is an import, but someone who asks for a new timetable does not mean to replace another's data.
        if (IsNew && !request.ValidateOnly && await Api.AllTimetablesAsync().AnyAsync(other => other.Name == request.Parent))
        {
            throw new SetbackException(Setback.Invalid(
                $"There is already a timetable called {Target}. Choose another name, or replace its data on its own Data page."));
        }

        answer = await CheckRoomsAreKeptAsync(request) ?? await Api.ImportAsync(request, Http.RequestAborted);
        corrected = Corrections.ThatStillFit(corrected, answer.Report);
        return null;
    }

    private async Task<Problem?> GetProblemAsync() =>
        IsNew ? null : await Api.Timetables.GetProblemAsync(new() { Parent = Timetable.Name });

    /// <summary>Rooms are optional, so newer enrolments uploaded by themselves would take the timetable's rooms away.</summary>
    /// <returns>The report of a check, if the upload must wait for a confirmation.</returns>
    private async Task<ImportProblemResponse?> CheckRoomsAreKeptAsync(ImportProblemRequest request)
    {
        if (request.ValidateOnly || Sent.Has("without-rooms")
            || await GetProblemAsync() is not { Rooms.Count: > 0 and var rooms })
        {
            return null;
        }

        var check = await Api.ImportAsync(new(request) { ValidateOnly = true }, Http.RequestAborted);
        roomsAtRisk = check is { Accepted: true, RoomCount: 0 } ? rooms : 0;
        return roomsAtRisk > 0 || !check.Accepted ? check : null;
    }

    private Dictionary<string, string> ReadSettings()
    {
        var settings = new Dictionary<string, string>(corrected);
        foreach (var line in Sent["settings"].Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new SetbackException(Setback.Invalid($"Write each setting as name = value, which \"{line}\" is not."));
            }

            settings[name] = value;
        }

        return settings;
    }
}
