namespace ExamPlatform.Formats;

/// <summary>A value as someone typed it. Each parser gives null for a blank, and for a wrong value, which it reports.</summary>
internal readonly partial record struct Cell(Row Row, string Column, string Text)
{
    public bool Blank => Text.Length == 0;

    public string Quoted => Labels.Quote(Text);

    public Outcome Refuse(string message) => Row.Refuse(message, Column);

    public void Warn(string message) => Row.Warn(message, Column);

    public T? Invalid<T>(string expected)
        where T : struct
    {
        Refuse($"{Quoted} is not {expected}.");
        return null;
    }

    public Cell Required()
    {
        if (Blank)
        {
            Refuse("A value is needed here.");
        }

        return this;
    }

    /// <summary>An identifier: text, with its leading zeros. It may be a student's, so no error quotes it.</summary>
    public string? Code()
    {
        var fault = Text switch
        {
            { Length: > Limits.CodeLength } => $"A code has at most {Limits.CodeLength} characters.",
            _ when Text.Contains('+') && Scientific().IsMatch(Text) =>
                "A spreadsheet has rounded this code to scientific notation. Format the column as text and export it again.",
            ['#', ..] when FormulaError().IsMatch(Text) => $"The cell holds the spreadsheet error {Text}.",
            _ => null,
        };
        if (fault is not null)
        {
            Refuse(fault);
        }

        return Blank || fault is not null ? null : Clean.Code(Text);
    }

    /// <summary>A title or a name; empty when blank.</summary>
    public string FreeText()
    {
        if (Text.Length > Limits.TextLength)
        {
            Refuse($"This has more than {Limits.TextLength} characters. Is a closing quote missing?");
        }

        return Text;
    }

    /// <summary>Warns if this text, which goes on paper, has a letter that a PDF would show as an empty box.</summary>
    public Cell Printed()
    {
        if (Text.Length <= Limits.TextLength && !Row.Source.CanPrint(Text))
        {
            Warn("A PDF cannot print some of these letters, and will show empty boxes. The other exports have them all.");
        }

        return this;
    }

    public int? Whole(int least, int most)
    {
        if (Blank)
        {
            return null;
        }

        if (Text.Length > 4 && Text[^4] == '.' && Thousands().IsMatch(Text) && Text.Count('.') == 1)
        {
            Refuse($"{Quoted} could be a fraction or thousands. Write the number with digits alone.");
            return null;
        }

        var digits = Thousands().IsMatch(Text) ? string.Concat(Text.Where(char.IsAsciiDigit)) : Text.Replace(',', '.');
        return decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && decimal.IsInteger(number) && number >= least && number <= most
                ? (int)number
                : Invalid<int>(FormattableString.Invariant($"a whole number from {least:N0} to {most:N0}"));
    }

    public bool? YesOrNo() => Blank ? null : YesNo.Find(Text) ?? Invalid<bool>("yes or no");

    public T? Choice<T>()
        where T : struct, Enum
    {
        var key = Labels.Key(Text);
        var choices = Enum.GetValues<T>();
        var chosen = choices.Cast<T?>().FirstOrDefault(choice => Labels.Key($"{choice}") == key);
        return Blank ? null : chosen ?? Invalid<T>(Labels.List(choices.Select(Labels.Of), "or"));
    }

    public Cell[] Items(string separators = ";,|")
    {
        var cell = this;
        var items = Text.Split(separators.ToCharArray(), StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(items, item => cell with { Text = item });
    }

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?[Ee]\+[0-9]+$")]
    private static partial Regex Scientific();

    [GeneratedRegex(@"^#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#{3,})$")]
    private static partial Regex FormulaError();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([,. '’][0-9]{3})+$")]
    private static partial Regex Thousands();
}
