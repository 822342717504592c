namespace ExamPlatform.Solver;

internal static class K
{
    public static readonly double Cpu = Get("Cpu", 0);
    public static readonly double Heed = Get("Heed", 8);
    public static readonly double Base = Get("Base", 1);
    public static readonly double Seats = Get("Seats", 1);
    public static readonly double RoomLeast = Get("RoomLeast", 1);
    public static readonly double Chain = Get("Chain", 6);
    public static readonly double Near = Get("Near", 0);
    public static readonly double Swaps = Get("Swaps", 2);
    public static readonly double Effort = Get("Effort", 0.1);
    public static readonly double Heft = Get("Heft", 0.3);
    public static readonly double Cold = Get("Cold", 0.5);
    public static readonly double Hot = Get("Hot", 0.3);
    public static readonly double Log = Get("Log", 0);
    public static readonly double Bend = Get("Bend", 1);
    public static readonly double Laps = Get("Laps", 16);
    public static readonly double Ramp = Get("Ramp", 4);
    public static readonly double Grow = Get("Grow", 0.1);
    public static readonly double Step = Get("Step", 2);
    public static readonly double Ease = Get("Ease", 0.003);
    public static readonly double EaseEnd = Get("EaseEnd", 1);
    public static readonly double Tail = Get("Tail", 0.1);
    public static readonly double Least = Get("Least", 0.5);
    public static readonly double LeastEnd = Get("LeastEnd", 3);
    public static readonly double Chains = Get("Chains", 0.05);
    public static readonly double Rooms = Get("Rooms", 0.05);
    public static readonly double Pop = Get("Pop", 1);
    public static readonly double SelFrom = Get("SelFrom", 20);
    public static readonly double SelEvery = Get("SelEvery", 5);

    private static double Get(string name, double usual) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}

internal static class Cpu
{
    [System.Runtime.InteropServices.DllImport("libc")]
    private static extern unsafe int clock_gettime(int id, long* t);
    public static unsafe TimeSpan Now() { long* t = stackalloc long[2]; _ = clock_gettime(2, t); return TimeSpan.FromTicks(t[0] * 10_000_000 + t[1] / 100); }
}
