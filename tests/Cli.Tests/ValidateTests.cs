using System.IO.Compression;

namespace ExamPlatform.Cli.Tests;

public sealed class ValidateTests : DeskTest
{
    [Fact]
    public async Task The_lines_that_it_prints_make_a_lone_export_solvable()
    {
        Desk.Write("mine/extract.csv", "PIDM,OFFERING\nA1001,MA101\nA1001,PH101\nA1002,MA101\n");

        var printed = (await ExamsAsync("validate mine", exit: 2)).Output;

        Assert.DoesNotContain("A1001", printed);
        Desk.Write("mine/settings.csv", printed[printed.IndexOf("setting,value", StringComparison.Ordinal)..]
            .Replace("first-day,", "first-day,2027-01-11").Replace("last-day,", "last-day,2027-01-12"));
        Assert.Matches(@"OFFERING +exam +MA101 \| PH101", (await ExamsAsync("validate mine")).Output);
        Assert.True((bool)(await ExamsAsync("solve mine --no-history --moves 1000 --json")).Json["feasible"]);
    }

    [Fact]
    public async Task What_is_impossible_is_a_warning_before_any_solve()
    {
        Problems.WriteImpossible(Desk);

        Assert.Contains(
            "warning: Proved impossible. One student sits A, B and C", (await ExamsAsync("validate impossible")).Output);
    }

    [Theory]
    [InlineData(400, "once it is unpacked, which is the limit"), InlineData(200, "There is not enough memory")]
    public async Task Under_a_memory_cap_a_zip_is_refused_by_its_limit_or_for_want_of_memory(int megabytes, string message)
    {
        // Noise keeps the archive from being refused for packing too well.
        var block = new byte[1 << 20];
        new Random(1).NextBytes(block.AsSpan(0, 16 << 10));
        using (var zip = ZipFile.Open(Desk.PathOf("large.zip"), ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("enrolments.csv", CompressionLevel.Fastest).Open())
        {
            Enumerable.Range(0, megabytes).ToList().ForEach(_ => entry.Write(block));
        }

        Desk.Variables["DOTNET_GCHeapHardLimit"] = $"{128 << 20:X}";

        Assert.Contains(message, (await ExamsAsync("validate large.zip", exit: 2)).Output);
    }
}
