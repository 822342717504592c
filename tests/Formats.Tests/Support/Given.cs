using System.Text;
using System.Text.Json;

namespace ExamPlatform.Formats.Tests;

/// <summary>An input that a test changes a file at a time.</summary>
internal sealed record Given(InputFile[] Files, ReadOptions Options)
{
    /// <summary>Thursday 14 to Monday 18 January 2027. Friday has no middle slot.</summary>
    public const string Slots = """
        slot,date,start,minutes
        1,2027-01-14,09:00,120
        2,2027-01-14,13:00,120
        3,2027-01-14,17:00,120
        4,2027-01-15,09:00,120
        5,2027-01-15,17:00,120
        6,2027-01-18,09:00,120
        """;

    public const string Exam = """
        [Exams:3]
        120, 10, 2, 3
        90, 2, 40
        0
        [Periods:3]
        15:04:2005, 09:30:00, 210, 0
        15:04:2005, 14:00:00, 120, 5
        18:04:2005, 09:30:00, 210, 0
        [Rooms:2]
        260, 0
        100, 10
        [PeriodHardConstraints]
        1, AFTER, 0
        0, EXCLUSION, 2
        1, EXAM_COINCIDENCE, 2
        2, EXAM_COINCIDENCE, 2
        [RoomHardConstraints]
        2, ROOM_EXCLUSIVE
        [InstitutionalWeightings]
        TWOINAROW, 7
        TWOINADAY, 5
        PERIODSPREAD, 3
        NONMIXEDDURATIONS,10
        FRONTLOAD,1,30,6
        """;

    public static Given Nothing { get; } = new([], new ReadOptions());

    public static Given Tables { get; } = Nothing
        .With("enrolments.csv", "student,exam\n007,MA1\n007,MA2\n7,PH1\nA12,11310\nA12,MA1")
        .With(
            "exams.csv",
            "exam,title,minutes,department\nMA1,Algèbre,90,Maths\nMA2,Sets,120,Maths\nPH1,Optics,60,Physics\n11310,Art,60,Art")
        .With("slots.csv", Slots)
        .With("rooms.csv", "room,capacity,group\nMain Hall,1200,\nE1,40,East\nE2,30,East");

    /// <summary>Slots and rooms, for a test that gives its own enrolments.</summary>
    public static Given Campus { get; } = Tables.Without("enrolments.csv").Without("exams.csv");

    public static Given Sciences { get; } = Campus
        .With("enrolments.csv", "student,exam\nS1,ALG\nS1,BIO\nS1,CHE\nS2,ALG\nS2,BIO\nS3,CHE")
        .With("exams.csv", "exam\nALG\nBIO\nCHE");

    public static Given Ukm { get; } = Nothing
        .With("x.stu", "0010 0002\n\n0002 0003 0002\n0010\n")
        .With("x.slt", "1 1\n1 2\n5 15\n5 13\n")
        .With("x.rom", "Dewan Besar 850 1\nLobiA 70 3\n")
        .With("x.isl", "0003\n")
        .With("x.lec", "0002 K01\n0002 K02\n");

    public static Given Toronto { get; } =
        Nothing.With("x.stu", "0001 0002\n\n0002 0003\n").With("x.crs", "0001 1\n0002 2\n0003 1\n0004 0\n").Set("periods", "4");

    public static Given Itc { get; } = Nothing.With("x.exam", Exam);

    public static Given These(IEnumerable<InputFile> files) => Nothing with { Files = [.. files] };

    public static Given Named(string format) => format switch
    {
        "ukm" => Ukm,
        "toronto" => Toronto,
        "itc" => Itc,
        _ => Tables,
    };

    public static InputFile File(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    /// <summary>For comparing what holds arrays. Where a rule was written is no part of what it says.</summary>
    public static string Json(Problem problem) =>
        JsonSerializer.Serialize(problem with { Rules = [.. problem.Rules.Select(rule => rule with { Source = "" })] });

    public static string Json(IEnumerable<Rule> rules) => Json(new Problem([], [], [], []) { Rules = [.. rules] });

    public Given With(string name, string text) => With(File(name, text));

    public Given With(InputFile file) => this with { Files = [.. Without(file.Name).Files, file] };

    public Given Without(string name) => this with { Files = [.. Files.Where(file => file.Name != name)] };

    public Given Edit(string name, string from, string to)
    {
        Assert.Contains(from, Text(name));
        return With(name, Text(name).Replace(from, to, StringComparison.Ordinal));
    }

    public Given Set(string setting, string value) =>
        new(Files, Options with { Settings = new Dictionary<string, string>(Options.Settings) { [setting] = value } });

    public string Text(string name) => Encoding.UTF8.GetString(Files.Single(file => file.Name == name).Content);

    public ReadResult Read()
    {
        var result = Inputs.Read(Files, Options);
        Assert.Equal(result.Problem is null, result.Report.HasErrors);
        Assert.All(
            result.Report.Rows, rows => Assert.Equal(rows.Read, rows.Accepted + rows.Repeated + rows.LeftOut + rows.Refused));
        return result;
    }

    public Problem Problem()
    {
        var result = Read();
        Assert.True(result.Problem is not null, string.Join('\n', result.Report.Findings.AsEnumerable()));
        return result.Problem;
    }

    public string[] Findings(Severity severity) =>
        [.. Read().Report.Findings.Where(finding => finding.Severity == severity).Select(finding => finding.ToString())];

    public string Error() => Assert.Single(Findings(Severity.Error));

    public string Warning() => Assert.Single(Findings(Severity.Warning));

    /// <summary>The one finding of this severity that says so.</summary>
    public string Says(Severity severity, string text) => Assert.Single(Findings(severity), finding => finding.Contains(text));

    public string[] ExamCodes() => [.. Problem().Exams.Select(exam => exam.Code)];

    /// <summary>Each student with their exams, as "S1: ALG BIO".</summary>
    public string[] Enrolled()
    {
        var (problem, students) = (Problem(), Read().Students);
        return Array.ConvertAll(problem.Students, student =>
            $"{students[student.Key].Id}: {string.Join(' ', student.Exams.Select(exam => problem.Exams[exam].Code).Order())}");
    }

    /// <summary>With the settings that the report suggests, as someone would paste them.</summary>
    public Given WithSuggestions() => Read().Report.SuggestedSettings.Where(line => line.Value.Length > 0)
        .Aggregate(this, (given, line) => given.Set(line.Name, line.Value));

    public RowCount Rows(string name) => Read().Report.Rows.Single(rows => rows.File == name);

    public void ReadsAs(Given clean)
    {
        Assert.Equal(Json(clean.Problem()), Json(Problem()));
        Assert.Equal(clean.Read().Students, Read().Students);
    }
}
