namespace ExamPlatform.Formats;

/// <summary>X.stu: a line for each student, listing exams. Students are numbered from 1 as they come.</summary>
internal static class StudentFile
{
    /// <param name="listed">The exams, if another file lists them. Otherwise they are those that students sit.</param>
    public static ParsedInput Read(TokenFile file, IReadOnlyList<string>? listed)
    {
        var codes = listed?.ToList() ?? [];
        var book = CodeBook.Of("exam", codes);
        var students = new List<int[]>();
        var (enrolments, repeats) = (0, 0);
        var (title, lines) = FindTitle(file.Lines());
        file.Source.Read(lines, line =>
        {
            if (line.Number == title)
            {
                return TokenFile.LeaveOutHeading(line);
            }

            if (line.Width > Limits.ExamsOfOneStudent)
            {
                return line.Refuse($"A student sits at most {Limits.ExamsOfOneStudent} exams. Are line ends missing?");
            }

            var sat = line.Cells().Select(word => listed is null ? Enter(word) : book.Find(word)).OfType<int>().ToArray();
            students.Add([.. sat.Distinct()]);
            repeats += sat.Length - students[^1].Length;
            line.Limit(students.Count, Limits.Students, "students");
            line.Limit(enrolments += students[^1].Length, Limits.Enrolments, "enrolments");
            return Outcome.Accepted;
        });
        file.Source.RequireAny(
            students.Count, "The file has no students. It needs a line for each, listing the codes of their exams.");
        Enrolments.ReportRepeats(file.Source, repeats);
        var order = Enumerable.Range(0, codes.Count).OrderBy(exam => new CodeSortKey(codes[exam])).ToArray();
        var position = Enumerable.Range(0, codes.Count).OrderBy(rank => order[rank]).ToArray();
        var problem = new Problem(
            Array.ConvertAll(order, exam => new Exam(codes[exam])),
            [],
            [],
            [.. students.Select((exams, key) => new Student(key, [.. exams.Select(exam => position[exam]).Order()]))]);
        return new ParsedInput(problem, [.. students.Select((_, key) => new StudentIdentity($"{key + 1}"))]);

        int? Enter(Cell word)
        {
            if (word.Code() is not { } code)
            {
                return null;
            }

            if (!book.Positions.ContainsKey(code))
            {
                book.Add(code, codes.Count);
                codes.Add(code);
                word.Row.Limit(codes.Count, Limits.Exams, "exams");
            }

            return book.Positions[code];
        }
    }

    /// <summary>A first line of plain words is a title when the codes below it all hold digits.</summary>
    /// <returns>The title's number, and all the lines. They are enumerated only once, as decoding reports faults.</returns>
    private static (int? Title, IEnumerable<Row> Lines) FindTitle(IEnumerable<Row> lines)
    {
        var rest = lines.GetEnumerator();
        var first = Remaining(rest).Take(50).ToList();
        var titled = first.Count > 2
            && TokenFile.LooksLikeHeading(first[0])
            && first[0].Cells().Count(IsPlain) * 2 >= first[0].Width
            && !first.Skip(1).SelectMany(line => line.Cells()).Any(IsPlain);
        return (titled ? first[0].Number : null, first.Concat(Remaining(rest)));

        static bool IsPlain(Cell word) => !word.Text.Any(char.IsDigit);

        static IEnumerable<Row> Remaining(IEnumerator<Row> rows)
        {
            while (rows.MoveNext())
            {
                yield return rows.Current;
            }
        }
    }
}
