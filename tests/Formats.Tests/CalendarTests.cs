namespace ExamPlatform.Formats.Tests;

public sealed class CalendarTests
{
    [Theory]
    [InlineData("08:30", "15:00")]
    [InlineData("08:00", "15:30")]
    public void UKMs_real_calendar_gives_the_papers_vectors(string fridayFirst, string fridayLast)
    {
        var slots = Slots("date,start", UkmRows([fridayFirst, fridayLast]).Reverse());

        int[] indexes = [.. Enumerable.Range(1, 13), 15, .. Enumerable.Range(22, 13), 36, .. Enumerable.Range(43, 13), 57];
        Assert.Equal(indexes, slots.Select(slot => slot.Index));
        Assert.Equal(indexes.Select(index => (index + 2) / 3), slots.Select(slot => slot.Day));
    }

    [Fact]
    public void A_second_calendars_slots_take_the_nearest_main_index()
    {
        string[] law = ["2027-01-04,08:30,Law", "2027-01-04,14:30,law", "2027-01-08,12:30,law", "2027-01-09,14:30,law"];

        var slots = Slots("date,start,calendar", UkmRows(["08:30", "15:00"]).Concat(law));

        Assert.Equal(
            [(1, 1), (1, 3), (5, 15), (6, 18)],
            slots.Where(slot => slot.Calendar == "Law").Select(slot => (slot.Day, slot.Index)));
        Assert.Equal(57, slots[^1].Index);
        Assert.Equal(slots.OrderBy(slot => slot.Start), slots);
    }

    [Fact]
    public void Columns_override_the_day_and_index_but_must_keep_their_order()
    {
        string[] rows = ["2027-01-04,09:00,Monday,", "2027-01-05,09:00,3,9"];

        Assert.Equal([(1, 1), (3, 9)], Slots("date,start,day,index", rows).Select(slot => (slot.Day, slot.Index)));
        Assert.Contains("must rise with time", With("date,start,day,index", [.. rows, "2027-01-06,09:00,,"]).Error());
    }

    [Fact]
    public void An_end_time_gives_the_length() => Assert.Equal(150, Slots("date,start,end", ["2027-01-04,9am,11:30"])[0].Minutes);

    [Fact]
    public void An_afternoon_written_without_pm_is_pointed_out() => Assert.Equal(
        "slots.csv row 3, start: This slot starts at 01:30, at night. For the afternoon, write 13:30.",
        With("date,start", ["2027-01-04,9:00", "2027-01-04,1:30"]).Warning());

    [Fact]
    public void A_minimum_gap_warns_of_slots_that_have_no_end() => Assert.Contains(
        "counted from their starts",
        With("date,start", ["2027-01-04,09:00", "2027-01-04,13:00"]).With("rules.csv", "rule,value\nminimum-gap,2h").Warning());

    [Fact]
    public void A_date_that_nothing_settles_is_refused_with_the_way_out() => Assert.Equal(
        "slots.csv row 2, date: '03/04/2027' could be 3 April 2027 or 4 March 2027. "
        + "Write it as year-month-day, or set date-order to day-first or month-first.",
        With("date,start", ["03/04/2027,09:00"]).Error());

    [Theory]
    [InlineData("03/04/2027", "13/04/2027", null, 4)]
    [InlineData("03/04/2027", "04/13/2027", null, 3)]
    [InlineData("Sat 03/04/2027", "2027-05-01", null, 4)]
    [InlineData("03/04/2027", "2027-05-01", "day-first", 4)]
    [InlineData("03/04/2027", "2027-05-01", "month-first", 3)]
    public void Another_date_a_weekday_or_the_setting_settles_it(string first, string second, string? order, int month)
    {
        var given = With("date,start", [$"{first},09:00", $"{second},09:00"]);

        Assert.Equal(month, (order is null ? given : given.Set("date-order", order)).Problem().Slots[0].Start?.Month);
    }

    [Fact]
    public void Exams_and_rooms_name_their_calendars()
    {
        var given = With("date,start,calendar", ["2027-01-04,09:00,", "2027-01-04,14:30,law"])
            .With("rooms.csv", "room,capacity,calendars,reserved,accessible\nHall,9,,,yes\nSeni,9,Main; LAW,,\nQuiet,2,,Y,")
            .With("exams.csv", "exam,calendar\nMA1,\nMA2,main\nPH1,Law\n11310,");
        var problem = given.Problem();

        Assert.Equal(["", "", "law", ""], problem.Exams.Select(exam => exam.Calendar));
        Assert.Equal([[""], ["", "law"], [""]], problem.Rooms.Select(room => room.Calendars));
        Assert.Equal(
            [(false, true), (false, false), (true, false)],
            problem.Rooms.Select(room => (room.Reserved, room.Accessible)));
        Assert.Contains("No slot is in the calendar 'Lwa'.", given.Edit("exams.csv", "Law", "Lwa").Error());
        Assert.Contains("No room is open to the calendar 'law'.", given.Edit("rooms.csv", "; LAW", "").Warning());
    }

    private static IEnumerable<string> UkmRows(string[] friday) =>
        from day in Enumerable.Range(0, 19)
        where day % 7 < 5
        from start in day % 7 == 4 ? friday : ["08:30", "11:30", "15:00"]
        select $"2027-01-{day + 4:00},{start}";

    private static Given With(string header, IEnumerable<string> rows) =>
        Given.Tables.With("slots.csv", string.Join('\n', rows.Prepend(header)));

    private static Slot[] Slots(string header, IEnumerable<string> rows) => With(header, rows).Problem().Slots;
}
