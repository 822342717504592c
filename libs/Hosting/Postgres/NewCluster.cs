using System.Security.Cryptography;
using System.Text;

namespace ExamPlatform.Hosting;

/// <summary>An empty cluster with a random password.</summary>
internal static class NewCluster
{
    public const string User = "exams";

    /// <summary>Made aside and renamed, so that a kill part-way leaves nothing that looks like a store.</summary>
    public static async Task CreateAsync(string home, string binaries)
    {
        var draft = home + ".new";
        if (Directory.Exists(draft))
        {
            Directory.Delete(draft, recursive: true);
        }

        PrivateFiles.CreateFolder(draft);
        await using (var password = File.Create(Path.Combine(draft, "password")))
        {
            password.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48)));
            password.Flush(flushToDisk: true);
        }

        var tools = await PostgresTools.ForAsync(binaries, draft);
        var outcome = await tools.RunAsync(
            "initdb", "-D", tools.PathTo("data"), "-U", User, "-A", "scram-sha-256", $"--pwfile={tools.PathTo("password")}",
            "-E", "UTF8", "--locale=C", "--no-instructions", "--no-sync");
        if (!outcome.Succeeded)
        {
            throw new StartupException($"PostgreSQL could not make a store in {home}:\n{outcome.Output.Trim()}");
        }

        Directory.Move(draft, home);
    }
}
