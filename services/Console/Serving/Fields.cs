using System.Globalization;
using System.Numerics;
using ExamPlatform.WebConsole.Views;
using Google.Protobuf;
using Microsoft.Extensions.Primitives;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// What was sent with a request: a posted form's fields, else the address's. A form that fills itself from these keeps what
/// was typed when it comes back refused.
/// </summary>
internal sealed class Fields(IQueryCollection query, IFormCollection form)
{
    /// <summary>The same for a form sent twice, so that the API acts once.</summary>
    public string RequestId => this["request"];

    public string this[string name] => (All(name).FirstOrDefault() ?? "").Trim();

    public StringValues All(string name) => form.TryGetValue(name, out var posted) ? posted : query[name];

    public bool Has(string name) => this[name].Length > 0;

    /// <summary>Null when the field is empty.</summary>
    public T? Number<T>(string name)
        where T : struct, INumber<T>
    {
        if (!Has(name))
        {
            return null;
        }

        return T.TryParse(this[name], CultureInfo.InvariantCulture, out var number) && T.IsFinite(number) && !T.IsNegative(number)
            ? number
            : throw new SetbackException(Setback.Invalid($"{Say.Term(name)}: \"{this[name]}\" is not a number that fits here."));
    }

    /// <summary>At least one.</summary>
    public async Task<List<V1.File>> FilesAsync()
    {
        var files = new List<V1.File>();
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            files.Add(new() { Filename = Path.GetFileName(file.FileName), Content = await ByteString.FromStreamAsync(content) });
        }

        return files.Count > 0 ? files : throw new SetbackException(Setback.Invalid("Choose a file first."));
    }
}
