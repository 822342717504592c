using ExamPlatform.Formats;
using ExamPlatform.Samples;
using ExamPlatform.Timetables;
using Google.Protobuf;

namespace ExamPlatform.Platform.Tests;

public class StorageTests
{
    [Fact]
    public async Task At_UKMs_size_every_rule_holds_and_a_one_exam_revision_takes_a_few_kilobytes()
    {
        var office = Office.New();
        var sample = Generator.Generate(new SampleOptions());
        var files = TableWriter.Write(sample.Problem, sample.Students)
            .Select(file => new V1.File { Filename = file.Name, Content = ByteString.CopyFrom(file.Content) });
        await office.Client.ImportAsync(new() { Parent = office.Name, Files = { files }, Generated = true });
        var solve = await office.SolveAsync(new() { Moves = 200_000 });
        Assert.Empty(solve.Score.Broken);
        var exam = (await office.Client.Timetables.GetProblemAsync(new() { Parent = office.Name })).Exams
            .Where(one => one is { Calendar: "", Headcount: >= 20 }).MinBy(one => one.Headcount).Code;
        var ranked = await office.Client.Explanations.RankSlotsAsync(new() { Revision = office.Revision(), Exam = exam });
        var open = ranked.Alternatives.First(slot => !slot.Current && slot.Blockers.Count == 0);
        var before = await StoredBytesAsync(office);

        var moved = await office.MoveAsync(exam, open.Slot);

        Assert.Equal((1, open.Delta), (moved.ChangeCount, moved.Delta.Total));
        Assert.InRange(await StoredBytesAsync(office) - before, 1, 4096);
        Assert.True(await office.StateAsync() is { Generated: true, ExamCount: 818, StudentCount: 14_047 });
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task Every_revision_of_a_long_history_is_read_back_as_it_was_made()
    {
        var office = await Office.PlannedAsync();
        var slots = Enumerable.Range(0, 20).Select(step => $"{(step % 9) + 1}").ToList();
        foreach (var slot in slots)
        {
            await office.MoveAsync("ART", slot);
        }

        foreach (var (step, slot) in slots.Index().Reverse())
        {
            Assert.Equal(slot, (await office.GetAsync($"{step + 2}")).Of("ART").Slot);
        }

        await office.AssertVerifiesAsync();
    }

    [Fact]
    public void No_revision_is_more_than_a_hundred_patches_from_a_checkpoint()
    {
        var layout = new CodedTimetable(new Codes(["A"], ["1"], []), new Domain.Timetable([new Domain.Placement(0, [])]));

        Assert.Null(Patches.Store(layout, layout, new Checkpoint(1, Patches: 99, 0)).Codes);
        Assert.NotNull(Patches.Store(layout, layout, new Checkpoint(1, Patches: 100, 0)).Codes);
    }

    [Fact]
    public void Patches_and_checkpoints_replay_to_the_timetable_that_was_stored()
    {
        var random = new Random(1);
        var codes = new Codes([.. Enumerable.Range(0, 30).Select(exam => $"E{exam}")], [], []);
        var layout = new CodedTimetable(
            codes, new Domain.Timetable(new Domain.Placement[30]) { Seats = [.. codes.Exams.Select(_ => Seats())] });
        var state = new TimetableState("patches");
        List<StoredTimetable> stored = [];
        for (var (step, parent) = (0, CodedTimetable.None); step < 200; step++)
        {
            stored.Add(Patches.Store(layout, parent, state.Checkpoint));
            state = state.After(new ChangesRecorded([], [], [], stored[^1]));
            var replayed = Patches.Replay(CodedTimetable.None, stored.Skip((int)state.Checkpoint.Position - 1)).Plan;
            Assert.Equal(layout.Plan.Placements, replayed.Placements);
            Assert.Equal(layout.Plan.Seats, replayed.Seats);
            Assert.Equal(layout.Plan.Duties, replayed.Duties);

            var (placed, seated) = (random.Next(30), random.Next(30));
            var placement =
                new Domain.Placement(random.Next(9), [new(random.Next(3), random.Next(900), Coin())]) { Pinned = Coin() };
            (parent, layout) = (layout, new CodedTimetable(codes, layout.Plan.With(placed, Coin() ? placement : null) with
            {
                Seats = [.. layout.Plan.Seats.Select((seats, exam) => exam == seated ? Seats() : seats)],
                Duties = [.. Enumerable.Range(0, 6).Where(_ => Coin()).Select(Duty)],
            }));
        }

        Assert.InRange(stored.Count(step => step.Codes is not null), 2, 50);

        bool Coin() => random.Next(2) == 0;

        Domain.Duty Duty(int slot) => new(slot, 0, random.Next(2), Coin());

        Domain.Seat Seat(int key) => new(key * 1000, random.Next(3), random.Next(1, 900));

        Domain.Seat[] Seats() => [.. Enumerable.Range(-1, random.Next(5)).Select(Seat)];
    }

    private static async Task<long> StoredBytesAsync(Office office) => (long)await SharedPlatform.Running.SqlAsync(
        """
        select sum(length(data::text)) from (
            select data from timetables.mt_events where stream_id = $1
            union all select data from timetables.mt_doc_revision where data ->> 'timetable' = $1) stored
        """,
        office.Id);
}
