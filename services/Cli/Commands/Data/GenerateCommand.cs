using ExamPlatform.Formats;
using ExamPlatform.Samples;

namespace ExamPlatform.Cli;

internal static class GenerateCommand
{
    private static readonly Argument<string> Folder = Parsers.Positional("DIR", "Where to write the tables.");

    private static readonly Option<ulong?> Seed =
        Parsers.Number("--seed", "K", "The same seed gives the same university. 1 by default.", 0UL, ulong.MaxValue);

    private static readonly Option<int?> Staff =
        Parsers.Number("--staff", "N", "How many invigilators. By default 300 for each set of rooms.", 0, Limits.Staff);

    private static readonly Option<double?> Accommodated =
        Parsers.Number("--accommodated", "PERCENT", "The share of students with accommodations. 2 by default.", 0.0, 100);

    private static readonly Option<bool> NoLaw = new("--no-law") { Description = "Leave out the faculty with its own calendar." };

    public static Option<double?> Scale { get; } = Parsers.Number(
        "--scale",
        "X",
        "Times the size of UKM, which has 818 exams and 14,047 students. 1 by default.",
        SampleOptions.LeastScale,
        SampleOptions.GreatestScale);

    public static Verb Verb { get; } = new("generate", "Write the tables of a made-up university.", Run)
    {
        Takes = [Folder, Scale, Seed, Staff, Accommodated, NoLaw, Flags.Json],
        Examples = ["exams generate sample", "exams generate large --scale 10 --seed 7"],
    };

    public static InputFile[] Tables(SampleOptions options)
    {
        var sample = Generator.Generate(options);
        return TableWriter.Write(sample.Problem, sample.Students);
    }

    private static Exit Run(Call call)
    {
        var defaults = new SampleOptions();
        var paths = Files.WriteNew(call.Get(Folder), Tables(defaults with
        {
            Seed = call.Get(Seed) ?? defaults.Seed,
            Scale = call.Get(Scale) ?? defaults.Scale,
            Staff = call.Get(Staff),
            AccommodatedPercent = call.Get(Accommodated) ?? defaults.AccommodatedPercent,
            WithLaw = !call.Get(NoLaw),
        }));
        return call.Answer(paths, $"The data is generated. 'exams solve {call.Get(Folder)}' makes its timetable.");
    }
}
