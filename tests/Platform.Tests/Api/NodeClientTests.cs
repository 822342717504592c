namespace ExamPlatform.Platform.Tests;

public class NodeClientTests
{
    [Fact]
    public async Task The_example_in_JavaScript_imports_solves_and_reads_the_history()
    {
        var example = Path.Combine(Checkout.Root, "examples", "node-client");
        if (!System.IO.File.Exists(Path.Combine(example, "node_modules", ".package-lock.json")))
        {
            await using var install = new ChildProcess("npm", ["ci", "--prefix", example, "--no-audit", "--no-fund"], []);
            Assert.True(await install.ExitCodeAsync() == 0, install.Output);
        }

        var office = Office.New();
        var tables = Path.Combine(Checkout.Root, "examples", "tiny");
        string[] arguments = [Path.Combine(example, "client.mjs"), SharedPlatform.Running.Grpc.Authority, office.Id, tables];
        await using var node = new ChildProcess("node", arguments, [new("no_grpc_proxy", "127.0.0.1")]);

        Assert.True(await node.ExitCodeAsync() == 0, node.Output);
        var revision = await office.GetAsync();
        Assert.Contains($"revision 1: raw cost {revision.Score.Raw}, feasible", node.Output);
        Assert.All(revision.Placements, placed => Assert.Contains($"{placed.Exam} in slot {placed.Slot},", node.Output));
        Assert.Contains("The history verifies.", node.Output);
    }
}
