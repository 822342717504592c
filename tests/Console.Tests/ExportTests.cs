using System.Text;
using System.Text.RegularExpressions;

namespace ExamPlatform.WebConsole.Tests;

public sealed class ExportTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task Every_export_on_offer_downloads_in_the_format_that_its_button_names()
    {
        var beginnings = new Dictionary<string, string>
        {
            ["pdf"] = "^%PDF",
            ["xlsx"] = "^PK",
            ["csv"] = "^\uFEFF?\\w+,",
            ["json"] = "^[{[]",

            // A calendar for each of several people or rooms comes as a zip.
            ["ics"] = @"(?s)^(BEGIN:VCALENDAR|PK.*\.ics)",
        };
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await timetable.MoveAsync("MATH1", "So that someone is affected");
        await Page.GotoAsync(timetable.Url("exports"));

        await Expect(Page.Locator(".offer")).ToHaveCountAsync(Enum.GetValues<Exports.ExportView>().Length);
        await Expect(Page.Locator("#master button")).ToHaveCountAsync(Enum.GetValues<Exports.ExportFormat>().Length);
        foreach (var button in await Page.Locator(".offer button").AllAsync())
        {
            var format = await button.GetAttributeAsync("value");
            var response = await SendAsync(button);
            await Expect(response).ToBeOKAsync();
            Assert.StartsWith("attachment", response.Headers["content-disposition"]);
            Assert.Matches(beginnings[format], Encoding.UTF8.GetString(await response.BodyAsync()));
        }
    }

    [Fact]
    public async Task A_calendar_cancels_what_has_gone_since_the_published_revision()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await Fixture.Api.Editing.PublishRevisionAsync(
            new() { Name = Names.Revision(timetable.Id) }, cancellationToken: Cancellation);
        var left = (await timetable.PlacementAsync("HIST1")).Rooms[0].Room;
        await timetable.ChangeAsync(new() { Exam = "HIST1", Rooms = { left == "Hall" ? "Annexe" : "Hall" } }, "Building work");
        await timetable.ChangeAsync(new() { Exam = "HIST1", Pinned = true }, "Agreed");
        await Page.GotoAsync(timetable.Url("exports"));

        await Select("Room").SelectOptionAsync(left);
        var calendar = await (await SendAsync(Page.Locator("#room button[value=ics]"))).TextAsync();

        Assert.Single(Regex.Matches(calendar, "STATUS:CANCELLED"));
    }

    [Fact]
    public async Task The_page_says_whether_a_download_worked()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await Page.GotoAsync(timetable.Url("exports"));
        var offer = Page.Locator("#student");

        await Field("Student ID").FillAsync("nobody");
        await offer.GetByText("CSV").ClickAsync();
        await Expect(offer.GetByRole(AriaRole.Status)).ToContainTextAsync(new Regex("^Not downloaded.*student"));
        await Field("Student ID").FillAsync("S001");
        await offer.GetByText("CSV").ClickAsync();
        await Expect(offer.GetByRole(AriaRole.Status)).ToContainTextAsync($"Downloaded {timetable.Id}");
    }

    [Fact]
    public async Task An_edited_export_is_previewed_and_then_becomes_a_revision()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var target = await timetable.OpenSlotAsync("HIST1");
        var rows = from placed in (await timetable.LatestAsync()).Placements
                   let slot = placed.Exam == "HIST1" ? target.Slot : placed.Slot
                   select $"{placed.Exam},{slot},{placed.Rooms[0].Room},{placed.Rooms[0].Seats}\n";
        var edited = TestTimetable.Upload("timetable.csv", "exam,slot,room,seats\n" + string.Concat(rows));
        await Page.GotoAsync(timetable.Url("exports"));
        await Link("Bring back an edited timetable").ClickAsync();

        await Field("Edited timetable").SetInputFilesAsync(edited);
        await Button("Only show what would change").ClickAsync();
        await Expect(Card("What moved").GetByRole(AriaRole.Link)).ToHaveTextAsync(["HIST1"]);
        Assert.Equal(1, (await timetable.LatestAsync()).Number);

        await Field("Edited timetable").SetInputFilesAsync(edited);
        await Field("Reason").FillAsync("From the faculty");
        await Button("Save as a new revision").ClickAsync();
        await Expect(Main).ToContainTextAsync("Saved as revision 2.");
        Assert.Equal(target.Slot, (await timetable.PlacementAsync("HIST1")).Slot);
    }
}
