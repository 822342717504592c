using ExamPlatform.Samples;

namespace ExamPlatform.Formats.Tests;

public sealed class ShapePropertyTests
{
    private const int Problems = 20;

    public static TheoryData<string> Names => [.. Shapes.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_random_problem_comes_back_from_each_shape_and_from_the_settings_suggested_for_it(string shape)
    {
        var rewritten = 0;
        for (var seed = 0; seed < Problems; seed++)
        {
            var (problem, students) = Make(seed);
            var plain = Given.These(TableWriter.Write(problem, students));

            var given = Shapes.All[shape](plain, new Random(seed));

            rewritten += ReferenceEquals(given, plain) ? 0 : 1;
            foreach (var read in new[] { given, given.WithSuggestions() })
            {
                Assert.Equal(Given.Json(problem), Given.Json(read.Problem()));
                Assert.Equal(students, read.Read().Students);
            }
        }

        Assert.InRange(rewritten, Problems / 4, Problems);
    }

    /// <summary>
    /// Its exams share numbers across subjects and its rooms across buildings, so that neither is a code alone.
    /// </summary>
    internal static (Problem Problem, StudentIdentity[] Students) Make(int seed)
    {
        var problem = RandomProblems.Make(seed);
        problem = problem with
        {
            Exams =
                [.. problem.Exams.Select((exam, at) => exam with { Code = $"{(at % 2 == 0 ? "MATH" : "LAW")}{101 + (at / 2)}" })],
            Rooms =
                [.. problem.Rooms.Select((room, at) => room with { Code = $"{(at % 2 == 0 ? "Arts" : "Law")} {1 + (at / 2)}" })],
            Students = [.. problem.Students.Select((student, key) => student with { Key = key })],
        };
        return (problem, [.. problem.Students.Select(
            student => new StudentIdentity($"S{student.Key:000}", $"Ann{student.Key} Lee"))]);
    }
}
