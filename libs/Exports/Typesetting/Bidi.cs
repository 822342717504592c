namespace ExamPlatform.Exports;

/// <summary>
/// The part of Unicode's bidirectional algorithm that names and titles need: letters, numbers, brackets and other neutrals,
/// with no explicit embeddings. Even levels run left to right, and odd ones right to left.
/// </summary>
internal static class Bidi
{
    private enum BidiClass
    {
        Neutral,
        Left,
        Right,
        Number,
    }

    /// <summary>The level of each letter, in a text whose first strong letter sets its direction.</summary>
    public static int[] Levels(Rune[] letters)
    {
        var classes = Array.ConvertAll(letters, ClassOf);
        if (!classes.Contains(BidiClass.Right) && !letters.Any(letter => !letter.IsAscii && Rune.IsDigit(letter)))
        {
            return new int[letters.Length];
        }

        var paragraph = classes.FirstOrDefault(kind => kind is BidiClass.Left or BidiClass.Right, BidiClass.Left);
        ResolveNumbers(letters, classes, paragraph);
        ResolveNeutrals(letters, classes, paragraph);
        return Array.ConvertAll(classes, kind => kind switch
        {
            BidiClass.Right => 1,
            BidiClass.Left when paragraph == BidiClass.Left => 0,
            _ => 2,
        });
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

    private static BidiClass ClassOf(Rune letter) => letter.Value switch
    {
        _ when Rune.IsDigit(letter) => BidiClass.Number,
        _ when !Rune.IsLetter(letter) => BidiClass.Neutral,
        (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF) => BidiClass.Right,
        _ => BidiClass.Left,
    };

    /// <summary>"1.5" is one number, and a number after left-to-right letters belongs with them.</summary>
    private static void ResolveNumbers(Rune[] letters, BidiClass[] classes, BidiClass strong)
    {
        for (var i = 0; i < classes.Length; i++)
        {
            var insideNumber = i > 0 && i + 1 < classes.Length && Rune.IsDigit(letters[i - 1]) && Rune.IsDigit(letters[i + 1])
                && letters[i].Value is '.' or ',' or ':' or '/' or '-';
            if (classes[i] == BidiClass.Number || insideNumber)
            {
                classes[i] = strong == BidiClass.Left ? BidiClass.Left : BidiClass.Number;
            }
            else if (classes[i] != BidiClass.Neutral)
            {
                strong = classes[i];
            }
        }
    }

    /// <summary>A neutral follows its neighbours if they agree, and a closing bracket follows the one that opened it.</summary>
    private static void ResolveNeutrals(Rune[] letters, BidiClass[] classes, BidiClass paragraph)
    {
        static BidiClass Side(BidiClass kind) => kind == BidiClass.Number ? BidiClass.Right : kind;

        var brackets = new Stack<BidiClass>();
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] != BidiClass.Neutral)
            {
                continue;
            }

            var next = Array.FindIndex(classes, i, kind => kind != BidiClass.Neutral);
            var (before, after) = (i == 0 ? paragraph : Side(classes[i - 1]), next < 0 ? paragraph : Side(classes[next]));
            var byNeighbours = before == after ? before : paragraph;
            classes[i] = letters[i].Value is ')' or ']' && brackets.TryPop(out var opened) ? opened : byNeighbours;
            if (letters[i].Value is '(' or '[')
            {
                brackets.Push(classes[i]);
            }
        }
    }
}
