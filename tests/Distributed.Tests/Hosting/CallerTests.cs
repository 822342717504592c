using System.Security.Claims;

namespace ExamPlatform.Distributed.Tests;

public sealed class CallerTests
{
    [Theory]
    [InlineData("roles", "roles", "Publisher")]
    [InlineData("https://exams.example/roles", "https://exams.example/roles", "publisher")]
    [InlineData("realm_access.roles", "realm_access", """{"roles":["offline_access","publisher"]}""")]
    public void Roles_are_read_from_the_claim_that_is_named(string setting, string claim, string value)
    {
        var user = new ClaimsPrincipal(new ClaimsIdentity([new("sub", "17"), new(claim, value)]));

        var caller = CallerIdentity.From(user, new PlatformSettings().With("EXAMS_ROLES_CLAIM", setting));

        Assert.Equal([Role.Viewer, Role.Publisher], Enum.GetValues<Role>().Where(caller.Has));
    }

    [Fact]
    public void A_service_token_is_good_only_under_its_key_and_for_a_while()
    {
        var (settings, now) = (new PlatformSettings { ServiceKey = new string('k', 32) }, DateTimeOffset.UtcNow);
        var token = new ServiceTokens(settings, new FixedClock(now)).Issue();

        Assert.True(new ServiceTokens(settings, new FixedClock(now.AddMinutes(4))).Accepts(token));
        Assert.False(new ServiceTokens(settings, new FixedClock(now.AddMinutes(6))).Accepts(token));
        Assert.False(new ServiceTokens(new PlatformSettings(), new FixedClock(now)).Accepts(token));
    }

    private sealed class FixedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
