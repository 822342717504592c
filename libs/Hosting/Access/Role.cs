namespace ExamPlatform.Hosting;

/// <summary>Any role may view. Scheduling and publishing are given separately, so that they can be two people's jobs.</summary>
internal enum Role
{
    Viewer,
    Scheduler,
    Publisher,

    /// <summary>Another service of the platform, which may do anything. No user's token gives it.</summary>
    Service,
}

/// <summary>The role that a method needs. A method with none, in a class with none, is for services only.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class RequiresAttribute(Role role) : Attribute
{
    public Role Role => role;
}
