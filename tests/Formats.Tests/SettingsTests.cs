namespace ExamPlatform.Formats.Tests;

public sealed class SettingsTests
{
    [Fact]
    public void The_table_changes_weights_and_limits_and_options_override_it()
    {
        var settings = With("Seat Limit,900\nsplit-exams,no\ngap-weight.0.1,500\ntime-zone,Asia/Kuala_Lumpur\nown-exam,Must not")
            .Set("seat-limit", "800").Set("gap-weight.0.1", "300").Problem().Settings;

        Assert.Equal((800, false, "Asia/Kuala_Lumpur"), (settings.SeatLimit, settings.SplitExams, settings.TimeZone));
        Assert.Equal([new GapWeight(0, 1, 300)], settings.GapWeights);
        Assert.Equal(OwnExam.MustNot, settings.Invigilation.OwnExam);
    }

    [Theory]
    [InlineData("seat-limt,9", "Did you mean 'seat-limit'?")]
    [InlineData("gap-wieght.0.1,9", "Did you mean 'gap-weight.DAYS.SLOTS'?")]
    [InlineData("column.room.capcity,Size", "Did you mean 'capacity'?")]
    [InlineData("table.rules,policy.csv", "There is no file or sheet 'policy.csv'")]
    [InlineData("three-in-a-row,never", "'never' is not allowed, barred or barred-as-printed.")]
    [InlineData("time-zone,Kuala Lumpur", "Did you mean 'Asia/Kuala_Lumpur'?")]
    [InlineData("time-zone,../../etc/hostname", "There is no time zone")]
    [InlineData("encoding,klingon", "There is no encoding 'klingon'.")]
    [InlineData("students-per-invigilator,0", "'0' is not a whole number from 1")]
    [InlineData("seat-limit,9\nseat-limit,10", "seat-limit is set twice.")]
    [InlineData("periods,9", "is for X.stu alone")]
    public void A_wrong_setting_is_an_error(string rows, string error) => Assert.Contains(error, With(rows).Error());

    [Theory]
    [InlineData("two-in-a-row,100", "two-in-a-row has no effect: it is for the objective itc2007, not ukm.")]
    [InlineData("gap-weight.0.1,9\nobjective,carter", "gap-weight has no effect: it is for the objective ukm, not carter.")]
    public void A_weight_of_another_objective_is_pointed_out(string rows, string warning) =>
        Assert.EndsWith(warning, With(rows).Warning());

    [Fact]
    public void Added_exams_that_differ_only_in_leading_zeros_stay_apart()
    {
        var given = With("unknown-exams,add").Without("exams.csv").With("enrolments.csv", "student,exam\nA,0101\nB,101\nC,0101");

        Assert.Equal(["0101", "101"], given.Problem().Exams.Select(exam => exam.Code));
    }

    [Fact]
    public void A_misspelt_option_is_an_error_too() =>
        Assert.Equal(
            "options: There is no setting 'objetcive'. Did you mean 'objective'?",
            Given.Ukm.Set("objetcive", "ukm").Error());

    private static Given With(string rows) => Given.Tables.With("settings.csv", "setting,value\n" + rows);
}
