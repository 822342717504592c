#pragma warning disable
namespace ExamPlatform.Solver;

internal static class K
{
    public static double Haste = Get("Haste", 0.35);
    public static double Still = Get("Still", 0.1);
    public static double Urge = Get("Urge", 8);
    public static double Smooth = Get("Smooth", 4);
    public static double Walk = Get("Walk", 120000);
    public static double PopMost = Get("PopMost", 16);
    public static double Rest = Get("Rest", 0.15);
    public static double Cards = Get("Cards", 3);
    public static double NearT = Get("NearT", 2);
    public static double Kicks = Get("Kicks", 0.08);
    public static double OrderUntil = Get("OrderUntil", 0.7);
    public static double Order = Get("Order", 0.4);
    public static double OrderLaps = Get("OrderLaps", 8);
    public static double Strip = Get("Strip", 0);
    public static double Main = Get("Main", 0.85);
    public static double Ratio = Get("Ratio", 0.045);
    public static double Warm = Get("Warm", 2.5);
    public static double GrowEnd = Get("GrowEnd", 1);
    public static double Follow = Get("Follow", 0.5);
    public static double SwapOdds = Get("SwapOdds", 1);
    public static double Hope = Get("Hope", 8);
    public static double Stake = Get("Stake", 0.29);
    public static double Cpu = Get("Cpu", 0);
    public static double Heed = Get("Heed", 0.35);
    public static double Base = Get("Base", 1.1);
    public static double Seats = Get("Seats", 1);
    public static double RoomLeast = Get("RoomLeast", 1);
    public static double Chain = Get("Chain", 4);
    public static double Near = Get("Near", 1);
    public static double Swaps = Get("Swaps", 1.3);
    public static double Effort = Get("Effort", 0.16);
    public static double Heft = Get("Heft", 0.22);
    public static double Cold = Get("Cold", 0.45);
    public static double Hot = Get("Hot", 0.15);
    public static double Log = Get("Log", 0);
    public static double Bend = Get("Bend", 1);
    public static double Laps = Get("Laps", 16);
    public static double Ramp = Get("Ramp", 4);
    public static double Grow = Get("Grow", 0.03);
    public static double Step = Get("Step", 10);
    public static double Ease = Get("Ease", 0.2);
    public static double EaseEnd = Get("EaseEnd", 1);
    public static double Tail = Get("Tail", 0.4);
    public static double Least = Get("Least", 0.6);
    public static double LeastEnd = Get("LeastEnd", 3);
    public static double Chains = Get("Chains", 0.23);
    public static double Rooms = Get("Rooms", 0.035);
    public static double Pop = Get("Pop", 1);
    public static double SelFrom = Get("SelFrom", 0.4);
    public static double SelEvery = Get("SelEvery", 0.04);

    private static double Get(string name, double usual) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}

internal static class Cpu
{
    [System.Runtime.InteropServices.DllImport("libc")]
    private static extern unsafe int clock_gettime(int id, long* t);
    public static unsafe TimeSpan Now() { long* t = stackalloc long[2]; _ = clock_gettime(3, t); return TimeSpan.FromTicks(t[0] * 10_000_000 + t[1] / 100); }
}
