namespace ExamPlatform.Formats;

/// <summary>Finds a person's name that is spread over several columns.</summary>
internal static class JoinedNames
{
    private static readonly string[] FirstNames =
        Labels.Keys($"first name, given name, given names, forename, forenames, {Translations.FirstName}");
    private static readonly string[] MiddleNames = Labels.Keys("middle name, middle names, middle initial");
    private static readonly string[] LastNames = Labels.Keys($"last name, surname, family name, {Translations.LastName}");
    private static readonly string[] SecondLastNames = Labels.Keys(Translations.SecondLastName);

    public static void Find(TablePart part)
    {
        var (first, last, whole) = (Free(FirstNames), Free(LastNames), part.Columns.Guessed("name"));
        if (part.Columns.IsStated("name") || (first ?? last) is not { } known)
        {
            return;
        }

        // Beside "First Name", a column "Name" is the surname, unless it already holds the first name.
        if (whole is { } name)
        {
            if ((first is not null && last is not null) || part.Sample.Any(row => Holds(row.Value(name), row.Value(known))))
            {
                return;
            }

            (first, last) = (first ?? name, last ?? name);
        }

        int?[] positions = [first, Free(MiddleNames), last, Free(SecondLastNames)];
        part.Columns.Set("name", [[.. positions.OfType<int>()]]);

        int? Free(string[] keys) => part.Header.Find(keys).Where(part.Columns.IsFree).Cast<int?>().FirstOrDefault();

        static bool Holds(string name, string piece) =>
            piece.Length > 0 && name.Length > piece.Length && Labels.Words(name).Contains(Labels.Words(piece).FirstOrDefault());
    }
}
