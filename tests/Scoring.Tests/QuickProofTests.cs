namespace ExamPlatform.Scoring.Tests;

public sealed class QuickProofTests
{
    [Fact]
    public void An_exam_longer_than_every_slot_is_named()
    {
        var problem = Sitting("AB");

        Proves(
            problem with { Exams = problem.Exams.Change(B, exam => exam with { Minutes = 180 }) },
            "B (1 candidate, 180 minutes) fits no slot, even with no other exam placed. Rule: slot-length.");
    }

    [Fact]
    public void An_exam_larger_than_the_rooms_that_it_may_use_is_named() =>
        Proves(Sized(30).WithRooms(20, 50).With(new AllowedRooms([A], [0])), "A (30 candidates) fits no slot");

    [Fact]
    public void Exams_that_must_coincide_through_a_third_and_share_students_are_named() => Proves(
        Sitting("AC", "AC", "B").With(new SameSlot([A, B]) { Source = "row 2" }, new SameSlot([B, C]) { Source = "row 3" }),
        "A and C must start together, but have 2 students in common. Rules: clash, same-slot (row 2) and same-slot (row 3).");

    [Fact]
    public void Exams_pinned_to_one_slot_that_share_a_student_are_named_with_their_own_pins() => Proves(
        Sitting("AB", "C")
            .With(new AllowedSlots([A, B], [4]) { Source = "row 2" }, new AllowedSlots([C], [4]) { Source = "row 3" }),
        "A and B must start together, but have 1 student in common. Rules: clash and allowed-slots (row 2).");

    [Fact]
    public void Rules_that_contradict_each_other_are_named()
    {
        var problem = Sitting("A", "B", "C");

        Proves(problem.With(new SameSlot([A, B]), new DifferentSlots([A, B, C])), "but must also be in different slots");
        Proves(
            problem.With(new SameSlot([A, B]), new AllowedSlots([A], [0, 1]), new AllowedSlots([B], [2, 3])),
            "no start time in common");
        Proves(problem.With(new Before(A, B), new Before(B, C), new Before(C, A)), "puts A, B and C in the order");
    }

    [Fact]
    public void Too_many_exams_for_a_student_or_for_the_seats_are_counted()
    {
        Proves(Sitting("ABCDEFGHIJK"), "let a student sit at most 10");
        Proves(Sized(9, 9, 9, 9).WithRooms(10) with { Slots = Days(1) }, "The exams need 36 seats");
    }

    [Fact]
    public void A_rule_that_may_be_broken_proves_nothing() =>
        Assert.Empty(QuickProofs.Find(Sitting("AB").With(new SameSlot([A, B]) { Weight = 5 })));

    private static void Proves(Problem problem, string text)
    {
        var proof = Assert.Single(QuickProofs.Find(problem));

        Assert.True(proof.Proved);
        Assert.Contains(text, proof.Message);
    }
}
