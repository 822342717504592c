namespace ExamPlatform.Cli;

/// <summary>Upstream enrolment events that could not be applied.</summary>
internal static class ParkedCommands
{
    private static readonly Option<string> Name = Parsers.Text("--name", "NAME", "Only the events for this timetable.");
    private static readonly Argument<int[]> ToReplay = new("NUMBER") { Description = "Which events, as listed. All by default." };
    private static readonly Argument<int[]> ToDiscard =
        new("NUMBER") { Description = "Which events, as listed.", Arity = ArgumentArity.OneOrMore };

    private static readonly Verb Replay = new(
        "replay", "Try parked events again. Those that still fail stay parked.", ReplayAsync)
    {
        Takes = [ToReplay, Name, .. Flags.Client],
        Examples = ["exams parked replay --name autumn", "exams parked replay 12 13"],
    };

    private static readonly Verb Discard = new("discard", "Delete parked events for good.", DiscardAsync)
    {
        Takes = [ToDiscard, .. Flags.Client],
        Examples = ["exams parked discard 12"],
    };

    public static Verb List { get; } = new(
        "parked", "List, replay or discard enrolment events that could not be applied.", ListAsync)
    {
        Takes = [Replay, Discard, Name, .. Flags.Client],
        Examples = ["exams parked", "exams parked --json", "exams parked replay"],
    };

    private static async Task<Exit> ListAsync(Call call, PlatformClient client)
    {
        var parked = await client.AllParkedEventsAsync(
            new() { Timetable = call.Get(Name) ?? "", PageSize = 1000 }, call.Interrupted).ToListAsync();
        return call.Answer(parked, () =>
        {
            TableText.Print(["Number>", "Parked", "Timetable", "Event", "Why"], parked.Select(one =>
                new[] { Names.Id(one.Name), Display.Time(one.ParkTime), one.Timetable, one.EventId, one.Reason }));
            Terminal.Note(parked.Count == 0 ? "No event is parked." : "--json shows each message as it arrived.");
        });
    }

    private static async Task<Exit> ReplayAsync(Call call, PlatformClient client)
    {
        var receipt = await client.Enrolments.ReplayParkedEventsAsync(
            new() { Names = { call.Get(ToReplay).Select(NameOf) }, Timetable = call.Get(Name) ?? "" });
        return call.Answer(receipt, () =>
        {
            Terminal.Line(
                $"{Display.Count(receipt.Accepted, "event")} accepted, {receipt.Repeated} seen before, "
                + $"{receipt.Parked} still parked.");
            if (receipt.Accepted > 0)
            {
                Terminal.Note("They are applied after the quiet period, while the platform is running.");
            }
        });
    }

    private static async Task<Exit> DiscardAsync(Call call, PlatformClient client)
    {
        var numbers = call.Get(ToDiscard).Distinct().ToArray();
        foreach (var number in numbers)
        {
            await client.Enrolments.DeleteParkedEventAsync(new() { Name = NameOf(number) }, call.Options);
        }

        return call.Answer(
            () => new JsonObject { ["discarded"] = numbers.Length },
            () => Terminal.Line($"{Display.Count(numbers.Length, "event")} discarded."));
    }

    private static string NameOf(int number) => $"parkedEvents/{number}";
}
