using System.Globalization;
using System.Text.RegularExpressions;
using UglyToad.PdfPig.Content;
using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class PdfTests
{
    [Fact]
    public void The_master_has_each_day_its_exams_and_which_revision_it_is() => Assert.Matches(
        "Examination timetable.*3 exams · 1 not yet scheduled.*Friday 26 March 2027.*09:00–11:00MATH101ENG101"
        + "CalculusHall, Annex5.*Not yet scheduled.*LAW200.*Revision 3 of 1 February 2027.*Europe/London.*Page 1 of 1",
        Spring.Export(Pdf).Text());

    [Fact]
    public void Each_person_has_a_page_of_their_own() => Assert.Collection(
        Spring.Export(Pdf, ExportView.Invigilator).Pages(),
        page => Assert.Matches("Ann Chief.*2 duties.*Friday.*Hall.*Monday.*Hall", page.Text),
        page => Assert.Matches("Bob Second.*1 duty.*09:00–11:30 · Quiet", page.Text),
        page => Assert.Matches("S3.*Annex", page.Text));

    [Theory]
    [InlineData("Łukasz Şimşek Ødegård", "NotoSans-Regular")]
    [InlineData("Nguyễn Thị Hường", "NotoSans-Regular")]
    [InlineData("Γιώργος Παπαδόπουλος", "NotoSans-Regular")]
    [InlineData("Дарья Щербакова", "NotoSans-Regular")]
    [InlineData("陈伟明 陳偉明", "wqy-microhei")]
    [InlineData("さくら 김민준", "wqy-microhei")]
    [InlineData("முருகன் கோபால்", "NotoSansTamil-Regular")]
    [InlineData("สมชาย น้ำทิพย์", "NotoSansThai-Regular")]
    [InlineData("प्रिया शर्मा", "NotoSansDevanagari-Regular")]
    [InlineData("সৌম্য", "NotoSansBengali-Regular")]
    public void A_name_is_drawn_in_an_embedded_font_that_has_its_letters(string name, string font)
    {
        var letters = NameAsPrinted(name);

        Assert.Equal(name.Replace(" ", "", StringComparison.Ordinal), TextOf(letters));
        Assert.All(letters, letter => Assert.EndsWith($"+{font}", letter.FontName, StringComparison.Ordinal));
        Assert.All(letters, letter => Assert.True(letter.BoundingBox.Height > 0));
        Assert.DoesNotContain(0, Glyphs(name));
    }

    [Theory]
    [InlineData("محمد حسن", "نسحدمحم")]
    [InlineData("שרה לוי", "יולהרש")]
    [InlineData("Ali محمد حسن Jr", "AliنسحدمحمJr")]
    [InlineData("حسن 12.5 محمد", "دمحم12.5نسح")]
    [InlineData("حسن ١٢", "١٢نسح")]
    [InlineData("حسن · 20 seats", "نسح·20seats")]
    public void Right_to_left_names_run_right_to_left_and_numbers_do_not(string name, string fromLeftToRight) =>
        Assert.Equal(fromLeftToRight, TextOf(NameAsPrinted(name)));

    [Fact]
    public void Arabic_letters_take_their_joined_forms() => Assert.Equal(4, Glyphs("ه").Concat(Glyphs("ههه")).Distinct().Count());

    [Fact]
    public void A_Tamil_vowel_sign_is_drawn_before_its_consonant() => Assert.Equal(Glyphs("க")[0], Glyphs("கெ")[1]);

    [Fact]
    public void A_letter_that_no_font_has_prints_as_a_box_and_can_still_be_copied()
    {
        Assert.Equal([0], Glyphs("ሀ"));
        Assert.Equal("ሀ", TextOf(NameAsPrinted("ሀ")));
    }

    [Fact]
    public void A_Chinese_name_does_not_bring_the_whole_font_with_it() =>
        Assert.InRange(Named("陈伟明").Export(Pdf, Attendance).Content.Length, 1, 100_000);

    [Fact]
    public void A_title_longer_than_a_page_loses_nothing_and_stays_within_the_margins()
    {
        var pages = Titled($"{string.Join(' ', Enumerable.Repeat("Z) Tj (Z", 500))} {new string('Z', 300)}").Export(Pdf).Pages();
        var letters = pages.SelectMany(page => page.Letters).Where(letter => letter.Value == "Z").ToArray();

        Assert.True(pages.Length > 1);
        Assert.Equal(1300, letters.Length);
        Assert.All(letters, letter => Assert.True(letter.EndBaseLine is { X: > 40 and < 555, Y: > 72 and < 760 }));
    }

    [Fact]
    public void A_long_door_list_has_everyone_once_in_order_and_its_room_on_every_page()
    {
        var keys = Enumerable.Range(0, 700).ToArray();
        var crowded = Spring with
        {
            Problem = Spring.Problem with { Students = [.. keys.Select(key => new Domain.Student(key, [Calculus]))] },
            Timetable = new([new(Friday, [new(Hall, 700)]), null, null])
            {
                Seats = [[.. keys.Select(key => new Seat(key, Hall, key + 1))], [], []],
            },
            Students = keys.ToDictionary(key => key, key => new StudentIdentity($"Z{key}")),
        };

        var pages = crowded.Export(Pdf, DoorList).Pages();

        var listed = pages.SelectMany(page => Regex.Matches(page.Text, @"Z\d+")).Select(match => match.Value);
        Assert.Equal(keys.Select(key => $"Z{key}{key + 1}"), listed);
        Assert.All(pages, page => Assert.Matches($"Hall.*MATH101.*Page {page.Number} of {pages.Length}", page.Text));
    }

    [Fact]
    public void An_export_does_not_depend_on_the_machines_culture() => Assert.All([Csv, Json, Pdf, Ics], format =>
    {
        var (usual, culture) = (Named("น้ำทิพย์").Export(format, ExportView.Student, "A9"), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat = new() { NumberDecimalSeparator = ",", NegativeSign = "−" };
        odd.DateTimeFormat.TimeSeparator = ".";
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(usual.Content, Named("น้ำทิพย์").Export(format, ExportView.Student, "A9").Content);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    });

    /// <summary>The letters between A9 and the next row's seat on an attendance sheet, from left to right.</summary>
    private static Letter[] NameAsPrinted(string name)
    {
        var letters = Named(name).Export(Pdf, Attendance, "Hall").Pages()[0].Letters;
        var id = Enumerable.Range(1, letters.Count - 1).First(at => letters[at - 1].Value + letters[at].Value == "A9");
        var rest = letters.Skip(id + 1).TakeWhile(letter => letter.StartBaseLine.X > letters[id].StartBaseLine.X);
        return [.. rest.Where(letter => letter.Value != " ")];
    }

    private static string TextOf(Letter[] letters) => string.Concat(letters.Select(letter => letter.Value));

    private static int[] Glyphs(string text)
    {
        using var shaper = new Shaper();
        return [.. shaper.Shape(text, bold: false).SelectMany(run => run.Glyphs).Select(glyph => glyph.Id)];
    }
}
