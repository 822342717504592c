namespace ExamPlatform.Formats;

/// <summary>
/// Yes and no as offices and their spreadsheets write them. .NET's cultures do not have these words. "Tak" is missing on
/// purpose: it is yes in Polish and no in Malay.
/// </summary>
internal static class YesNo
{
    private const string Yes = "yes y true t 1 1.0 x on ✓ ✔ √ ☑ ya benar betul ja j wahr oui vrai sí si verdadero sim verdadeiro "
        + "sì vero waar evet ano igen kyllä da да так ναι نعم بله כן हाँ 是 はい 예 ใช่ có";

    private const string No = "no n false f 0 0.0 off ☐ tidak bukan palsu salah nein falsch non faux falso não nao nee onwaar "
        + "hayır nie ne nem nej nei ei nu нет ні όχι لا خیر לא नहीं 否 いいえ 아니요 ไม่ không";

    private static readonly Dictionary<string, bool> Words = Yes.Split(' ').Select(word => (word, true))
        .Concat(No.Split(' ').Select(word => (word, false)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static bool? Find(string text) => Words.TryGetValue(text, out var yes) ? yes : null;

    public static bool IsYesOrNo(string text) => Words.ContainsKey(text);

    /// <summary>Marks that mean yes only in a matrix. A stroke is the usual one in Malaysia.</summary>
    public static bool IsTick(string text) => text is "/" or "*" or "v" or "V" or "•";

    public static bool IsTickOrNot(string text) => IsYesOrNo(text) || IsTick(text);
}
