using System.Net.Sockets;
using Grpc.Core;
using MassTransit;
using Npgsql;
using RabbitMQ.Client.Exceptions;

namespace ExamPlatform.Hosting;

/// <summary>
/// Recognises transient failures: the database, the broker or another service is down, and a retry may succeed.
/// </summary>
internal static class Outage
{
    /// <summary>Exponential back-off, from 50 ms to 2 s.</summary>
    public static TimeSpan RetryDelay(int failures) => TimeSpan.FromMilliseconds(Math.Min(2000, 50 << Math.Min(failures, 6)));

    public static bool IsTransient(Exception? failure) => failure switch
    {
        null => false,
        PostgresException error => error.IsTransient,
        NpgsqlException or SocketException or TimeoutException or EndOfStreamException or HttpIOException => true,
        ConnectionException or RabbitMQClientException or BrokerUnreachableException => true,
        RpcException { StatusCode: StatusCode.Unavailable or StatusCode.DeadlineExceeded or StatusCode.Cancelled } => true,
        RpcException call => call.Status.DebugException is IOException or HttpRequestException,
        AggregateException aggregate => aggregate.InnerExceptions.Any(IsTransient),
        _ => IsTransient(failure.InnerException),
    };
}
