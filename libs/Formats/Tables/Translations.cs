namespace ExamPlatform.Formats;

/// <summary>
/// The usual names of tables and columns in Malay, German, French and Spanish. Accents and
/// punctuation do not matter when they are compared.
/// </summary>
internal static class Translations
{
    public static readonly string Student = Of(
        "nombor matrik, matrik, no pelajar, nombor pelajar, id pelajar, no pendaftaran, pelajar",
        "Matrikelnummer, Matrikelnr, Matrikel, Matr-Nr, MtkNr, Studierendennummer, Studierenden-ID, Studierende",
        "numéro étudiant, numéro d'étudiant, n° étudiant, no étudiant, num étudiant, code étudiant, id étudiant, matricule, "
        + "INE, étudiant",
        "matrícula, número de matrícula, número de estudiante, código de estudiante, código estudiante, id estudiante, "
        + "código de alumno, código alumno, id alumno, expediente, NIA, legajo, carnet, DNI, estudiante, alumno");

    public static readonly string Exam = Of(
        "kod peperiksaan, kod subjek, kod mata pelajaran, kod kertas, kod, peperiksaan, kursus, subjek",
        "Prüfungsnummer, Prüfungsnr, PNr, Prüfungs-ID, Prüfungscode, Modulnummer, Modulnr, Modulcode, Kursnummer, Kurscode, "
        + "Prüfung, Klausur, Modul, Kurs, Fach",
        "code examen, code épreuve, code cours, code du cours, code UE, code module, code matière, sigle, examen, épreuve, "
        + "cours, UE, matière",
        "código de examen, código examen, código de asignatura, código asignatura, cod asignatura, "
        + "código de curso, código curso, código de materia, código materia, código, clave, asignatura, materia, curso");

    public static readonly string Exams = Of(
        "senarai kursus", "Prüfungen, Klausuren, Kurse, Fächer", "examens, épreuves, matières",
        "exámenes, asignaturas, materias, cursos");

    public static readonly string Name = Of(
        "nama pelajar, nama penuh, nama", "vollständiger Name", "nom complet, nom et prénom, nom prénom",
        "nombre completo, nombre y apellidos, apellidos y nombre");

    public static readonly string FirstName = Of("nama pertama", "Vorname", "prénom, prénoms", "nombre, nombres");

    public static readonly string LastName = Of(
        "nama keluarga, nama akhir", "Nachname, Familienname", "nom, nom de famille",
        "apellidos, apellido, primer apellido, apellido 1, apellido paterno");

    public static readonly string SecondLastName = Of("", "", "", "segundo apellido, apellido 2, apellido materno");

    public static readonly string ExamTitle = Of(
        "nama kursus, tajuk kursus, nama subjek", "Prüfungstitel, Prüfungsname, Modulname, Modultitel, Kursname",
        "intitulé, titre du cours, nom du cours", "nombre de la asignatura, nombre asignatura, nombre del curso");

    public static readonly string Title =
        Of("tajuk, nama", "Titel, Bezeichnung", "titre, libellé, nom", "título, denominación, nombre");

    public static readonly string Minutes = Of(
        "tempoh, tempoh peperiksaan, minit", "Dauer, Prüfungsdauer, Minuten", "durée", "duración, minutos");

    public static readonly string Department = Of(
        "jabatan, fakulti", "Fachbereich, Fakultät, Institut", "département, faculté, UFR", "departamento, facultad");

    public static readonly string Lecturer = Of(
        "pensyarah", "Prüfer, Prüferin, Dozent, Dozentin, Lehrende", "enseignant, professeur", "profesor, docente");

    public static readonly string Section = Of("seksyen, kumpulan", "Gruppe, Parallelgruppe", "groupe", "grupo, sección");

    public static readonly string Paper = Of("kertas", "Teil, Teilprüfung", "partie", "parte");

    public static readonly string Status =
        Of("status pendaftaran", "Anmeldestatus, PStatus", "statut, état", "estado, situación");

    public static readonly string Withdrawn = Of("gugur", "abgemeldet, Rücktritt", "désinscrit, annulé", "baja, anulado");

    public static readonly string Date = Of("tarikh peperiksaan", "Datum, Prüfungsdatum, Tag", "jour", "fecha, día");

    public static readonly string Start = Of(
        "masa mula, mula, waktu", "Beginn, Anfang, Startzeit, Uhrzeit, Zeit, von", "début, heure de début, heure, horaire",
        "inicio, hora de inicio, hora inicio, hora, horario");

    public static readonly string End = Of(
        "masa tamat, tamat", "Ende, Endzeit, bis", "fin, heure de fin", "hora de fin, hora fin");

    public static readonly string Room = Of(
        "kod bilik, no bilik, bilik, dewan, nama bilik, nama dewan, tempat, lokasi",
        "Raum, Raumnummer, Raumnr, Raumname, Hörsaal, Saal",
        "salle, code salle, nom de la salle, local, amphi", "aula, sala, salón");

    public static readonly string Building = Of("bangunan, blok", "Gebäude, Haus", "bâtiment", "edificio, pabellón");

    public static readonly string Capacity = Of(
        "muatan, tempat duduk, bilangan tempat duduk", "Plätze, Sitzplätze, Kapazität", "capacité, nombre de places",
        "capacidad, plazas, aforo, asientos");

    public static readonly string ExamCapacity = Of(
        "kapasiti peperiksaan", "Prüfungsplätze, Klausurplätze, Klausurkapazität", "capacité examen, places examen",
        "capacidad de examen, aforo examen");

    public static readonly string Accessible = Of(
        "mesra OKU", "barrierefrei, rollstuhlgerecht", "PMR, accès PMR", "accesible");

    public static readonly string Staff = Of(
        "no staf, id staf, no pekerja, pengawas, staf", "Personalnummer, Aufsicht, Kürzel", "surveillant, matricule",
        "vigilante");

    public static readonly string ExtraTime = Of(
        "masa tambahan", "Zeitverlängerung, Schreibzeitverlängerung, Zusatzzeit, Zeitzuschlag",
        "temps supplémentaire, temps majoré",
        "tiempo adicional, tiempo extra");

    public static readonly string RoomAlone =
        Of("bilik berasingan", "Einzelraum, separater Raum", "salle individuelle", "aula individual");

    /// <summary>The statuses of an enrolment or an exam that is not sat.</summary>
    public static readonly string InactiveStatuses = Of(
        "tarik diri, gugur, digugurkan, batal, dibatalkan, senarai menunggu",
        "abgemeldet, zurückgetreten, Rücktritt, storniert, abgesagt, Warteliste",
        "désinscrit, désinscrite, annulé, annulée, abandon, liste d'attente",
        "baja, anulado, anulada, cancelado, cancelada, retirado, retirada, lista de espera");

    public static readonly string ActiveStatuses = Of(
        "berdaftar, daftar, aktif, disahkan", "angemeldet, zugelassen, eingeschrieben, aktiv",
        "inscrit, inscrite, actif, confirmé", "matriculado, matriculada, inscrito, inscrita, activo, activa");

    /// <summary>Words in the name of a file that adds to another.</summary>
    public static readonly string Additional = Of(
        "tambahan, lewat", "Nachtrag, Zusatz, weitere", "complément, suite", "adicional, adicionales");

    /// <summary>Words in the name of a file that is not current.</summary>
    public static readonly string Outdated = Of(
        "lama, salinan, contoh", "alt, Kopie, Entwurf, Vorlage", "ancien, anciennes, anciens, copie, brouillon",
        "antiguo, antiguas, anterior, copia, borrador");

    public static string OfTable(string table) => table switch
    {
        "enrolments" => Of(
            "pendaftaran", "Anmeldungen, Anmeldung, Prüfungsanmeldungen, Belegungen", "inscriptions",
            "matrículas, matriculaciones, inscripciones"),
        "exams" => Of("peperiksaan, kursus", "Prüfungen, Klausuren, Kurse", "examens, épreuves, cours", "exámenes, asignaturas"),
        "slots" => Of("sesi", "Termine, Prüfungstermine, Zeitfenster", "créneaux", "franjas, turnos, sesiones"),
        "rooms" => Of("bilik, dewan", "Räume, Hörsäle, Prüfungsräume", "salles", "aulas, salas"),
        "staff" => Of("pengawas", "Aufsichten, Aufsicht", "surveillants", "vigilantes"),
        "accommodations" => Of("keperluan khas", "Nachteilsausgleich, Nachteilsausgleiche", "aménagements", "adaptaciones"),
        _ => "",
    };

    private static string Of(string malay, string german, string french, string spanish) =>
        string.Join(',', malay, german, french, spanish);
}
