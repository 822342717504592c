using System.Runtime.CompilerServices;

namespace ExamPlatform.Scoring;

/// <summary>Everything that one problem's timetables are judged by.</summary>
internal sealed class Criteria
{
    private static readonly ConditionalWeakTable<Problem, Criteria> Known = [];

    private Criteria(Problem problem)
    {
        var hasRooms = problem.Rooms.Length > 0;
        OfficeRules = Array.ConvertAll(problem.Rules, rule => RuleTypes.Handler<Check>(rule, problem));
        Gaps = GapCosts.For(problem.Settings);
        Costs = [.. Gaps, .. Penalties(problem), .. OfficeRules.Where(IsWeighted).Select(check => new WeightedRule(check))];
        HardRules = [.. SlotRules(problem.Settings), .. hasRooms ? RoomRules(problem.Settings) : [],
            .. OfficeRules.Where(check => !IsWeighted(check))];
        ExamDayRules = [new SeatsMatchShares(), new SeatsUnique(), new AccommodationsHonoured(),
            .. problem.Staff.Length > 0 ? InvigilationRules() : []];
        Concessions = !hasRooms ? [] : [new Splits(), new NeedlessSplits(), new SplitsAcrossGroups(),
            new SplitsNotLargestFirst(), new RoomChanges(), new RoomsOpened(), new DutiesNeeded(), new LecturersAway(),
            new MinutesSpread(), new DutiesSpread()];
    }

    /// <summary>Each is also among <see cref="Costs"/> or <see cref="HardRules"/>.</summary>
    public Check[] OfficeRules { get; }

    /// <summary>The objective's own part of <see cref="Costs"/>.</summary>
    public GapCost[] Gaps { get; }

    public Measure[] Costs { get; }

    public Check[] HardRules { get; }

    /// <summary>Hard too, but judged only once seats are given out.</summary>
    public Check[] ExamDayRules { get; }

    public Measure[] Concessions { get; }

    public static Criteria Of(Problem problem) => Known.GetValue(problem, known => new Criteria(known));

    private static bool IsWeighted(Check check) => check.Rule?.Weight is not null;

    // ITC2007 results are compared part by part, so there every part is listed, used or not.
    private static IEnumerable<Measure> Penalties(Problem problem)
    {
        var itc2007 = problem.Settings.Objective == Objective.Itc2007;
        if (itc2007 || problem.Settings.MixedDurations != 0)
        {
            yield return new MixedDurations();
        }

        if (itc2007)
        {
            yield return new WeightedRule(new FrontLoadCheck(new FrontLoad(0, 0) { Weight = 0 }, problem));
        }

        if (itc2007 || problem.Rooms.Any(room => room.Penalty != 0))
        {
            yield return new RoomPenalty();
        }

        if (itc2007 || problem.Slots.Any(slot => slot.Penalty != 0))
        {
            yield return new SlotPenalty(itc2007 ? "period-penalty" : "slot-penalty");
        }
    }

    private static IEnumerable<Check> SlotRules(Settings settings)
    {
        yield return new Unplaced();
        yield return new Clash();
        yield return new SlotLength();
        yield return new SlotCalendar();
        if (settings.SeatLimit is { } limit)
        {
            yield return new SeatLimitCheck(limit);
        }

        if (settings.ThreeInARow != ThreeInARow.Allowed)
        {
            yield return settings.ThreeInARow == ThreeInARow.Barred ? new ThreeConsecutive() : new ThreeConsecutiveAsPrinted();
        }
    }

    private static Check[] RoomRules(Settings settings) =>
    [
        new EveryoneSeated(), new RoomCapacity(), new RoomOverlap(), new RoomCalendar(), new ReservedRoom(),
        .. settings.SplitExams ? Array.Empty<Check>() : [new NoSplitting()],
    ];

    private static Check[] InvigilationRules() =>
    [
        new InvigilatorShortage(), new ChiefInvigilator(), new DutyInUnusedRoom(), new InvigilatorUnavailable(),
        new InvigilatorInTwoPlaces(), new DailyDutyLimit(), new OwnExamPolicy(),
    ];
}
