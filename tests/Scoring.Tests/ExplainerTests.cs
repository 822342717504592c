using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring.Tests;

public sealed class ExplainerTests
{
    [Fact]
    public void Each_alternative_agrees_with_rescoring_on_random_problems()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var problem = RandomProblems.Make(seed);
            var (timetable, exam) = (Scattered(problem, seed), seed % problem.Exams.Length);
            var (score, without) = (Evaluator.Score(problem, timetable), Evaluator.Score(problem, timetable.With(exam, null)));
            var alternatives = Explainer.Alternatives(problem, timetable, exam);

            Assert.Equal(problem.Slots.Length - (timetable.Placements[exam] is null ? 0 : 1), alternatives.Length);
            Assert.Equal(score.Raw - without.Raw, Explainer.Explain(problem, timetable, exam).Cost);
            foreach (var alternative in alternatives)
            {
                var moved = Evaluator.Score(problem, timetable.With(exam, alternative.Placement));
                var worsened = moved.Broken.Where(rule => rule.Value > without.Broken.GetValueOrDefault(rule.Key));

                Assert.Equal((seed, moved.Raw - score.Raw), (seed, alternative.Delta));
                Assert.Empty(worsened.Select(rule => rule.Key).Except(alternative.Blockers.Select(breach => breach.Rule)));
                Assert.Empty(alternative.Blockers.Select(breach => breach.Rule).Except(moved.Broken.Keys));
            }
        }
    }

    [Fact]
    public void A_move_is_allowed_exactly_where_the_alternative_is_open_and_has_its_rooms_and_delta()
    {
        var (open, blockedOnExamDay) = (0, 0);
        foreach (var seed in Enumerable.Range(0, 200))
        {
            // With few staff and no reserved rooms, exam day blocks slots too.
            var random = RandomProblems.Make(seed);
            var problem = random with
            {
                Staff = [.. random.Staff.Take(2)],
                Rooms = [.. random.Rooms.Select(room => room.Reserved ? room with { Capacity = 0 } : room)],
            };
            var timetable = DayPlanner.Plan(problem, FirstFit.Place(problem), null);
            var before = Evaluator.Score(problem, timetable);
            var exam = Math.Max(0, Array.FindLastIndex(timetable.Placements, placement => placement is not null));
            foreach (var alternative in Explainer.Alternatives(problem, timetable, exam))
            {
                var moved = RoomPlanner.Move(problem, timetable, exam, alternative.Slot, null);
                var planned = DayPlanner.Plan(problem, moved, timetable);
                var after = Evaluator.Score(problem, planned);

                if (alternative.Feasible)
                {
                    Assert.Equal(planned.Placements[exam].OwnRooms(), alternative.Placement.Rooms);
                    Assert.Equal(after.Raw - before.Raw, alternative.Delta);
                }

                var refused = after.WorseThan(before, [problem.Exams[exam].Code]).Select(breach => breach.Message).ToArray();
                Assert.True(
                    alternative.Feasible == refused is [], $"Seed {seed}, slot {alternative.Slot}: {refused.FirstOrDefault()}");

                open += alternative.Feasible ? 1 : 0;
                blockedOnExamDay += alternative.Blockers.Any(breach => breach.Rule == "invigilator-shortage") ? 1 : 0;
            }
        }

        Assert.True(open > 500 && blockedOnExamDay > 10, $"{open} open, {blockedOnExamDay} short of staff.");
    }

    [Fact]
    public void An_unmet_accommodation_blocks_a_slot_without_naming_anyone_unless_it_is_unmet_already()
    {
        var problem = Sized(2).WithRooms(10).Granting(0, new() { AccessibleRoom = true });
        var placed = DayPlanner.Plan(problem, new([In(0, (0, 1))]), null);
        var unplaced = DayPlanner.Plan(problem, Timetable.Empty(problem), null);

        var blockers = Explainer.Alternatives(problem, unplaced, A).Select(other => Assert.Single(other.Blockers)).ToArray();

        Assert.All(blockers, breach => Assert.Equal(("accommodation", 0), (breach.Rule, breach.Students.Length)));
        Assert.Empty(Obstacles.Find(problem, unplaced).SelectMany(obstacle => obstacle.Students));
        Assert.All(Explainer.Alternatives(problem, placed, A), other => Assert.True(other.Feasible));
    }

    [Fact]
    public void An_exam_that_runs_past_midnight_blocks_its_room_on_the_next_day()
    {
        Slot At(int day, int hour) => new($"{day}-{hour}", day, day) { Start = new(2027, 1, day, hour, 0, 0), Minutes = 240 };
        var problem = Sized(1, 1).WithRooms(10) with { Slots = [At(1, 22), At(2, 1), At(3, 9)] };
        var timetable = DayPlanner.Plan(problem, new([In(0, (0, 1)), In(2, (0, 1))]), null);

        var night = Explainer.Alternatives(problem, timetable, B).Single(other => other.Slot == 1);

        Assert.Equal("room-overlap", Assert.Single(night.Blockers).Rule);
    }

    [Fact]
    public void An_alternative_has_the_room_that_the_exam_must_share_with_its_lecturers_other_exam()
    {
        var problem = Sized(4, 4).WithRooms(10, 4, 4).With(new Settings { Invigilation = new() { OwnExam = OwnExam.Must } });
        problem = problem with { Staff = [new("T")], Exams = [.. problem.Exams.Select(exam => exam with { Lecturers = ["T"] })] };
        var timetable = DayPlanner.Plan(problem, new([In(0, (1, 4)), In(3, (2, 4))]), null);

        var together = Explainer.Alternatives(problem, timetable, B).Single(other => other.Slot == 0);

        Assert.Equal((true, In(0, (0, 4))), (together.Feasible, together.Placement));
    }

    [Fact]
    public void Open_slots_come_first_by_delta_and_a_blocked_one_says_why()
    {
        var alternatives = Explainer.Alternatives(Sitting("B", "AB") with { Slots = Days(2) }, At(1, 0), A);

        Assert.Equal(
            [(5, -255), (4, -254), (3, -252), (2, -192), (0, -256)], alternatives.Select(other => (other.Slot, other.Delta)));
        var blocker = Assert.Single(alternatives.SelectMany(other => other.Blockers));
        Assert.Equal("clash", blocker.Rule);
        Assert.Equal(["A", "B"], blocker.Exams);
        Assert.Equal([1], blocker.Students);
    }

    [Fact]
    public void Rooms_are_found_among_the_free_seats()
    {
        var problem = Sized(6, 5, 9, 1).WithRooms(10, 4).With(new AloneInRoom([D]));
        var timetable = new Timetable([In(0, (0, 6)), In(1, (0, 5)), In(2, (0, 9)), In(3, (1, 1))]);

        var slots = Explainer.Alternatives(problem, timetable, A).ToDictionary(other => other.Slot);

        Assert.Equal((true, In(1, (0, 5), (1, 1))), (slots[1].Feasible, slots[1].Placement));
        Assert.Equal("room-capacity", Assert.Single(slots[2].Blockers).Rule);
        Assert.Equal((true, In(3, (0, 6))), (slots[3].Feasible, slots[3].Placement));
    }

    [Fact]
    public void The_cheapest_room_that_the_rules_allow_is_chosen()
    {
        var problem = Sized(1).WithRooms(2, 3, 4).With(new BarredRooms([A], [0]), new BarredRooms([A], [1]) { Weight = 5 });

        Assert.Equal(In(0, (2, 1)), Explainer.Alternatives(problem, Timetable.Empty(problem), A)[0].Placement);
    }

    [Fact]
    public void An_explanation_says_what_an_exam_costs_and_what_keeps_it_there()
    {
        var problem = Sitting("AB", "AB", "AC").With(new AllowedSlots([A], [0, 1, 2]) { Source = "rules.csv row 2" });

        var explanation = Explainer.Explain(problem, At(1, 0, 3), A);

        Assert.Equal(new Dictionary<string, long> { ["back-to-back"] = 512, ["next-day"] = 8 }, explanation.Costs);
        Assert.Equal([new(B, 2, 0, 1, 512), new(C, 1, 1, 2, 8)], explanation.Neighbours);
        Assert.Equal(["allowed-slots (rules.csv row 2), which must hold"], explanation.Rules);
        Assert.Equal(
            "A is placed in slot s1, where it costs 520. The dearest gap, 512, is to B, with 2 students in common. "
            + "Of 14 other slots, 13 are blocked: 12 by allowed-slots and 2 by clash. Slot s2 would save 376.",
            explanation.Summary);
    }

    [Fact]
    public void The_worst_off_are_those_with_clashes_and_then_the_dearest()
    {
        var worst = Explainer.WorstOff(Sitting("AC", "A", "AB", "AD"), At(1, 0, 3, 1), 10);

        Assert.Equal(
            [(3, 1, 0), (2, 0, 256), (0, 0, 8)], worst.Select(outcome => (outcome.Student, outcome.Clashes, outcome.Cost)));
        Assert.Equal([B, A], worst[1].Exams);
    }

    [Fact]
    public void Students_costs_add_up_to_the_criteria_that_are_about_students()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var problem = RandomProblems.Make(seed);
            var timetable = Scattered(problem, seed);
            var criteria = Criteria.Of(problem).Gaps.Select(gap => gap.Name).Concat(["most-exams", "minimum-gap"]);

            Assert.Equal(
                criteria.Sum(Evaluator.Score(problem, timetable).Costs.GetValueOrDefault),
                Explainer.WorstOff(problem, timetable, int.MaxValue).Sum(outcome => outcome.Cost));
        }
    }
}
