using ExamPlatform.Domain;
using Google.Protobuf;
using Grpc.Core;

namespace ExamPlatform.Ingestion;

/// <summary>Makes files a timetable's newest data: all of it or, if anything is wrong, none.</summary>
internal sealed class Importer(IngestionStore store)
{
    private const int LongestRequestId = 200;

    public async Task<V1.ImportProblemResponse> ImportAsync(Upload upload, CancellationToken cancellation)
    {
        var request = upload.Request;
        var timetable = Contracts.Names.Id(request.Parent);
        Check(request, timetable);
        var kept = timetable == "" ? [] : await store.ReadAsync(db => KeptSettings.FindAsync(db, timetable), cancellation);
        var result = upload.Read(kept);
        var response = result.ToMessage();
        if (request.Preview)
        {
            response.Tables.Add(TableKinds.All.Select(Reports.ToMessage));
        }

        if (result.Problem is null || request.ValidateOnly)
        {
            return response;
        }

        await using var tx = await store.BeginAsync(cancellation);
        var fingerprint = request.RequestId.Length > 0 ? upload.Fingerprint() : null;
        if (fingerprint is not null
            && await FindResponseAsync(tx.Connection, timetable, request.RequestId, fingerprint) is { } first)
        {
            first.Report.Sheets.Add(response.Report.Sheets);
            return first;
        }

        var latest = await LatestVersion.FindAsync(tx.Connection, timetable) ?? await CreateAsync(tx.Connection, timetable);
        var (keys, saveStudents) = await StudentTable.AssignKeysAsync(tx.Connection, timetable, result.Students);
        var problem = WithStudentKeys(result.Problem, keys) with { Generated = result.Problem.Generated || request.Generated };

        // Packing the snapshot and saving the students are both slow for a large university, so they run side by side.
        var packing = Task.Run(() => Snapshot.Of(problem), cancellation);
        await saveStudents();
        var snapshot = await packing;
        response.ProblemVersion = latest.Version;
        if (snapshot.Hash != latest.Hash)
        {
            if (latest.Version > 0
                && await store.VersionsAsync(timetable, latest.Version - 1, cancellation) is [EnrolmentsChanged])
            {
                response.Report.Findings.Add(new V1.Finding
                {
                    Severity = V1.Severity.Warning,
                    Message = "Upstream events changed the enrolments after the last import. These files replace those changes.",
                });
            }

            await SnapshotTable.StoreAsync(tx.Connection, snapshot);
            await tx.AppendAsync(new ProblemImported(timetable, ++response.ProblemVersion, snapshot.Hash));
        }

        if (request.KeepSettings)
        {
            await KeptSettings.ReplaceAsync(tx.Connection, timetable, result.SettingsToKeep);
        }

        if (fingerprint is not null)
        {
            // The sheets may name students, and erasure does not reach this table. A repeated request rebuilds them.
            var stored = response.Clone();
            stored.Report.Sheets.Clear();
            await tx.Connection.RunAsync(
                "insert into ingestion.import_requests values ($1, $2, $3, $4)",
                timetable, request.RequestId, fingerprint, stored.ToByteArray());
        }

        await tx.CommitAsync();
        return response;
    }

    private static void Check(V1.ImportProblemRequest request, string timetable)
    {
        if (timetable.Length == 0 && !request.ValidateOnly)
        {
            throw Refusal.Invalid("parent", "Name the timetable, as timetables/autumn.");
        }

        if (request.RequestId.Length > LongestRequestId || request.RequestId.Any(char.IsControl))
        {
            throw Refusal.Invalid("request_id", $"A request id is plain text of at most {LongestRequestId} characters.");
        }
    }

    private static Problem WithStudentKeys(Problem problem, int[] keys) => problem with
    {
        Students = [.. problem.Students.Select(read => read with { Key = keys[read.Key] }).OrderBy(student => student.Key)],
    };

    private static async Task<LatestVersion> CreateAsync(NpgsqlConnection db, string timetable)
    {
        await db.RunAsync("insert into ingestion.timetables (id, version, hash) values ($1, 0, '')", timetable);
        return new LatestVersion(timetable, 0, "");
    }

    private static async Task<V1.ImportProblemResponse?> FindResponseAsync(
        NpgsqlConnection db, string timetable, string requestId, byte[] fingerprint) =>
        await db.ReadAsync(
            "select fingerprint = $3, response from ingestion.import_requests where timetable = $1 and request_id = $2",
            row => (Same: row.GetBoolean(0), Response: row.GetFieldValue<byte[]>(1)),
            timetable, requestId, fingerprint) switch
        {
            [] => null,
            [(true, var response)] => V1.ImportProblemResponse.Parser.ParseFrom(response),
            _ => throw Refusal.Of(
                StatusCode.AlreadyExists, ErrorReasons.RequestIdReused, "That request id was used for a different import."),
        };
}
