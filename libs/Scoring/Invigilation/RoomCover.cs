namespace ExamPlatform.Scoring;

/// <summary>A breach is each invigilator too few. They are told slot by slot, and every slot is listed.</summary>
internal sealed class InvigilatorShortage() : Check("invigilator-shortage")
{
    public override int MostListed => int.MaxValue;

    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var duties = layout.Duties.ToLookup(duty => layout.SessionAt(duty.Slot, duty.Room), duty => duty.Invigilator);
        return
            from session in layout.Sessions()
            where session.Headcount > 0
            let needed = layout.Problem.Settings.Invigilation.NeededFor((int)session.Headcount)
            let lacking = needed - duties[session].Distinct().Count()
            where lacking > 0
            group (SessionContents: session, Lacking: lacking) by session.Slot into slot
            orderby slot.Key
            let count = slot.Sum(room => room.Lacking)
            let rooms = Phrases.List(slot.Select(room => layout.RoomCode(room.SessionContents.Room)))
            select new FoundBreach(
                [.. slot.SelectMany(room => room.SessionContents.Exams())],
                $"Slot {layout.SlotCode(slot.Key)} is short of {Phrases.Count(count, "invigilator")}, in {rooms}")
            {
                Count = count,
            };
    }
}

/// <summary>A staffed room has exactly one chief, who may be one. A room with nobody on duty is a shortage.</summary>
internal sealed class ChiefInvigilator() : Check("chief-invigilator")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from duties in layout.Duties.GroupBy(duty => layout.SessionAt(duty.Slot, duty.Room))
        where duties.Key is not null
        let fault = Fault([.. duties.Where(duty => duty.Chief).Select(duty => layout.Problem.Staff[duty.Invigilator])])
        where fault is not null
        let session = duties.Key!
        select new FoundBreach(
            session.Exams(), $"{layout.RoomCode(session.Room)} in slot {layout.SlotCode(session.Slot)} has {fault}");

    private static string? Fault(Invigilator[] chiefs) => chiefs switch
    {
        [] => "no chief invigilator",
        [{ CanBeChief: true }] => null,
        [var chief] => $"{chief.Code} as chief invigilator, who may not be one",
        _ => "more than one chief invigilator",
    };
}

internal sealed class DutyInUnusedRoom() : Check("duty-in-unused-room")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from duty in layout.Duties
        where layout.SessionAt(duty.Slot, duty.Room) is null
        let person = layout.Problem.Staff[duty.Invigilator].Code
        select new FoundBreach(
            [], $"{person} is on duty in {layout.RoomCode(duty.Room)}, unused in slot {layout.SlotCode(duty.Slot)}");
}

/// <summary>
/// Under "must", a breach is an exam without any of its available lecturers; under "must not", each one present.
/// </summary>
internal sealed class OwnExamPolicy() : Check("own-exam")
{
    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        var (policy, staff) = (layout.Problem.Settings.Invigilation.OwnExam, layout.Problem.Staff);
        if (policy == OwnExam.May)
        {
            yield break;
        }

        var duties = layout.Duties.ToLookup(duty => layout.SessionAt(duty.Slot, duty.Room), duty => duty.Invigilator);
        foreach (var exam in layout.Placed())
        {
            var slot = layout[exam]!.Slot;
            var lecturers = layout.Problem.Exams[exam].Lecturers.Select(layout.Index.FindInvigilator).OfType<int>().ToArray();
            var onDuty = layout.Shares(exam).SelectMany(share => duties[layout.SessionAt(slot, share.Room)]);
            var present = onDuty.Intersect(lecturers);
            if (policy == OwnExam.MustNot)
            {
                foreach (var lecturer in present)
                {
                    yield return new([exam], $"{staff[lecturer].Code} invigilates {layout.Code(exam)}, which is their own exam");
                }
            }
            else if (!present.Any() && AnyAvailable(layout, exam, slot))
            {
                yield return new([exam], $"{layout.Code(exam)} is invigilated by none of its lecturers");
            }
        }
    }

    private static bool AnyAvailable(Layout layout, int exam, int slot) => layout.Version >= ScoringVersion.Second
        ? layout.Index.LecturersAvailable(exam, slot) is not []
        : layout.Index.Lecturers(exam).Any(lecturer => layout.Index.IsAvailable(lecturer, slot, minutes: 0));
}
