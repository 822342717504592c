namespace ExamPlatform.Hosting;

/// <summary>The platform cannot start as it is set up. The message tells a person what to change.</summary>
internal sealed class StartupException(string message, Exception? cause = null) : Exception(message, cause);
