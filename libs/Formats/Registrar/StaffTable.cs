namespace ExamPlatform.Formats;

/// <summary>The staff, and when each of them is available.</summary>
internal static class StaffTable
{
    private const int MostLoad = 1_000;

    public static (Invigilator[] Staff, CodeBook Codes) Read(TableSet tables, SlotSelector slots)
    {
        var staff = new List<(Invigilator Person, SlotChoice Available)>();
        var table = tables.Open(TableKinds.Staff);
        var codes = new CodeBook("member of staff") { Incomplete = table is null && tables.Has(TableKinds.Staff) };
        table?.Read(row =>
        {
            var person = Read(row);
            var available = row["unavailable"].Blank
                ? slots.Nothing(barring: true)
                : slots.Select([row["unavailable"]], barring: true);
            if (codes.Positions.TryGetValue(person.Code, out var position))
            {
                var earlier = staff[position];
                return row.Refused
                    || (earlier.Available.SameAs(available) && earlier.Person with { Code = person.Code } == person)
                    ? Outcome.Repeated
                    : row["staff"].Refuse($"{Labels.Quote(person.Code)} is listed above with other details.");
            }

            row.Limit(staff.Count + 1, Limits.Staff, "members of staff");
            codes.Add(person.Code, staff.Count);
            staff.Add((person, available));
            return Outcome.Accepted;
        });
        if (tables.Open(TableKinds.Availability) is { } availability)
        {
            ReadAvailability(availability, staff, codes, slots);
        }

        return (
            [.. staff.Select(
                one => one.Person with { UnavailableSlots = one.Available.Closed(), Cutoffs = one.Available.Cutoffs() })],
            codes);
    }

    private static Invigilator Read(Row row) => new(row["staff"].Required().Code() ?? "")
    {
        Name = row["name"].Printed().FreeText(),
        Department = Clean.Code(row["department"].FreeText()),
        LoadPercent = Load(row["load"]) ?? 100,
        CanBeChief = row["chief"].YesOrNo() ?? true,
        DutiesPerDay = row["duties-per-day"].Whole(0, 100),
    };

    /// <summary>A half share is 50%, 50 or 0.5. A bare number below 5 is a fraction, since no load is under 5%.</summary>
    private static int? Load(Cell cell)
    {
        var number = (cell with { Text = cell.Text.TrimEnd('%', ' ') }).Number();
        var percent = number < 5 && !cell.Text.EndsWith('%') && !cell.HeadingSays("%", "percent") ? number * 100 : number;
        return percent switch
        {
            <= MostLoad => (int)Math.Round(percent.Value),
            _ when cell.Blank => null,
            _ => cell.Invalid<int>("a load such as 50% or 0.5"),
        };
    }

    /// <summary>Someone with a row that says yes is available only then. A row that says no always holds.</summary>
    private static void ReadAvailability(
        Table table, List<(Invigilator Person, SlotChoice Available)> staff, CodeBook codes, SlotSelector slots)
    {
        var said = new Dictionary<(int Person, bool Available), SlotChoice>();
        table.Read(row =>
        {
            var (person, available) = (codes.Find(row["staff"].Required()), row["available"].Required().YesOrNo());
            var when = slots.Select([row["when"], row["days"], row["times"]], barring: available != true);
            if (row.Refused || person is null or CodeBook.Absent || available is null
                || when.SameAs(slots.Nothing(!available.Value)))
            {
                return Outcome.LeftOut;
            }

            var known = said.GetValueOrDefault((person.Value, available.Value), slots.Nothing(!available.Value));
            var now = said[(person.Value, available.Value)] = available.Value ? known.Union(when) : known.Intersect(when);
            return now.SameAs(known) && now.Later.Length == known.Later.Length ? Outcome.Repeated : Outcome.Accepted;
        });

        foreach (var ((person, _), when) in said)
        {
            staff[person] = (staff[person].Person, staff[person].Available.Intersect(when));
        }
    }
}
