using ExamPlatform.Samples;

namespace ExamPlatform.Formats.Tests;

public sealed class WritingTests
{
    [Fact]
    public void Any_problem_comes_back_from_its_tables()
    {
        foreach (var problem in Enumerable.Range(0, 120).Select(RandomProblems.Make))
        {
            var students = Enumerable.Range(0, problem.Students[^1].Key + 1).Select(key => new StudentIdentity($"S{key:000}"));
            var rekeyed = problem with { Students = [.. problem.Students.Select((student, key) => student with { Key = key })] };

            Assert.Equal(Given.Json(rekeyed), Given.Json(Given.These(TableWriter.Write(problem, [.. students])).Problem()));
        }
    }

    [Fact]
    public void A_generated_university_comes_back_with_its_students()
    {
        var sample = Generator.Generate(new SampleOptions { Scale = 0.1 });

        var result = Given.These(TableWriter.Write(sample.Problem, sample.Students)).Read();

        Assert.Equal(Given.Json(sample.Problem), Given.Json(result.Problem));
        Assert.Equal(sample.Students, result.Students);
    }

    [Theory]
    [InlineData("=1+1"), InlineData("-5"), InlineData("# one"), InlineData("'quoted"), InlineData("A, \"B\""), InlineData("数学*")]
    public void Odd_text_comes_back_and_is_no_formula(string text)
    {
        var problem = Given.Tables.Problem() with { Rules = [new DifferentSlots([0, 1])] };
        problem.Exams[0] = new Exam(text) { Title = text, CrossListings = [new CrossListing("@other", text)] };

        var written = Given.These(TableWriter.Write(problem, Given.Tables.Read().Students));

        Assert.Equal(Given.Json(problem), Given.Json(written.Problem()));
        Assert.All(written.Files, file => Assert.DoesNotMatch("(?m)(^|,)\"?[=+@-]", written.Text(file.Name)));
    }

    [Fact]
    public void The_template_reads_as_it_stands_and_with_every_example_switched_on()
    {
        var template = Given.These(Template.Files());
        var everything = Given.These(template.Files.Select(file =>
            Given.File(file.Name, string.Join('\n', template.Text(file.Name).Split('\n').Select(SwitchOn)))));

        Assert.Empty(template.Read().Report.Findings);
        Assert.Empty(everything.Read().Report.Findings);
        Assert.Equal(RuleKinds.All.Length, everything.Rows("rules.csv").Accepted);
        Assert.Equal(Given.Json(template.Problem()), Given.Json(template.With("settings.csv", everything.Text("settings.csv"))
            .Edit("settings.csv", "gap-weight", "# gap-weight").Problem()));

        static string SwitchOn(string line) => line.Contains(',') ? line.TrimStart('#', ' ') : line;
    }

    [Fact]
    public void The_tiny_example_is_one_problem_in_two_forms()
    {
        var (tables, ukm) = (Example("tiny"), Example("tiny-ukm/tiny.stu"));

        Assert.Equal(Given.Json(Outline(ukm)), Given.Json(Outline(tables)));

        static Problem Example(string path) =>
            Given.These(InputFiles.Gather(Path.Combine(AppContext.BaseDirectory, "examples", path))).Problem();

        static Problem Outline(Problem problem) => problem with
        {
            Exams = [.. problem.Exams.Select(exam => new Exam(exam.Code))],
            Slots = [.. problem.Slots.Select(slot => new Slot(slot.Code, slot.Day, slot.Index))],
            Settings = new Settings(),
        };
    }

    [Fact]
    public void The_manual_names_every_table_column_setting_and_rule()
    {
        var manual = string.Concat(Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "docs")).Select(File.ReadAllText));

        var names = TableKinds.All.SelectMany(table => table.Columns.Select(column => column.Name).Append(table.Name))
            .Concat(KnownSettings.All.Select(setting => setting.Name))
            .Concat(RuleKinds.All.Select(rule => rule.Name));
        Assert.All(names, name => Assert.Contains($"`{name}`", manual));
    }

    [Fact]
    public void A_missing_path_is_named() =>
        Assert.Contains("nowhere.stu", Assert.ThrowsAny<IOException>(() => InputFiles.Gather("nowhere.stu")).Message);
}
