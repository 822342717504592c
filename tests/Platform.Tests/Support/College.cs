namespace ExamPlatform.Platform.Tests;

/// <summary>Made-up data, small enough to score by eye: three days of three slots, and seven students.</summary>
internal static class College
{
    /// <summary>Two students go from MATH straight to PHYS (2 x 256), and one has CHEM at that hour next day (4).</summary>
    public const long Raw = 516;

    public const string Timetable = """
        exam,slot,room
        MATH,1,Hall
        PHYS,2,Hall
        CHEM,4,Hall
        HIST,1,Hall
        LAW,9,Annex
        ART,5,Annex
        """;

    public static Dictionary<string, string> Tables() => new()
    {
        ["exams.csv"] = """
            exam,title,minutes,department
            MATH,Calculus,120,Science
            PHYS,Mechanics,120,Science
            CHEM,Chemistry,120,Science
            HIST,History,90,Arts
            LAW,Contracts,120,Arts
            ART,Drawing,60,Arts
            """,
        ["enrolments.csv"] = """
            student,exam
            U-ONE,MATH
            U-ONE,PHYS
            U-TWO,MATH
            U-TWO,PHYS
            U-THREE,MATH
            U-THREE,CHEM
            U-FOUR,HIST
            U-FOUR,LAW
            U-FIVE,HIST
            U-SIX,ART
            U-SEVEN,CHEM
            """,
        ["slots.csv"] = "slot,date,start,minutes\n" + string.Concat(
            Enumerable.Range(0, 9).Select(slot => $"{slot + 1},2027-01-{11 + (slot / 3)},{10 + (slot % 3 * 3)}:00,120\n")),
        ["rooms.csv"] = "room,capacity\nHall,10\nAnnex,2",
        ["staff.csv"] = "staff,name\nT1,First Tutor\nT2,Second Tutor\nT3,Third Tutor\nT4,Fourth Tutor",
        ["accommodations.csv"] = "student,extra-percent\nU-SEVEN,25",
    };

    /// <summary>One student has three exams, and there are two slots.</summary>
    public static Dictionary<string, string> Impossible() => new()
    {
        ["exams.csv"] = "exam\nMATH\nPHYS\nCHEM",
        ["enrolments.csv"] = "student,exam\nU-ONE,MATH\nU-ONE,PHYS\nU-ONE,CHEM",
        ["slots.csv"] = "slot,date,start,minutes\n1,2027-01-11,09:00,120\n2,2027-01-12,09:00,120",
        ["rooms.csv"] = "room,capacity\nHall,10",
    };

    public static Dictionary<string, string> With(this Dictionary<string, string> tables, string file, string moreRows) =>
        new(tables) { [file] = $"{tables[file]}\n{moreRows}" };
}
