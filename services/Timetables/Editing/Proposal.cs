namespace ExamPlatform.Timetables;

/// <summary>A person's change, assessed against the latest revision.</summary>
/// <param name="Objections">The breaches for which it would be refused.</param>
internal sealed record Proposal(Assessment Change, int ProblemVersion, V1.Breach[] Objections)
{
    public bool ChangesNothing => Change.Parent is { } parent && parent.Plan.Encode().SequenceEqual(Change.Coded.Plan.Encode());

    /// <summary>
    /// A timetable that already breaks rules must stay open to correction, so only what is worse counts: a rule broken more
    /// often, or a moved exam in a breach that it was not in before.
    /// </summary>
    public static Proposal Judged(Assessment change, int problemVersion)
    {
        var (before, after) = (change.Carried, change.After);
        var moved = change.Moves.Where(move => move.From?.Slot != move.To?.Slot).Select(move => move.Exam).ToHashSet();
        var old = before.Breaches.Select(Identity).ToHashSet();
        var objections = after.Broken.SelectMany(rule =>
        {
            var breaches = after.Breaches.Where(breach => breach.Rule == rule.Key).ToList();
            var fresh = breaches.FindAll(breach => !old.Contains(Identity(breach)));
            if (rule.Value <= before.Broken.GetValueOrDefault(rule.Key))
            {
                return fresh.FindAll(breach => moved.Overlaps(breach.Exams));
            }

            // A score lists only a rule's first breaches, so the new one may not be among them.
            return fresh.Count > 0
                ? fresh
                : [new V1.Breach { Rule = rule.Key, Message = $"The rule would be broken {rule.Value} times, more than now." }];
        });
        return new Proposal(change, problemVersion, [.. objections]);
    }

    private static (string Rule, string Message) Identity(V1.Breach breach) => (breach.Rule, breach.Message);
}
