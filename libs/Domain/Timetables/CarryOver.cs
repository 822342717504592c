namespace ExamPlatform.Domain;

/// <summary>Reads a timetable under changed data, by codes, moving nothing.</summary>
internal static class CarryOver
{
    /// <summary>
    /// An exam whose slot has gone is unplaced, and a room that has gone is dropped. Shares, seats and duties otherwise stay
    /// as they were, though the enrolments may no longer match them.
    /// </summary>
    public static Timetable Into(Problem target, Problem source, Timetable timetable)
    {
        var index = ProblemIndex.Of(target);
        var slots = Array.ConvertAll(source.Slots, slot => index.FindSlot(slot.Code) ?? -1);
        var rooms = Array.ConvertAll(source.Rooms, room => index.FindRoom(room.Code) ?? -1);
        var staff = Array.ConvertAll(source.Staff, person => index.FindInvigilator(person.Code) ?? -1);
        var placements = new Placement?[target.Exams.Length];
        var seats = timetable.Seats.Length == 0 ? [] : Array.ConvertAll(target.Exams, _ => Array.Empty<Seat>());
        foreach (var (was, placement) in timetable.Placements.Index())
        {
            if (placement is null || slots[placement.Slot] < 0
                || index.FindExam(source.Exams[was].Code) is not { } exam || placements[exam] is not null)
            {
                continue;
            }

            var shares = placement.Rooms.Select(share => share with { Room = rooms[share.Room] });
            placements[exam] = placement with { Slot = slots[placement.Slot], Rooms = [.. shares.Where(s => s.Room >= 0)] };
            if (seats.Length > 0)
            {
                seats[exam] = [.. timetable.Seats[was].Select(s => s with { Room = rooms[s.Room] }).Where(s => s.Room >= 0)];
            }
        }

        var duties = timetable.Duties
            .Select(duty => new Duty(slots[duty.Slot], rooms[duty.Room], staff[duty.Invigilator], duty.Chief))
            .Where(duty => duty is { Slot: >= 0, Room: >= 0, Invigilator: >= 0 })
            .OrderBy(duty => (duty.Slot, duty.Room, duty.Invigilator));
        return new Timetable(placements) { Seats = seats, Duties = [.. duties] };
    }
}
