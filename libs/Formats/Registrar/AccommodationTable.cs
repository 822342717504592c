namespace ExamPlatform.Formats;

/// <summary>What students are granted. A student may have several rows, and gets the most that any of them gives.</summary>
internal static class AccommodationTable
{
    private const int MostPercent = 300;

    public static Student[] Read(Table table, Student[] students, StudentIdentity[] identities)
    {
        var codes = CodeBook.Of("student", identities.Select(identity => identity.Id));
        var granted = (Student[])students.Clone();
        table.Read(row =>
        {
            var (id, grant) = (row["student"].Required().Code(), Read(row));
            if (id is null || row.Refused || grant == new Accommodation())
            {
                return Outcome.LeftOut;
            }

            if (codes.Find(id) is not { } key)
            {
                return row.LeaveOut("This student is enrolled for no exam, so the row is left out. Check the identifier.");
            }

            var earlier = granted[key].Accommodation;
            granted[key] = granted[key] with { Accommodation = earlier is null ? grant : Most(earlier, grant) };
            return granted[key].Accommodation == earlier ? Outcome.Repeated : Outcome.Accepted;
        });
        return granted;
    }

    private static Accommodation Read(Row row)
    {
        var extra = row["extra-time"];
        var inPercent = extra.Text.EndsWith('%') || (extra.Number() is not null && extra.HeadingSays("%", "percent"));
        if (!inPercent && extra.Number() > 0 && !extra.HeadingSays("min", "hour"))
        {
            extra.Refuse($"{extra.Quoted} could be percent or minutes. Write {extra.Text}% or {extra.Text} min.");
            return new Accommodation();
        }

        return new Accommodation
        {
            ExtraPercent = Math.Max(Percent(row["extra-percent"]), inPercent ? Percent(extra) : 0),
            ExtraMinutes = Math.Max(row["extra-minutes"].Length(least: 0) ?? 0, inPercent ? 0 : extra.Length(least: 0) ?? 0),
            RoomAlone = row["room-alone"].YesOrNo() ?? false,
            SmallRoom = row["small-room"].YesOrNo() ?? false,
            AccessibleRoom = row["accessible-room"].YesOrNo() ?? false,
        };
    }

    /// <summary>A third is 33.3%, and a student is never given less than was granted.</summary>
    private static int Percent(Cell cell) =>
        cell.Blank ? 0
        : (cell with { Text = cell.Text.TrimEnd('%', ' ') }).Number() is (0 or (>= 2 and <= MostPercent)) and { } percent
            ? (int)Math.Ceiling(percent)
            : cell.Wrong<int>($"a percentage from 2 to {MostPercent}, such as 25%") ?? 0;

    private static Accommodation Most(Accommodation one, Accommodation other) => new()
    {
        ExtraPercent = Math.Max(one.ExtraPercent, other.ExtraPercent),
        ExtraMinutes = Math.Max(one.ExtraMinutes, other.ExtraMinutes),
        RoomAlone = one.RoomAlone || other.RoomAlone,
        SmallRoom = one.SmallRoom || other.SmallRoom,
        AccessibleRoom = one.AccessibleRoom || other.AccessibleRoom,
    };
}
