namespace ExamPlatform.Exports;

/// <summary>The layout that the master timetable and the departments' have in common.</summary>
internal static class ExamListing
{
    public static readonly string[] Columns =
        ["exam", "cross_listed", "title", "department", "slot", "date", "start", "end", "room", "seats", "pinned"];

    /// <summary>A row for each exam and room. An unplaced exam has one row, with no slot.</summary>
    public static IEnumerable<object?[]> Rows(IEnumerable<PublicSitting> sittings) =>
        from sitting in sittings
        from share in sitting.Rooms.DefaultIfEmpty((Room: "", Seats: sitting.Candidates))
        let exam = sitting.Exam
        let time = sitting.When
        select new object?[]
        {
            exam.Code, exam.OtherCodes(), exam.Title, exam.Department, time?.Slot, time?.Date, time?.Start, time?.End,
            share.Room, share.Seats, sitting.Pinned ? "yes" : "", time?.EndDate,
        };

    public static PdfSheet Sheet(string title, PublicSitting[] sittings) => new(
        title,
        Summary(sittings),
        [
            new("Time", 14), new("Exam", 15, ColumnStyle.Strong), new("Title", 38), new("Rooms", 22),
            new("Candidates", 13, ColumnStyle.Number),
        ],
        sittings.GroupBy(sitting => sitting.When?.Day ?? ExportText.Unplaced)
            .Select(day => new SheetGroup(day.Key, day.Select(Line))));

    public static IEnumerable<IcsEvent> Events(IEnumerable<PublicSitting> sittings) =>
        from sitting in sittings
        where sitting.When is not null
        select new IcsEvent(
            sitting.Exam.Code, sitting.When!, sitting.Exam.CodesAndTitle(), sitting.RoomList,
            ExportText.Count(sitting.Candidates, "candidate"));

    private static string[] Line(PublicSitting sitting)
    {
        var exam = sitting.Exam;
        var titles = exam.CrossListings.Select(listing => listing.Title).Prepend(exam.Title).Distinct();
        return
        [
            sitting.When?.Hours ?? "", string.Join('\n', exam.AllCodes()), ExportText.Join("\n", titles), sitting.RoomList,
            ExportText.Number(sitting.Candidates),
        ];
    }

    private static string Summary(PublicSitting[] sittings)
    {
        var days = sittings.Where(sitting => sitting.When?.From is not null).Select(sitting => sitting.When!.Day).ToArray();
        var unplaced = sittings.Count(sitting => sitting.When is null);
        return ExportText.Join(
            ExportText.Dot,
            days.Length == 0 ? null : ExportText.Join(" to ", new[] { days[0], days[^1] }.Distinct()),
            ExportText.Count(sittings.Length, "exam"),
            unplaced == 0 ? null : $"{unplaced} not yet scheduled");
    }
}
