namespace ExamPlatform.Solver;

/// <summary>
/// Equation 9 as its sentence has it: at most two of a student's exams in any three consecutive slots. Three exams in only two of
/// those slots count as well, which bars nothing more, since two of them clash.
/// </summary>
internal static class ThreeInARowLoad
{
    private const int CostlyBackToBack = 32;

    public static LoadConstraint Of(Constraints constraints)
    {
        var slots = constraints.Problem.Slots;
        var next = Array.ConvertAll(slots, slot => Enumerable.Range(0, slots.Length)
            .Where(other => SlotTiming.Consecutive(slot, slots[other]) && !SlotTiming.Earlier(slots[other], slot)).ToArray());
        Window[] windows =
        [
            .. from first in Enumerable.Range(0, slots.Length)
               from second in next[first]
               from third in next[second]
               where third != first
               select new Window([first, second, third], []),
        ];

        // At high temperature the rule would bar a large exam from almost every slot, for some student or other. Where exams
        // back to back cost enough, cooling removes most breaches anyway, so the rule is ignored until then.
        var backToBack = slots.SelectMany((slot, at) => next[at].Select(other => constraints.GapCost(slot, slots[other])))
            .DefaultIfEmpty().Min();
        return new LoadConstraint(constraints.Students, windows, Limit: 2, Weight: null)
        {
            ActiveBelow = backToBack >= CostlyBackToBack ? backToBack / 10.0 : double.PositiveInfinity,
        };
    }
}
