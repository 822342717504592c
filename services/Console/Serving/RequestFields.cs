using System.Globalization;
using System.Numerics;
using Google.Protobuf;
using Microsoft.Extensions.Primitives;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// A request's fields: those of a posted form, or else the query string's. Inputs are filled from these, so a refused form keeps
/// what was typed. <c>[SupplyParameterFromQuery]</c> would answer a malformed number with a 500, and
/// <c>[SupplyParameterFromForm]</c> would hand the page a null in place of its text.
/// </summary>
internal sealed class RequestFields(IQueryCollection query, IFormCollection form)
{
    /// <summary>An id made when the form was rendered, so that the API acts once on a form that is sent twice.</summary>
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
            : throw new PageErrorException(
                PageError.Invalid($"{UiText.Label(name)}: \"{this[name]}\" is not a number that fits here."));
    }

    /// <summary>The uploaded files. A form with none is refused.</summary>
    public async Task<List<V1.File>> FilesAsync()
    {
        var files = new List<V1.File>();
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            files.Add(new() { Filename = Path.GetFileName(file.FileName), Content = await ByteString.FromStreamAsync(content) });
        }

        return files.Count > 0 ? files : throw new PageErrorException(PageError.Invalid("Choose a file first."));
    }
}
