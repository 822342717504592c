namespace ExamPlatform.Timetables;

internal static class SolveRequests
{
    private const int MostReplicas = 64;
    private const int MostThreads = 256;
    private const int MostSeconds = 7 * 24 * 60 * 60;

    /// <summary>Checks the settings, and fills in what they leave out.</summary>
    public static SolveOptions Read(V1.StartSolveRequest request, SolvePolicy policy)
    {
        var settings = request.Settings ?? new V1.SolveSettings();
        if (request.SecondsSpent is not (>= 0 and <= MostSeconds))
        {
            throw Refusal.Invalid("seconds_spent", $"The seconds must be from 0 to {MostSeconds}, a week.");
        }

        if (settings.Seconds is not (>= 0 and <= MostSeconds))
        {
            throw Refusal.Invalid("settings.seconds", $"The seconds must be from 0 to {MostSeconds}, a week.");
        }

        if (settings.Seconds > 0 && settings.Moves > 0)
        {
            throw Refusal.Invalid("settings.moves", "Give a budget of seconds or of moves, not both.");
        }

        var defaults = policy.Default(settings.Repair);
        var moves = Fields.Within("settings.moves", settings.Moves, long.MaxValue);
        return defaults with
        {
            Seconds = moves > 0 ? null : settings.Seconds > 0 ? settings.Seconds : defaults.Seconds,
            SecondsSpent = moves == 0 && request.SecondsSpent > 0 ? request.SecondsSpent : null,
            Moves = moves > 0 ? moves : null,
            Threads = (int)Fields.Within("settings.threads", settings.Threads, MostThreads),
            Seed = settings.HasSeed ? settings.Seed : defaults.Seed,
            Replicas = Math.Max(1, (int)Fields.Within("settings.replicas", settings.Replicas, MostReplicas)),
            Calendar = settings.HasCalendar ? Fields.Text("settings.calendar", settings.Calendar) : null,
        };
    }
}
