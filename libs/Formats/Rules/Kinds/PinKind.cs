namespace ExamPlatform.Formats;

/// <summary>Short for allowed-slots with one slot, allowed-rooms, or both.</summary>
internal sealed class PinKind() : RuleKind("pin", "pinned, fixed")
{
    public override Rule[] Read(RuleRow row)
    {
        var exams = row.Exams();
        Rule[] rooms = row["rooms"].Blank ? [] : [new AllowedRooms(exams, row.Rooms()) { Pin = true }];
        if (rooms.Length > 0 && !row.HasWhen())
        {
            return rooms;
        }

        // Two calendars can each have a slot at the time named, but an exam can take only its own calendar's.
        var slots = row.Slots();
        if (slots.CountBy(slot => row.Problem.Slots[slot].Calendar).Any(calendar => calendar.Value > 1))
        {
            row["when"].Refuse($"A pin needs one slot, and this names {slots.Length}. Add the time, or use allowed-slots.");
        }

        return [new AllowedSlots(exams, slots) { Pin = true }, .. rooms];
    }
}
