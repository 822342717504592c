using System.Runtime.CompilerServices;

namespace ExamPlatform.Domain;

/// <summary>Seeded random bits. <see cref="Random"/> may give a seed other numbers in a later version of .NET.</summary>
internal class SplitMix64(ulong seed)
{
    private ulong state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        var bits = state += 0x9e3779b97f4a7c15;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }
}
