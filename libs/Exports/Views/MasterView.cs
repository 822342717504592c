namespace ExamPlatform.Exports;

/// <summary>Every exam. Its table is the one that can be edited and brought back.</summary>
internal sealed class MasterView(Edition edition) : View(edition, "master", "Master timetable")
{
    public override Table Table() => WithEndDates(ExamListing.Columns, ExamListing.Rows(PublicSitting.All(Edition)));

    public override IEnumerable<Sheet> Sheets() => [ExamListing.Sheet("Examination timetable", [.. PublicSitting.All(Edition)])];

    public override IEnumerable<Diary> Diaries() => [new("", "", ExamListing.Entries(PublicSitting.All(Edition)))];
}
