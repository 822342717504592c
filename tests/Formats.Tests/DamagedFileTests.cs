using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExamPlatform.Samples;

namespace ExamPlatform.Formats.Tests;

/// <summary>Whatever is done to a file, a reader gives a sound result or a clear error.</summary>
public sealed partial class DamagedFileTests
{
    private const int Rounds = 200;

    private static readonly string[] Splinters =
    [
        "", "\"", ",", ";", "\n", "\0", "'", "-1", "0", "2147483648", "99999999999999999999", "1e999", "NaN", "٣", "\uFFFE",
        "*", "[", "]", ":", "..", "# ", "=\"", "=\"\"", "not ", "not all", "all", "0000-00-00", "9999-12-31", "31/02/2027",
        "24:00", "0.99999", "%", "main", "day 0", "column..", "gap-weight.1.", "department:", "\\", "😀", new string('9', 700),
        "+", " + ", "none", "Column 9999", "-", "1.5x", "März",
    ];

    [Theory]
    [InlineData("tables"), InlineData("random"), InlineData("ukm"), InlineData("toronto"), InlineData("itc")]
    public void A_damaged_input_is_read_soundly_or_refused(string format)
    {
        var refused = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            var given = format == "random" ? Tables(seed) : Given.Named(format);
            var file = given.Files[random.Next(given.Files.Length)];

            refused += IsRefused(given.With(file with { Content = Damage(file.Content, random) })) ? 1 : 0;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Fact]
    public void A_damaged_workbook_is_read_soundly_or_refused()
    {
        var book = Books.WithFixedBytes(Books.Of(Given.Tables));
        Assert.Equal(book.Content, Books.WithFixedBytes(Books.Of(Given.Tables)).Content);
        Assert.False(IsRefused(Given.These([book])));

        var refused = Enumerable.Range(0, Rounds).Count(seed => IsRefused(Given.These([book with
        {
            Content = seed % 3 == 0 ? Damage(book.Content, new Random(seed)) : DamagePart(book.Content, new Random(seed)),
        }])));

        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Theory]
    [MemberData(nameof(ShapePropertyTests.Names), MemberType = typeof(ShapePropertyTests))]
    public void A_damaged_input_of_any_shape_is_read_soundly_or_refused(string shape)
    {
        var (problem, students) = ShapePropertyTests.Make(seed: 1);
        var plain = Given.These(TableWriter.Write(problem, students));
        var given = Shapes.All[shape](plain, new Random(0));
        var rewritten = given.Files.Except(plain.Files).DefaultIfEmpty(given.Files[0])
            .Select(file => file.Is(".xlsx") ? Books.WithFixedBytes(file) : file).ToArray();

        var refused = Enumerable.Range(0, Rounds / 4).Count(seed =>
        {
            var (random, file) = (new Random(seed), rewritten[seed % rewritten.Length]);
            var content = Archive.IsZip(file) && seed % 3 > 0 ? DamagePart(file.Content, random) : Damage(file.Content, random);
            return IsRefused(given.With(file with { Content = content }));
        });

        Assert.InRange(refused, 1, Rounds / 4);
    }

    [Fact]
    public void Damaged_settings_for_columns_and_the_period_are_read_soundly_or_refused()
    {
        var given = Given.Nothing.With("list.csv", "Who,Area,No,Also,State\nS1,AA,101,BB 101,ok\nS2,AA,102,,gone")
            .With("settings.csv", """
            setting,value
            table.enrolments,li*; list.csv
            column.enrolments.student,Column 1
            column.enrolments.exam,Area + No; Al*
            column.enrolments.status,State
            leave-out-statuses,gone
            exam-separators,;
            first-day,26. März 2027
            last-day,2027-03-31
            weekdays,Mon-Fri; Sat pm
            start-times,9-11 am; 23:00
            slot-minutes,4h
            holidays,29 Mar..30 Mar
            time-zone,Europe/Berlin
            """);
        Assert.False(IsRefused(given));

        var refused = Enumerable.Range(0, 3 * Rounds).Count(
            seed => IsRefused(given.With(given.Files[1] with { Content = Damage(given.Files[1].Content, new Random(seed)) })));

        Assert.InRange(refused, 1, (3 * Rounds) - 1);
    }

    [Theory]
    [InlineData("tables"), InlineData("toronto"), InlineData("itc")]
    public void A_damaged_solution_is_read_soundly_or_refused(string format)
    {
        var problem = Given.Named(format).Problem();
        RoomShare[] rooms = problem.Rooms.Length > 0 ? [new(1, 1)] : [];
        var plan = new Timetable([.. problem.Exams.Select((_, exam) => new Placement(exam, rooms))]);
        var files = Solutions.Write(problem, plan);
        for (var seed = 0; seed < Rounds; seed++)
        {
            var file = files[seed % files.Length];

            var result = Solutions.Read(file with { Content = Damage(file.Content, new Random(seed)) }, problem, plan);

            Assert.Equal(result.Timetable is null, result.Report.HasErrors);
            Assert.All(result.Timetable?.Placements.OfType<Placement>() ?? [], placement =>
            {
                Assert.InRange(placement.Slot, 0, problem.Slots.Length - 1);
                AllBelow(problem.Rooms.Length, placement.Rooms.Select(share => share.Room));
            });
        }
    }

    private static Given Tables(int seed) => Given.These(
        TableWriter.Write(
            RandomProblems.Make(seed % 40), [.. Enumerable.Range(0, 100).Select(key => new StudentIdentity($"S{key}"))]));

    private static bool IsRefused(Given given)
    {
        var result = given.Read();
        Assert.All(result.Report.Findings, finding => Assert.Matches(@"\w.*[.?]$", finding.Message));
        if (result.Problem is not { } problem)
        {
            return true;
        }

        Assert.NotEmpty(problem.Exams);
        Assert.NotEmpty(problem.Slots);
        Assert.Equal(Enumerable.Range(0, result.Students.Length), problem.Students.Select(student => student.Key));
        Assert.All(problem.Students, student => Assert.Equal(student.Exams.Distinct().Order(), student.Exams));
        Assert.All(problem.Exams.Index(), exam => Assert.Equal(exam.Index, ProblemIndex.Of(problem).FindExam(exam.Item.Code)));
        AllBelow(problem.Slots.Length, problem.Staff.SelectMany(person => person.UnavailableSlots));

        // Writing looks up every position that a student or a rule holds.
        Assert.NotEmpty(TableWriter.Write(problem, result.Students));
        return false;
    }

    private static void AllBelow(int count, IEnumerable<int> positions) =>
        Assert.All(positions, at => Assert.InRange(at, 0, count - 1));

    private static byte[] Damage(byte[] content, Random random)
    {
        var text = Encoding.Latin1.GetString(content);
        for (var blows = random.Next(1, 4); blows > 0; blows--)
        {
            var at = random.Next(text.Length + 1);
            var end = Math.Min(text.Length, at + random.Next(20));
            var words = Word().Matches(text);
            var splinter = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]));
            text = random.Next(words.Count > 0 ? 10 : 5) switch
            {
                0 => text[..at],
                1 => text[..at] + text[end..],
                2 => text[..end] + text[at..],
                3 => text.Insert(at, $"{(char)random.Next(256)}"),
                4 => text.Insert(at, splinter),
                5 or 6 => Replace(AnyWord(), AnyWord().Value),
                _ => Replace(AnyWord(), splinter),
            };

            Match AnyWord() => words[random.Next(words.Count)];

            string Replace(Match word, string with) => text.Remove(word.Index, word.Length).Insert(word.Index, with);
        }

        return Encoding.Latin1.GetBytes(text);
    }

    private static byte[] DamagePart(byte[] workbook, Random random)
    {
        using var packed = new MemoryStream();
        packed.Write(workbook);
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = archive.Entries[random.Next(archive.Entries.Count)].Open();
            var content = new byte[part.Length];
            part.ReadExactly(content);
            part.SetLength(0);
            part.Write(Damage(content, random));
        }

        return packed.ToArray();
    }

    [GeneratedRegex("[A-Za-z0-9:%.-]+")]
    private static partial Regex Word();
}
