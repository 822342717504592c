using System.Text.Json;
using ExamPlatform.Domain;
using ExamPlatform.Exports;
using ExamPlatform.Formats;

namespace ExamPlatform.Timetables;

/// <summary>Exports a revision.</summary>
internal sealed class RevisionFiles(Revisions revisions, StudentDirectory directory)
{
    public const string SolutionFormat = "solution";

    public async Task<ExportedFile[]> ExportAsync(V1.ExportRevisionRequest request, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var name = ResourceNames.Revision("name", request.Name);
        var revision = await revisions.OpenAsync(name, cancellation);
        if (request.Format == SolutionFormat)
        {
            return Array.ConvertAll(Solutions.Write(revision.Problem, revision.Plan), file => new ExportedFile(
                file.Name, file.Name.EndsWith(".csv", StringComparison.Ordinal) ? "text/csv" : "text/plain", file.Content));
        }

        var export = new ExportRequest
        {
            Format = Choice<ExportFormat>("format", request.Format),
            View = Choice<ExportView>("view", request.View),
            Of = Fields.Text("of", request.Of),
        };
        if (export.Confidential && !context.MaySeeAccommodations())
        {
            throw Refusal.Of(
                StatusCode.PermissionDenied,
                ErrorReasons.RoleRequired,
                "This export shows who has an accommodation, so it needs the scheduler or the publisher role.");
        }

        var since = request.Since.Length == 0
            ? null
            : await revisions.OpenAsync(name with { Revision = RevisionChoice.Parse("since", request.Since) }, cancellation);
        var students = (export.NamesStudents ? await directory.EveryoneAsync(name.Timetable, cancellation) : [])
            .ToDictionary(student => student.Key, student => new StudentIdentity(student.Id, student.DisplayName));
        try
        {
            return [Exporter.Export(export, DataOf(revision), since is null ? null : DataOf(since))];
        }
        catch (ExportRefusedException refused)
        {
            throw refused.Reason switch
            {
                ExportRefusal.NotFound => Refusal.NotFound(ErrorReasons.CodeNotFound, refused.Message),
                ExportRefusal.MissingData => Refusal.Of(StatusCode.FailedPrecondition, ErrorReasons.DataMissing, refused.Message),
                _ => Refusal.Invalid("view", refused.Message),
            };
        }

        RevisionData DataOf(OpenRevision open) =>
            new(name.Timetable, open.Event.Number, open.Event.At, open.Problem, open.Plan, students);
    }

    private static T Choice<T>(string field, string text)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(
            choice => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString()), StringComparer.OrdinalIgnoreCase);
        return choices.TryGetValue(text, out var chosen) || text.Length == 0
            ? chosen
            : throw Refusal.Invalid(field, $"The {field} must be one of {string.Join(", ", choices.Keys)}.");
    }
}
