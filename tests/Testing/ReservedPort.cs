using System.Net;
using System.Net.Sockets;

namespace ExamPlatform.Testing;

/// <summary>
/// A port for a server that must keep its address across restarts. It lies below the range that the system hands out by
/// itself, and other tests, in any process, keep off it for as long as this holds the UDP port of the same number.
/// </summary>
internal sealed class ReservedPort : IDisposable
{
    private readonly UdpClient claim;

    public ReservedPort()
    {
        while (true)
        {
            Number = Random.Shared.Next(12_000, 32_000);
            try
            {
                claim = new UdpClient(new IPEndPoint(IPAddress.Loopback, Number));
                using var probe = new TcpListener(IPAddress.Loopback, Number);
                probe.Start();
                return;
            }
            catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                claim?.Dispose();
            }
        }
    }

    public int Number { get; }

    public override string ToString() => $"{Number}";

    public void Dispose() => claim.Dispose();
}
