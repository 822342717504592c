namespace ExamPlatform.Formats;

/// <summary>The staff, and when each of them is available.</summary>
internal static class StaffTable
{
    private const int MostLoad = 1_000;

    public static (Invigilator[] Staff, CodeBook Codes) Read(TableSet tables, SlotSelector slots)
    {
        var staff = new List<Invigilator>();
        var table = tables.Open(TableKinds.Staff);
        var codes = new CodeBook("member of staff") { Incomplete = table is null && tables.Has(TableKinds.Staff) };
        table?.Read(row =>
        {
            var person = Read(row, slots);
            if (codes.Positions.TryGetValue(person.Code, out var position))
            {
                var earlier = staff[position];
                return row.Refused || (earlier.UnavailableSlots.SequenceEqual(person.UnavailableSlots)
                    && earlier with { Code = person.Code, UnavailableSlots = person.UnavailableSlots } == person)
                    ? Outcome.Repeated
                    : row["staff"].Refuse($"{Labels.Quote(person.Code)} is listed above with other details.");
            }

            row.Limit(staff.Count + 1, Limits.Staff, "members of staff");
            codes.Add(person.Code, staff.Count);
            staff.Add(person);
            return Outcome.Accepted;
        });
        if (tables.Open(TableKinds.Availability) is { } availability)
        {
            ReadAvailability(availability, staff, codes, slots);
        }

        return ([.. staff], codes);
    }

    private static Invigilator Read(Row row, SlotSelector slots) => new(row["staff"].Required().Code() ?? "")
    {
        Name = row["name"].Printed().FreeText(),
        Department = Clean.Code(row["department"].FreeText()),
        LoadPercent = Load(row["load"]) ?? 100,
        CanBeChief = row["chief"].YesOrNo() ?? true,
        DutiesPerDay = row["duties-per-day"].Whole(0, 100),
        UnavailableSlots = row["unavailable"].Blank ? [] : slots.Select([row["unavailable"]], barring: true),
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
    private static void ReadAvailability(Table table, List<Invigilator> staff, CodeBook codes, SlotSelector slots)
    {
        var said = new Dictionary<(int Person, bool Available), HashSet<int>>();
        table.Read(row =>
        {
            var (person, available) = (codes.Find(row["staff"].Required()), row["available"].Required().YesOrNo());
            var when = slots.Select([row["when"], row["days"], row["times"]], barring: available != true);
            if (row.Refused || person is null or CodeBook.Absent || available is null || when.Length == 0)
            {
                return Outcome.LeftOut;
            }

            said.TryAdd((person.Value, available.Value), []);
            var known = said[(person.Value, available.Value)];
            var outcome = known.IsSupersetOf(when) ? Outcome.Repeated : Outcome.Accepted;
            known.UnionWith(when);
            return outcome;
        });
        foreach (var ((person, available), when) in said)
        {
            var away = available ? Enumerable.Range(0, slots.Count).Except(when) : when;
            staff[person] = staff[person] with { UnavailableSlots = [.. staff[person].UnavailableSlots.Union(away).Order()] };
        }
    }
}
