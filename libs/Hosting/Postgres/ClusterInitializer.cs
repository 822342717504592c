using System.Security.Cryptography;
using System.Text;

namespace ExamPlatform.Hosting;

/// <summary>Creates an empty PostgreSQL cluster with a random password.</summary>
internal static class ClusterInitializer
{
    public const string User = "exams";

    /// <summary>Works in another folder and renames it, so that a kill part-way leaves no half-made cluster.</summary>
    public static async Task CreateAsync(string home, string binaries)
    {
        var staging = home + ".new";
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }

        PrivateFiles.CreateFolder(staging);
        await using (var password = File.Create(Path.Combine(staging, "password")))
        {
            password.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48)));
            password.Flush(flushToDisk: true);
        }

        var tools = await PostgresTools.ForAsync(binaries, staging);
        var result = await tools.RunAsync(
            "initdb", "-D", tools.PathTo("data"), "-U", User, "-A", "scram-sha-256", $"--pwfile={tools.PathTo("password")}",
            "-E", "UTF8", "--locale=C", "--no-instructions", "--no-sync");
        if (!result.Succeeded)
        {
            throw new StartupException($"PostgreSQL could not make a store in {home}:\n{result.Output.Trim()}");
        }

        Directory.Move(staging, home);
    }
}
