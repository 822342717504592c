namespace ExamPlatform.Scheduling;

/// <summary>Puts exams in slots.</summary>
internal static class SchedulingService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Scheduling, service =>
    {
        // A solve takes every core, so a second is better left to another replica. With no broker there is no other.
        var capacity = service.Settings.GetInt32("EXAMS_SOLVES_AT_ONCE", service.Settings.Broker is null ? 4 : 1);
        service.AddStage(new SchedulingStage(), Math.Max(1, capacity));
    });
}
