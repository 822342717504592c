using System.Net.Sockets;
using Grpc.Core;
using MassTransit;
using Npgsql;
using RabbitMQ.Client.Exceptions;

namespace ExamPlatform.Hosting;

/// <summary>Tells a failure that waiting will mend from one that it will not.</summary>
internal static class Outage
{
    public static TimeSpan Pause(int failures) => TimeSpan.FromMilliseconds(Math.Min(2000, 50 << Math.Min(failures, 6)));

    public static bool Explains(Exception? failure) => failure switch
    {
        null => false,
        PostgresException refusal => refusal.IsTransient,
        NpgsqlException or SocketException or TimeoutException or EndOfStreamException or HttpIOException => true,
        ConnectionException or RabbitMQClientException or BrokerUnreachableException => true,
        RpcException { StatusCode: StatusCode.Unavailable or StatusCode.DeadlineExceeded or StatusCode.Cancelled } => true,
        RpcException call => call.Status.DebugException is IOException or HttpRequestException,
        AggregateException several => several.InnerExceptions.Any(Explains),
        _ => Explains(failure.InnerException),
    };
}
