namespace ExamPlatform.Cli.Tests;

internal static class Problems
{
    /// <summary>Rules fix A and B. C may take slot 3 or 4, and costs less in 4. The one invigilator has every duty.</summary>
    public static void WriteDecided(Desk desk)
    {
        desk.Write("decided/enrolments.csv", "Student ID,name,exam,status\n007,Bo,A,enrolled\n007,Bo,B,\n007,Bo,C,\n");
        desk.Write("decided/exams.csv", "exam\nA\nB\nC\n");
        desk.Write("decided/rooms.csv", "room,capacity\nHall,10\n");
        desk.Write("decided/staff.csv", "staff,name\nT1,Al\n");
        desk.Write("decided/settings.csv", "setting,value\ninvigilators-per-room,1\n");
        desk.Write("decided/rules.csv", "rule,exams,when\npin,A,1\npin,B,2\nallowed-slots,C,3; 4\n");
        desk.Write("decided/slots.csv", """
            slot,date,start,minutes
            1,2027-01-11,09:00,120
            2,2027-01-11,14:00,120
            3,2027-01-12,09:00,120
            4,2027-01-14,09:00,120
            """);
    }

    /// <summary>One student has three exams, there are two days, and nobody may sit more than one exam a day.</summary>
    public static void WriteImpossible(Desk desk)
    {
        desk.Write("impossible/enrolments.csv", "student,exam\n007,A\n007,B\n007,C\n");
        desk.Write("impossible/rooms.csv", "room,capacity\nHall,10\n");
        desk.Write("impossible/exams.csv", "exam\nA\nB\nC\n");
        desk.Write("impossible/rules.csv", "rule,value,days,weight\nmost-exams,1,1,hard\n");
        desk.Write("impossible/slots.csv", """
            slot,date,start,minutes
            1,2027-01-11,09:00,120
            2,2027-01-11,14:00,120
            3,2027-01-12,09:00,120
            4,2027-01-12,14:00,120
            """);
    }
}
