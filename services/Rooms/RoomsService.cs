namespace ExamPlatform.Rooms;

/// <summary>With the slots fixed, gives out rooms, seats and invigilators.</summary>
internal static class RoomsService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Rooms, service =>
    {
        service.AddStage(new RoomsStage(), Environment.ProcessorCount);
        service.AddApi<RoomsApi>();
    });
}
