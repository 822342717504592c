using System.Globalization;

namespace ExamPlatform.Formats.Tests;

public sealed class LanguageTests
{
    private static readonly Given English = Given.Nothing
        .With("enrolments.csv", "student,name,exam\n1001,Jörg Müller,101")
        .With("exams.csv", "exam,title,minutes\n101,Analysis,120")
        .With("slots.csv", "date,start,end\n2027-03-02,09:00,11:00")
        .With("rooms.csv", "room,capacity,accessible\nR1,40,yes\nR2,30,no");

    [Theory]
    [InlineData(
        "Pendaftaran:No. Matrik;Nama;Kod Kursus|1001;Jörg Müller;101",
        "Peperiksaan:Kod Kursus;Nama Kursus;Tempoh|101;Analysis;2 jam",
        "Sesi:Tarikh;Masa Mula;Masa Tamat|Selasa, 2 Mac 2027;9.00 pagi;11.00 pagi",
        "Bilik:Bilik;Muatan;Mesra OKU|R1;40;ya|R2;30;tidak")]
    [InlineData(
        "Anmeldungen:Matrikelnummer;Nachname;Vorname;Prüfungsnummer|1001;Müller;Jörg;101",
        "Pruefungen:Pruefungsnummer;Titel;Dauer (Std.)|101;Analysis;2",
        "Termine:Datum;Beginn;Ende|Di, 02.03.2027;9:00 Uhr;11 Uhr", "Räume:Raum;Plätze;barrierefrei|R1;40;ja|R2;30;nein")]
    [InlineData(
        "Inscriptions:N° étudiant;Nom;Prénom;Code UE|1001;Müller;Jörg;101",
        "Épreuves:Code UE;Intitulé;Durée|101;Analysis;2 heures",
        "Créneaux:Jour;Début;Fin|mar. 2 mars 2027;9h00;11h", "Salles:Salle;CAPACITE;PMR|R1;40;oui|R2;30;non")]
    [InlineData(
        "Matrículas:Matrícula;Apellidos;Nombre;Asignatura|1001;Müller;Jörg;101",
        "Exámenes:Código;Nombre;Duración|101;Analysis;120 minutos",
        "Turnos:Fecha;Hora|mar, 2 de marzo de 2027;de 9:00 a 11:00", "Aulas:Aula;Aforo;Accesible|R1;40;sí|R2;30;no")]
    public void An_office_needs_no_settings_for_its_own_language(params string[] tables)
    {
        var given = Given.These(tables.Select(table => table.Split(':', 2))
            .Select(table => Given.File($"{table[0]}.csv", table[1].Replace('|', '\n'))));

        given.ReadsAs(English);
        Assert.Empty(given.Findings(Severity.Warning));
    }

    [Theory]
    [InlineData("ms"), InlineData("id"), InlineData("de"), InlineData("fr"), InlineData("es"), InlineData("pt"), InlineData("it")]
    [InlineData("nl"), InlineData("tr"), InlineData("sv"), InlineData("ru"), InlineData("el")]
    public void Every_month_and_weekday_of_a_culture_is_read(string language)
    {
        var days = Enumerable.Range(0, 12).Select(month => new DateOnly(2027, 1, 11).AddDays(30 * month));

        Assert.All(days, day => Assert.Equal(
            (day, null), new Dates(null).Find(day.ToString("dddd, d MMMM yyyy", CultureInfo.GetCultureInfo(language)))));
    }

    [Theory]
    [InlineData("1. Mrz 2027"), InlineData("1. Maerz 2027"), InlineData("le 1er mars 2027"), InlineData("2027年3月1日")]
    [InlineData("2027년 3월 1일")]
    public void A_date_may_be_written_as_the_language_does(string text) =>
        Assert.Equal(new DateOnly(2027, 3, 1), new Dates(null).Find(text).Date);

    [Fact]
    public void A_month_that_two_languages_disagree_on_is_not_guessed() =>
        Assert.Matches(
            "could be 5 (October|November) 2027 or 5 (October|November) 2027", new Dates(null).Find("5 listopad 2027").Error);

    [Theory]
    [InlineData("Freitag"), InlineData("vendredi"), InlineData("viernes"), InlineData("Jumaat"), InlineData("15 janvier")]
    public void A_rule_may_name_a_day_in_the_language(string when) => Assert.Equal(
        [3, 4], Assert.IsType<BarredSlots>(Given.Tables.With("rules.csv", $"rule,exams,when\nbarred-slots,MA1,{when}").Problem()
            .Rules[0]).Slots);

    [Theory]
    [InlineData("Venue Name"), InlineData("Hall Name"), InlineData("Hall No"), InlineData("Classroom")]
    public void A_room_has_many_headings(string heading) =>
        Given.Tables.Edit("rooms.csv", "room,", $"{heading},").ReadsAs(Given.Tables);

    [Fact]
    public void A_length_in_another_language_is_not_lost() =>
        Assert.Equal(
            180, Given.Sciences.With("exams.csv", "exam,Titel,Dauer\nALG,Algebra,180\nBIO\nCHE").Problem().Exams[0].Minutes);
}
