namespace ExamPlatform.Scoring;

internal sealed class InvigilatorUnavailable() : Check("invigilator-unavailable")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from duty in layout.Duties
        let session = layout.Version >= ScoringVersion.Second ? layout.SessionAt(duty.Slot, duty.Room) : null
        where !layout.Index.IsAvailable(duty.Invigilator, duty.Slot, session is null ? 0 : layout.Minutes(session))
        let person = layout.Problem.Staff[duty.Invigilator].Code
        let when = layout.Index.IsAvailable(duty.Invigilator, duty.Slot, minutes: 0) ? "until its end" : "then"
        select new FoundBreach([], $"{person} is on duty in slot {layout.SlotCode(duty.Slot)}, but is not available {when}");
}

/// <summary>A duty lasts until the room's last candidate is done. A breach is two of one person's duties that overlap.</summary>
internal sealed class InvigilatorInTwoPlaces() : Check("invigilator-in-two-places")
{
    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var lengths = layout.Sessions().ToDictionary(session => session, layout.Minutes);
        foreach (var person in layout.Duties.GroupBy(duty => duty.Invigilator))
        {
            var duties = person
                .Select(duty => (duty.Room, Slot: layout.Problem.Slots[duty.Slot], Minutes: Minutes(duty)))
                .ToArray();
            for (var first = 0; first < duties.Length; first++)
            {
                for (var second = first + 1; second < duties.Length; second++)
                {
                    var (one, other) = (duties[first], duties[second]);
                    if (SlotTiming.Overlap(one.Slot, one.Minutes, other.Slot, other.Minutes))
                    {
                        var places = $"{Place(one.Room, one.Slot)} and {Place(other.Room, other.Slot)}";
                        yield return new([], $"{layout.Problem.Staff[person.Key].Code} is on duty at once in {places}");
                    }
                }
            }
        }

        int Minutes(Duty duty) => layout.SessionAt(duty.Slot, duty.Room) is { } session ? lengths[session] : 0;

        string Place(int room, Slot slot) => $"{layout.RoomCode(room)} (slot {slot.Code})";
    }
}

/// <summary>A breach is each duty beyond a person's limit for the day.</summary>
internal sealed class DailyDutyLimit() : Check("duties-per-day")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from day in layout.Duties.CountBy(duty => (duty.Invigilator, layout.Problem.Slots[duty.Slot].Day))
        let person = layout.Problem.Staff[day.Key.Invigilator]
        let limit = person.DutiesPerDay ?? layout.Problem.Settings.Invigilation.DutiesPerDay
        where day.Value > limit
        select new FoundBreach(
            [], $"{person.Code} is on duty {Phrases.Count(day.Value, "time")} on day {day.Key.Day}, over {limit}")
        {
            Count = day.Value - limit,
        };
}
