using System.Text;
using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace ExamPlatform.Hosting;

/// <summary>
/// A durable queue on an exchange that other systems publish to. It bypasses MassTransit, which would set aside a body that it
/// cannot parse before the consumer could record why, and it hands over all that is waiting as one batch.
/// </summary>
internal sealed class PlainQueueReader(
    Uri broker, string exchange, string queue, IPlainConsumer consumer, ILogger<PlainQueueReader> log) : BackgroundService
{
    private const ushort MaxBatchSize = 1000;

    private static readonly TimeSpan BrokerTimeout = TimeSpan.FromSeconds(20);

    private readonly TaskCompletionSource bound = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Until the queue is bound, what is published to the exchange is dropped; so the service is not ready.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await base.StartAsync(CancellationToken.None);
        await bound.Task.WaitAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await ConsumeUntilDisconnectedAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                log.LogWarning("Reading {Queue} was interrupted: {Cause}", queue, failure.GetBaseException().Message);
            }

            await Task.Delay(TimeSpan.FromSeconds(1), stoppingToken);
        }
    }

    private static PlainMessage Read(BasicDeliverEventArgs delivery) => new(
        delivery.Body.ToArray(),
        delivery.BasicProperties.Headers?.TryGetValue("traceparent", out var header) == true && header is byte[] text
            ? Encoding.UTF8.GetString(text)
            : null);

    private async Task ConsumeUntilDisconnectedAsync(CancellationToken stop)
    {
        var factory = new ConnectionFactory { Uri = broker, AutomaticRecoveryEnabled = false, ClientProvidedName = queue };
        if (broker.AbsolutePath == "/")
        {
            factory.VirtualHost = "/";
        }

        var connection = await factory.CreateConnectionAsync(stop).WaitAsync(BrokerTimeout, stop);
        try
        {
            var channel = await connection.CreateChannelAsync(cancellationToken: stop).WaitAsync(BrokerTimeout, stop);
            var deliveries = await SubscribeAsync(channel, stop).WaitAsync(BrokerTimeout, stop);
            bound.TrySetResult();
            while (await deliveries.WaitToReadAsync(stop))
            {
                List<(ulong Tag, PlainMessage Message)> batch = [];
                while (deliveries.TryRead(out var delivery))
                {
                    batch.Add(delivery);
                }

                await consumer.ConsumeAsync(batch.ConvertAll(delivery => delivery.Message), stop);
                await channel.BasicAckAsync(batch[^1].Tag, multiple: true, stop).AsTask().WaitAsync(BrokerTimeout, stop);
            }
        }
        finally
        {
            await connection.AbortAsync(TimeSpan.FromSeconds(1));
            connection.Dispose();
        }
    }

    private async Task<ChannelReader<(ulong, PlainMessage)>> SubscribeAsync(IChannel channel, CancellationToken stop)
    {
        var deliveries = Channel.CreateUnbounded<(ulong, PlainMessage)>();
        var reader = new AsyncEventingBasicConsumer(channel);
        reader.ReceivedAsync +=
            (_, delivery) => Task.FromResult(deliveries.Writer.TryWrite((delivery.DeliveryTag, Read(delivery))));
        reader.UnregisteredAsync += (_, _) => Task.FromResult(deliveries.Writer.TryComplete());
        channel.ChannelShutdownAsync += (_, _) => Task.FromResult(deliveries.Writer.TryComplete());
        await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true, cancellationToken: stop);
        await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, cancellationToken: stop);
        await channel.QueueBindAsync(queue, exchange, routingKey: "", cancellationToken: stop);
        await channel.BasicQosAsync(0, MaxBatchSize, global: false, stop);
        await channel.BasicConsumeAsync(queue, autoAck: false, reader, stop);
        return deliveries.Reader;
    }
}
