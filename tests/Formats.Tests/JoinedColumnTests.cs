namespace ExamPlatform.Formats.Tests;

public sealed class JoinedColumnTests
{
    [Theory]
    [InlineData("ID,SUBJ,COURSE"), InlineData("Student ID,Subject,Catalog Number"), InlineData("student,Subject,Number")]
    [InlineData("student,Subject Code,Course Number"), InlineData("student,SUBJ,CRSE")]
    [InlineData("student,Subj,Cat No"), InlineData("student,Dept,Course Number")]
    public void A_subject_and_a_number_are_one_code(string header)
    {
        var given = Given.Campus.With("enrolments.csv", $"{header}\ns1,AA,101\ns1,BB,101\ns2,AA,202").Set("unknown-exams", "add");

        Assert.All([given, given.WithSuggestions()], read => Assert.Equal(["s1: AA 101 BB 101", "s2: AA 202"], read.Enrolled()));
    }

    [Fact]
    public void A_second_subject_is_found_far_down_and_in_another_file()
    {
        var rows = string.Concat(Enumerable.Range(0, 2000).Select(row => $"\ns{row},AA,101"));
        var given = Given.Campus.Set("unknown-exams", "add");

        Assert.Equal(["AA 101", "BB 101"], given.With("enrolments.csv", $"ID,SUBJ,COURSE{rows}\ns1,BB,101").ExamCodes());
        Assert.Equal(
            ["AA 101", "BB 101"],
            given.With("enrolments-a.csv", "ID,SUBJ,COURSE\ns1,AA,101").With("enrolments-b.csv", "ID,SUBJ,COURSE\ns2,BB,101")
                .ExamCodes());
    }

    [Theory]
    [InlineData("student,Subject,Course\ns1,AA,101\ns1,BB,202", "exam\nAA101\nBB-202", "s1: AA101 BB-202")]
    [InlineData("student,Dept,Course\ns1,AA,101\ns1,BB,101", "Dept,Course\nAA,101\nBB,101", "s1: AA 101 BB 101")]
    [InlineData("student,exam\ns1,AA101\ns1,BB202", "Subject,Course No\nAA,101\nBB,202", "s1: AA 101 BB 202")]
    public void The_two_tables_agree_however_each_writes_the_code(string enrolments, string exams, string enrolled) =>
        Assert.Equal([enrolled], Given.Campus.With("enrolments.csv", enrolments).With("exams.csv", exams).Enrolled());

    [Theory]
    [InlineData("student,Subject,Course\ns1,AA,101\ns2,BB,202")]
    [InlineData("student,Department,Course\ns1,LAW,101\ns2,ART,101\ns2,ART,202")]
    public void A_number_that_is_a_code_by_itself_stays_the_code(string enrolments)
    {
        var given = Given.Campus.With("enrolments.csv", enrolments);

        Assert.Equal(["101", "202"], given.Set("unknown-exams", "add").ExamCodes());
        Assert.Equal(["101", "202"], given.With("exams.csv", "exam\n101\n202").ExamCodes());
    }

    [Fact]
    public void A_subject_beside_an_unknown_column_of_numbers_is_pointed_out() => Assert.Contains(
        "'Subject + Level'",
        Given.Campus.With("enrolments.csv", "student,Subject,Level\ns1,AA,101\ns2,AA,202\ns3,AA,101").Warning());

    [Theory]
    [InlineData("Subject"), InlineData("Department")]
    public void A_subject_that_may_be_the_students_own_is_joined_only_if_one_student_has_two(string heading)
    {
        var given = Given.Campus.With("enrolments.csv", $"student,{heading},Course\ns1,Mathematics,101\ns2,Philosophy,101");

        Assert.Contains($"set column.enrolments.exam to '{heading} + Course'", given.Says(Severity.Warning, "several subjects"));
        Assert.Equal(["Mathematics 101", "Philosophy 101"], given.Edit("enrolments.csv", "s2", "s1").ExamCodes());
    }

    [Fact]
    public void Each_course_across_a_row_may_have_its_own_subject() => Assert.Equal(
        ["s1: AA 101 BB 101"],
        Given.Campus.With("enrolments.csv", "student,Subject 1,Number 1,Subject 2,Number 2\ns1,AA,101,BB,101").Enrolled());

    [Fact]
    public void Repeats_that_differ_in_an_unread_column_are_pointed_out_with_the_setting_that_joins_it()
    {
        var given = Given.Campus.With("enrolments.csv", "student,Area,exam,Section\ns1,AA,101,1\ns1,BB,101,2");

        Assert.Matches(
            "^enrolments.csv row 3, Area: Row 2 is the same .* column.enrolments.exam to 'Area \\+ exam'", given.Warning());
        Assert.Equal(["AA 101", "BB 101"], given.Set("column.enrolments.exam", "Area + exam").ExamCodes());
    }

    [Theory]
    [InlineData(30), InlineData(45)]
    public void One_number_in_two_buildings_is_two_rooms(int seats) => Assert.Equal(
        [("Arts 101", 30), ("Science 101", seats)],
        Given.Tables.With("rooms.csv", $"Building,Room,Capacity\nArts,101,30\nScience,101,{seats}").Problem().Rooms
            .Select(room => (room.Code, room.Capacity)));

    [Fact]
    public void Rooms_whose_numbers_are_unique_keep_them() => Assert.Equal(
        ["101", "102"],
        Given.Tables.With("rooms.csv", "Building,Room,Capacity\nArts,101,30\nLaw,102,30").Problem()
            .Rooms.Select(room => room.Code));

    [Fact]
    public void Two_rooms_under_one_code_are_refused_until_a_setting_settles_it()
    {
        var given = Given.Tables.With("rooms.csv", "Wing,Raum,Capacity,Notes\nEast,101,30,a\nWest,101,30,b");

        Assert.Contains("set column.rooms.room to 'Wing + Raum'", given.Error());
        Assert.Equal(2, given.WithSuggestions().Problem().Rooms.Length);
        Assert.Single(given.Set("column.rooms.room", "Raum").Problem().Rooms);
        Assert.Single(given.Edit("rooms.csv", "West", "East").Problem().Rooms);
    }

    [Theory]
    [InlineData("First Name,Last Name", "Ann,Zimmer"), InlineData("Surname,Forename", "Zimmer,Ann")]
    [InlineData("Name,Vorname", "Zimmer,Ann"), InlineData("Nom,Prénom", "Zimmer,Ann")]
    [InlineData("Apellidos,Nombre", "Zimmer,Ann")]
    [InlineData("Name,First name", "Ann Zimmer,Ann"), InlineData("Name,First name,Surname", "Ann Zimmer,A,Z")]
    public void A_name_in_parts_is_joined(string headings, string cells)
    {
        var given = Given.Campus.With("enrolments.csv", $"student,{headings},exam\nS1,{cells},ALG")
            .With("staff.csv", $"staff,{headings}\nT1,{cells}");

        Assert.Equal(("Ann Zimmer", "Ann Zimmer"), (given.Read().Students[0].Name, given.Problem().Staff[0].Name));
    }
}
