namespace ExamPlatform.Scoring.Tests;

/// <summary>A needs two invigilators in room 0 at 09:00, and B one in room 1 at 12:00.</summary>
public sealed class InvigilationTests
{
    private static readonly Problem Staffed = Sized(3, 1).WithRooms(5, 5) with
    {
        Exams = [new("A"), new("B") { Lecturers = ["T1", "Visitor"] }],
        Staff = [new("T0"), new("T1"), new("T2")],
        Settings = new() { Invigilation = new() { StudentsPerInvigilator = 2 } },
    };

    private static readonly Duty[] Roster = [new(0, 0, 0, true), new(0, 0, 1, false), new(1, 1, 0, true)];

    [Fact]
    public void A_full_roster_keeps_every_rule() => Judge(Staffed, Roster).Keeps();

    [Fact]
    public void Nobody_works_on_into_an_absence()
    {
        var leavesAtEleven = Where(1, person => person with { Cutoffs = [new(Slot: 0, Minutes: 120)] });

        Judge(leavesAtEleven, Roster).Keeps();
        Assert.Equal(
            "T1 is on duty in slot s0, but is not available until its end.",
            Judge(leavesAtEleven.Granting(0, new() { ExtraMinutes = 1 }), Roster).Breaks("invigilator-unavailable").Message);
    }

    [Fact]
    public void An_exam_sat_while_its_lecturer_who_must_invigilate_is_away_is_counted()
    {
        var problem = Where(1, person => person with { UnavailableSlots = [1] })
            .With(new Settings { Invigilation = new() { StudentsPerInvigilator = 2, OwnExam = OwnExam.Must } });

        Assert.Equal(1, Judge(problem, Roster).Concessions["exams-without-lecturer"]);
    }

    [Fact]
    public void Rooms_opened_and_duties_needed_are_counted() => Assert.Equal(
        (2, 3), (Judge(Staffed, []).Concessions["rooms-opened"], Judge(Staffed, []).Concessions["duties-needed"]));

    [Fact]
    public void Duties_are_not_judged_before_seats_are_given() => Staffed.Score(In(0, (0, 3)), In(1, (1, 1))).Keeps();

    [Fact]
    public void A_shortage_is_reported_by_slot()
    {
        var score = Judge(Staffed, []);

        score.Breaks("invigilator-shortage", 3);
        Assert.Equal(
            ["Slot s0 is short of 2 invigilators, in r0.", "Slot s1 is short of 1 invigilator, in r1."],
            score.Breaches.Select(breach => breach.Message));
    }

    [Fact]
    public void A_room_has_one_chief_who_may_be_one()
    {
        Judge(Staffed, Roster.Change(0, duty => duty with { Chief = false })).Breaks("chief-invigilator");
        Judge(Staffed, Roster.Change(1, duty => duty with { Chief = true })).Breaks("chief-invigilator");
        Judge(Where(0, person => person with { CanBeChief = false }), Roster).Breaks("chief-invigilator", 2);
    }

    [Fact]
    public void Nobody_works_when_unavailable() =>
        Judge(Where(0, person => person with { UnavailableSlots = [1] }), Roster).Breaks("invigilator-unavailable");

    [Fact]
    public void Nobody_works_beyond_their_daily_limit() =>
        Judge(Where(0, person => person with { DutiesPerDay = 1 }), Roster).Breaks("duties-per-day");

    [Fact]
    public void Extra_time_can_put_an_invigilator_in_two_places() =>
        Judge(Staffed.Granting(0, new() { ExtraMinutes = 61 }), Roster).Breaks("invigilator-in-two-places");

    [Fact]
    public void Nobody_is_sent_to_an_unused_room() =>
        Judge(Staffed, [.. Roster, new(2, 0, 2, true)]).Breaks("duty-in-unused-room");

    [Fact]
    public void Lecturers_attend_or_avoid_their_own_exam_as_the_policy_says()
    {
        var attending = Roster.Change(2, duty => duty with { Invigilator = 1 });

        Judge(Under(Staffed, OwnExam.Must), attending).Keeps();
        Judge(Under(Staffed, OwnExam.Must), Roster).Breaks("own-exam");
        Judge(Under(Where(1, person => person with { UnavailableSlots = [1] }), OwnExam.Must), Roster).Keeps();
        Judge(Under(Staffed, OwnExam.MustNot), Roster).Keeps();
        Judge(Under(Staffed, OwnExam.MustNot), attending).Breaks("own-exam");

        static Problem Under(Problem problem, OwnExam policy) =>
            problem.With(new Settings { Invigilation = problem.Settings.Invigilation with { OwnExam = policy } });
    }

    [Fact]
    public void Spreads_allow_for_each_persons_load()
    {
        var fair = Staffed with { Staff = [new("T0"), new("T1") { LoadPercent = 50 }, new("T2") { LoadPercent = 0 }] };

        Assert.Equal((240, 2), Spreads(Staffed));
        Assert.Equal((0, 0), Spreads(fair));

        static (long, long) Spreads(Problem problem)
        {
            var conceded = Judge(problem, Roster).Concessions;
            return (conceded["invigilator-minutes-spread"], conceded["invigilator-duties-spread"]);
        }
    }

    private static Problem Where(int person, Func<Invigilator, Invigilator> change) =>
        Staffed with { Staff = Staffed.Staff.Change(person, change) };

    private static Score Judge(Problem problem, Duty[] duties) => Evaluator.Score(problem, new([In(0, (0, 3)), In(1, (1, 1))])
    {
        Seats = [[new(0, 0, 1), new(1, 0, 2), new(2, 0, 3)], [new(3, 1, 1)]],
        Duties = duties,
    });
}
