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

/// <summary>
/// The role that a gRPC method needs. With none on it or its class, only services may call it. A method's role replaces its
/// class's, which <c>[Authorize]</c> cannot express: it would demand both.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class RequiresAttribute(Role role) : Attribute
{
    public Role Role => role;
}
