using MassTransit;

namespace ExamPlatform.Hosting;

/// <summary>
/// Hands a message to its consumer. An outage is waited out however long it lasts, and a shutdown leaves the message on its
/// queue. Only a message that keeps failing for a reason of its own goes to the error queue.
/// </summary>
internal sealed class ConsumerRunner(
    IServiceScopeFactory scopes, DeliveryTracker tracker, IHostApplicationLifetime lifetime, ILogger<ConsumerRunner> log)
{
    private const int MaxAttempts = 5;

    public async Task ConsumeAsync<TMessage, TConsumer>(ConsumeContext<TMessage> context)
        where TMessage : class
        where TConsumer : class, IConsumer<TMessage>
    {
        var (outages, faults) = (0, 0);
        while (true)
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<TConsumer>().Consume(context);
                tracker.MarkConsumed(context.MessageId);
                return;
            }
            catch (Exception) when (lifetime.ApplicationStopping.IsCancellationRequested
                || context.CancellationToken.IsCancellationRequested)
            {
                // MassTransit requeues a message only if it ends with the cancellation of its own token.
                await Task.Delay(Timeout.Infinite, context.CancellationToken);
            }
            catch (Exception failure) when (Outage.IsTransient(failure))
            {
                if (outages++ % 30 == 0)
                {
                    log.LogWarning(
                        "{Message} waits out an outage: {Cause}", typeof(TMessage).Name, failure.GetBaseException().Message);
                }
            }
            catch (Exception) when (++faults == MaxAttempts)
            {
                tracker.MarkConsumed(context.MessageId);
                throw;
            }
            catch (Exception failure)
            {
                log.LogInformation(failure, "{Message} failed, and will be tried again", typeof(TMessage).Name);
            }

            await Task.Delay(Outage.RetryDelay(outages + faults), context.CancellationToken);
        }
    }
}
