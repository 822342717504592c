using System.Globalization;

namespace ExamPlatform.Formats.Tests;

/// <summary>
/// Ways to rewrite the tables that <see cref="TableWriter"/> gives, as registrars have them. None changes the problem.
/// </summary>
internal static class Shapes
{
    public static Dictionary<string, Func<Given, Random, Given>> All { get; } = new()
    {
        ["several files"] = (given, random) =>
            Parts(given, random).Aggregate(given.Without("enrolments.csv"), (all, part) => all.With(part)),
        ["several sheets"] = (given, random) => given.Without("enrolments.csv").With(
            Books.Of(
                Given.These(Parts(given, random).Select(part => part with { Name = part.Name[11..] })), name: "enrolments.xlsx")),
        ["zip"] = (given, _) => Given.These([Books.Zip(given.Files)]),
        ["xls"] = (given, _) => Given.These([Books.Xls(given)]),
        ["ods"] = (given, _) => Given.These([Books.Ods(given)]),
        ["courses across"] = (given, _) =>
            PerStudent(given, (most, _) => Enumerable.Range(1, most).Select(n => $"Course {n}"), (own, _) => own),
        ["courses in a cell"] = (given, random) =>
            PerStudent(
                given, (_, _) => ["Courses"], (own, _) => [string.Join(random.GetItems(["; ", ", ", "|", " "], 1)[0], own)]),
        ["ticks"] = (given, _) =>
            PerStudent(given, (_, all) => all, (own, all) => all.Select(exam => own.Contains(exam) ? "x" : "")),
        ["subject and number"] = (given, _) => Rewrite(
            given, "enrolments.csv", _ => ["Student ID", "Subject", "Catalog Nbr", "name"], row =>
                [[row[0], row[1][..^3], row[1][^3..], row[2]]]),
        ["first and last name"] = (given, _) => Rewrite(
            given, "enrolments.csv", _ => ["student", "exam", "Surname", "Given name"], row =>
                [[row[0], row[1], .. Enumerable.Reverse(row[2].Split(' '))]]),
        ["building and room"] = (given, _) => Rewrite(
            given, "rooms.csv", header => ["Building", .. header], row => [[.. row[0].Split(' '), .. row[1..]]]),
        ["statuses"] = (given, random) => Rewrite(given, "enrolments.csv", header => [.. header, "Status"], row =>
            [[.. row, "Enrolled"], [$"W{random.Next(99)}", row[1], "", random.GetItems(["Withdrawn", "abgemeldet"], 1)[0]]]),
        ["sections"] = (given, random) =>
            Rewrite(given, "exams.csv", header => [.. header, "Section"], row => Sections(row, random)),
        ["time ranges"] = (given, _) => Rewrite(given, "slots.csv", header => ["slot", "date", "Time", .. header[4..]], row =>
            [[row[0], row[1], Range(row[2], row[3]), .. row[4..]]], when: row => row[2] != "" && row[3] != ""),
        ["another language"] = (given, random) =>
            InLanguage(given, CultureInfo.GetCultureInfo(random.GetItems(["ms", "de", "fr", "es"], 1)[0])),
        ["multiples"] = (given, _) => given.Files.Any(file => file.Name == "accommodations.csv")
            ? Rewrite(
                given,
                "accommodations.csv",
                header => ["student", "Extra time", .. header[2..]],
                row => [[row[0], Multiple(row[1]), .. row[2..]]])
            : given,
    };

    private static string[][] Rows(Given given, string name) => Csv.Read(given.Files.Single(file => file.Name == name));

    private static Given Rewrite(
        Given given,
        string name,
        Func<string[], string[]> header,
        Func<string[], string[][]> rows,
        Func<string[], bool> when = null)
    {
        var table = Rows(given, name);
        return table[1..].All(when ?? (_ => true))
            ? given.With(Csv.Write(name, table[1..].SelectMany(rows).Prepend(header(table[0]))))
            : given;
    }

    private static IEnumerable<InputFile> Parts(Given given, Random random)
    {
        var table = Rows(given, "enrolments.csv");
        return table[1..].GroupBy(_ => random.GetItems(["arts", "law", "science"], 1)[0])
            .Select(part => Csv.Write($"enrolments-{part.Key}.csv", part.Prepend(table[0])));
    }

    private static Given PerStudent(
        Given given, Func<int, string[], IEnumerable<string>> headings, Func<string[], string[], IEnumerable<string>> cells)
    {
        var students = Rows(given, "enrolments.csv")[1..].GroupBy(row => (Id: row[0], Name: row[2]), row => row[1]).ToArray();
        string[] exams = [.. students.SelectMany(own => own).Distinct()];
        return given.With(Csv.Write("enrolments.csv", students
            .Select(string[] (own) => [own.Key.Id, own.Key.Name, .. cells([.. own], exams)])
            .Prepend(["Student ID", "Name", .. headings(students.Max(own => own.Count()), exams)])));
    }

    /// <summary>The last two cells are the headcount and the outside candidates, which two sections share out.</summary>
    private static string[][] Sections(string[] row, Random random)
    {
        var totals = Array.ConvertAll(row[^2..], cell => cell == "" ? (int?)null : int.Parse(cell, CultureInfo.InvariantCulture));
        var first = Array.ConvertAll(totals, total => total is null ? null : (int?)random.Next(total.Value + 1));
        return
        [
            [.. row[..^2], $"{first[0]}", $"{first[1]}", "A"],
            [.. row[..^2], $"{totals[0] - first[0]}", $"{totals[1] - first[1]}", "B"],
        ];
    }

    private static string Range(string start, string minutes)
    {
        var from = TimeOnly.Parse(start, CultureInfo.InvariantCulture);
        return FormattableString.Invariant(
            $"{from:h:mm tt} - {from.AddMinutes(int.Parse(minutes, CultureInfo.InvariantCulture)):h:mm tt}");
    }

    private static string Multiple(string percent) =>
        percent == "" ? "" : FormattableString.Invariant($"{1 + (decimal.Parse(percent, CultureInfo.InvariantCulture) / 100)}x");

    private static Given InLanguage(Given given, CultureInfo culture) => Rewrite(given, "slots.csv", header => header, row =>
        [[row[0], row[1] == "" ? "" : DateOnly.Parse(row[1], CultureInfo.InvariantCulture).ToString("D", culture), .. row[2..]]]);
}
