using System.Security.Cryptography;
using ExamPlatform.Domain;
using ExamPlatform.Scoring;
using Google.Protobuf;

namespace ExamPlatform.Ingestion;

/// <summary>An import's pieces, joined.</summary>
/// <param name="Request">The first message, without its files.</param>
/// <param name="Excess">The limit at which reading stopped, if any.</param>
internal sealed record Upload(V1.ImportProblemRequest Request, InputFile[] Files, string? Excess = null)
{
    private const int LongestName = 255;

    public static async Task<Upload> ReceiveAsync(IAsyncEnumerable<V1.ImportProblemRequest> messages)
    {
        V1.ImportProblemRequest? request = null;
        var files = new List<(string Name, MemoryStream Content)>();
        var bytes = 0L;
        await foreach (var message in messages)
        {
            request ??= message;
            foreach (var piece in message.Files)
            {
                if (files.Count == 0 || files[^1].Name != piece.Filename)
                {
                    CheckName(piece.Filename, files.Select(file => file.Name));
                    files.Add((piece.Filename, new MemoryStream()));
                }

                bytes += piece.Content.Length;
                if (bytes > Limits.Bytes || files.Count > Limits.Tables)
                {
                    var limit = bytes > Limits.Bytes ? $"{Limits.Bytes >> 20} MB" : $"{Limits.Tables} files";
                    return new Upload(request, [], $"The input is over the limit of {limit}.");
                }

                piece.Content.WriteTo(files[^1].Content);
            }

            message.Files.Clear();
        }

        return request is null || files.Count == 0
            ? throw Refusal.Invalid("files", "There is no file to import.")
            : new Upload(request, files.Column(file => new InputFile(file.Name, file.Content.ToArray())));
    }

    /// <param name="kept">The settings that the timetable's earlier imports kept.</param>
    public ReadResult Read(IReadOnlyDictionary<string, string>? kept = null)
    {
        if (Excess is not null)
        {
            return new ReadResult(null, [], new InputReport([new Finding(Severity.Error, "", 0, "", Excess)], []));
        }

        var result = Inputs.Read(Files, OptionsOf(Request) with { KeptSettings = kept ?? new Dictionary<string, string>() });
        if (result.Problem is null)
        {
            return result;
        }

        // Proofs of infeasibility are only warnings, because a timetable of the other exams is still worth having.
        var proofs = QuickProofs.Find(result.Problem).Select(proof => new Finding(Severity.Warning, "", 0, "", proof.Message));
        return result with { Report = result.Report with { Findings = [.. proofs, .. result.Report.Findings] } };
    }

    /// <summary>A hash of the request and its files, which shows whether a reused request id is a true retry.</summary>
    public byte[] Fingerprint()
    {
        var heading = new V1.ImportProblemRequest(Request);
        heading.Settings.Clear();
        heading.Settings.Add(Request.Settings.OrderBy(setting => setting.Key, StringComparer.Ordinal).ToDictionary());
        heading.Files.Add(Files.Select(file =>
            new V1.File { Filename = file.Name, Content = ByteString.CopyFrom(SHA256.HashData(file.Content)) }));
        return SHA256.HashData(heading.ToByteArray());
    }

    private static ReadOptions OptionsOf(V1.ImportProblemRequest request) => new()
    {
        Objective = request.Objective switch
        {
            "" => null,
            "ukm" => Objective.Ukm,
            "carter" => Objective.Carter,
            "itc2007" => Objective.Itc2007,
            _ => throw Refusal.Invalid("objective", "The objective is ukm, carter or itc2007."),
        },
        Periods = request.Periods == 0 ? null : request.Periods,
        Settings = request.Settings,
        BlankClearsKept = request.KeepSettings,
        Preview = request.Preview,
        CanPrint = Exports.Typeface.CanPrint,
    };

    private static void CheckName(string name, IEnumerable<string> earlier)
    {
        if (name.Length is 0 or > LongestName || name.Any(letter => letter == '/' || char.IsControl(letter)))
        {
            throw Refusal.Invalid("files.filename", "Each file needs a name without a folder, such as enrolments.csv.");
        }

        if (earlier.Contains(name))
        {
            throw Refusal.Invalid(
                "files.filename", $"There are two files called {name}. A file's pieces must follow each other.");
        }
    }
}
