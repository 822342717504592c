using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace ExamPlatform.Wire;

/// <summary>One page of a list, as AIP-158 has it. A token is good only for the query that it came from.</summary>
internal sealed class Page
{
    private const int DefaultSize = 50;
    private const int LargestSize = 1000;

    private readonly string prefix;

    /// <param name="query">Whatever selects and orders the list.</param>
    public Page(int size, string token, string query)
    {
        Size = size switch
        {
            < 0 => throw Refusal.Invalid("page_size", "The page size cannot be negative."),
            0 => DefaultSize,
            _ => Math.Min(size, LargestSize),
        };
        prefix = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(query)), 0, 4);
        if (token.Length > 0)
        {
            var text = Base64Url.IsValid(token) ? Encoding.UTF8.GetString(Base64Url.DecodeFromChars(token)) : "";
            After = text.StartsWith(prefix, StringComparison.Ordinal) ? text[prefix.Length..] : throw BadToken();
        }
    }

    public int Size { get; }

    /// <summary>The key of the last item of the page before; null on the first page.</summary>
    public string? After { get; }

    public long? AfterNumber => After switch { null => null, _ => long.TryParse(After, out var n) ? n : throw BadToken() };

    /// <summary>Cuts a page from up to <see cref="Size"/> + 1 items, the extra one showing that there are more.</summary>
    public (IEnumerable<T> Items, string NextToken) Cut<T>(IReadOnlyList<T> found, Func<T, object> key) =>
        found.Count <= Size
            ? (found, "")
            : (found.Take(Size),
                Base64Url.EncodeToString(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{prefix}{key(found[Size - 1])}"))));

    private static Grpc.Core.RpcException BadToken() =>
        Refusal.Invalid("page_token", "The page token is not from this list. Start again without one.");
}
