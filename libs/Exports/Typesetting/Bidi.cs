using System.Text;

namespace ExamPlatform.Exports;

/// <summary>
/// The part of Unicode's bidirectional algorithm that names and titles need: letters, numbers, brackets and other neutrals,
/// with no explicit embeddings. Even levels run left to right, and odd ones right to left.
/// </summary>
internal static class Bidi
{
    private enum Kind
    {
        Neutral,
        Left,
        Right,
        Number,
    }

    /// <summary>The level of each letter, in a text whose first strong letter sets its direction.</summary>
    public static int[] Levels(Rune[] letters)
    {
        var kinds = Array.ConvertAll(letters, KindOf);
        if (!kinds.Contains(Kind.Right) && !letters.Any(letter => !letter.IsAscii && Rune.IsDigit(letter)))
        {
            return new int[letters.Length];
        }

        var whole = Array.Find(kinds, kind => kind is Kind.Left or Kind.Right) == Kind.Right ? Kind.Right : Kind.Left;
        ResolveNumbers(letters, kinds, whole);
        ResolveNeutrals(letters, kinds, whole);
        return Array.ConvertAll(
            kinds, kind => (kind, whole) switch { (Kind.Right, _) => 1, (Kind.Left, Kind.Left) => 0, _ => 2 });
    }

    /// <summary>Puts runs that are in reading order into the order in which they stand on the page.</summary>
    public static void Reorder<T>(List<T> runs, Func<T, int> levelOf)
    {
        for (var level = 2; level > 0; level--)
        {
            for (var start = 0; start < runs.Count; start++)
            {
                var length = runs.Skip(start).TakeWhile(run => levelOf(run) >= level).Count();
                runs.Reverse(start, length);
                start += length;
            }
        }
    }

    private static Kind KindOf(Rune letter) => letter.Value switch
    {
        _ when Rune.IsDigit(letter) => Kind.Number,
        _ when !Rune.IsLetter(letter) => Kind.Neutral,
        (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF) => Kind.Right,
        _ => Kind.Left,
    };

    /// <summary>"1.5" is one number, and a number after left-to-right letters belongs with them.</summary>
    private static void ResolveNumbers(Rune[] letters, Kind[] kinds, Kind strong)
    {
        for (var i = 0; i < kinds.Length; i++)
        {
            var insideNumber = i > 0 && i + 1 < kinds.Length && Rune.IsDigit(letters[i - 1]) && Rune.IsDigit(letters[i + 1])
                && letters[i].Value is '.' or ',' or ':' or '/' or '-';
            if (kinds[i] == Kind.Number || insideNumber)
            {
                kinds[i] = strong == Kind.Left ? Kind.Left : Kind.Number;
            }
            else if (kinds[i] != Kind.Neutral)
            {
                strong = kinds[i];
            }
        }
    }

    /// <summary>A neutral follows its neighbours if they agree, and a closing bracket follows the one that opened it.</summary>
    private static void ResolveNeutrals(Rune[] letters, Kind[] kinds, Kind whole)
    {
        static Kind Side(Kind kind) => kind == Kind.Number ? Kind.Right : kind;

        var brackets = new Stack<Kind>();
        for (var i = 0; i < kinds.Length; i++)
        {
            if (kinds[i] != Kind.Neutral)
            {
                continue;
            }

            var next = Array.FindIndex(kinds, i, kind => kind != Kind.Neutral);
            var (before, after) = (i == 0 ? whole : Side(kinds[i - 1]), next < 0 ? whole : Side(kinds[next]));
            var byNeighbours = before == after ? before : whole;
            kinds[i] = letters[i].Value is ')' or ']' && brackets.TryPop(out var opened) ? opened : byNeighbours;
            if (letters[i].Value is '(' or '[')
            {
                brackets.Push(kinds[i]);
            }
        }
    }
}
