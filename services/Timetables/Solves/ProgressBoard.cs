using System.Collections.Concurrent;

namespace ExamPlatform.Timetables;

/// <summary>
/// What this process has heard of running solves. None of it is stored: the workers say it again within seconds.
/// </summary>
internal sealed class ProgressBoard(TimeProvider clock)
{
    private readonly ConcurrentDictionary<string, SolveProgress> solves = [];

    public SolveProgress Of(SolveState solve) => solves.GetOrAdd(solve.Id, _ => new SolveProgress(clock));

    public SolveProgress? Find(string solve) => solves.GetValueOrDefault(solve);

    public string[] Known() => [.. solves.Keys];

    public void Forget(string solve) => solves.TryRemove(solve, out _);
}
