namespace ExamPlatform.Samples;

/// <summary>A field of study, with the topics that its exams are named after.</summary>
internal sealed record Subject(string Faculty, string Prefix, string[] Topics);

internal static class Prospectus
{
    public const int SubjectsPerFaculty = 4;

    public static readonly Subject Law = new("Law", "LAW", ["Contract Law", "Criminal Law", "Public Law", "Land Law"]);

    /// <summary>Exams that students of every faculty sit, with their sizes at UKM's scale.</summary>
    public static readonly (string Title, int Students)[] UniversityWide =
    [
        ("Ethics and Civilisation", 1900), ("Academic English", 1450), ("Philosophy and Current Issues", 1150),
        ("Entrepreneurship and Innovation", 920), ("Statistics for Everyone", 780), ("Malay for Academic Purposes", 640),
        ("Digital Literacy", 520), ("Sustainable Development", 430),
    ];

    public static readonly Subject[] Subjects =
    [
        .. Faculty("Engineering",
            "CIV Structural Analysis, Soil Mechanics, Hydraulics, Surveying",
            "MEC Thermodynamics, Fluid Mechanics, Machine Design, Dynamics",
            "ELE Circuit Theory, Signal Processing, Control Systems, Power Systems",
            "CHE Heat Transfer, Reaction Engineering, Separation Processes, Process Safety"),
        .. Faculty("Information Science",
            "CSC Algorithms, Operating Systems, Compilers, Discrete Mathematics",
            "SWE Software Design, Software Testing, Databases, Web Programming",
            "NET Computer Networks, Cryptography, Distributed Systems, Computer Architecture",
            "DSC Machine Learning, Data Mining, Optimisation, Information Retrieval"),
        .. Faculty("Science",
            "MAT Calculus, Linear Algebra, Probability, Differential Equations",
            "PHY Mechanics, Electromagnetism, Quantum Physics, Optics",
            "CHM Organic Chemistry, Inorganic Chemistry, Physical Chemistry, Spectroscopy",
            "BIO Genetics, Cell Biology, Microbiology, Biochemistry"),
        .. Faculty("Economics and Management",
            "ECO Microeconomics, Macroeconomics, Econometrics, International Trade",
            "ACC Financial Accounting, Auditing, Taxation, Management Accounting",
            "FIN Corporate Finance, Investment Analysis, Banking, Risk Management",
            "MGT Marketing, Operations Management, Organisational Behaviour, Business Strategy"),
        .. Faculty("Social Sciences",
            "PSY Cognitive Psychology, Social Psychology, Child Development, Psychometrics",
            "SOC Social Theory, Anthropology, Demography, Social Policy",
            "POL Political Thought, Comparative Politics, International Relations, Public Administration",
            "COM Journalism, Media Theory, Public Relations, Broadcasting"),
        .. Faculty("Humanities",
            "HIS Southeast Asian History, Maritime History, Historiography, Archaeology",
            "LIN Phonetics, Syntax, Semantics, Sociolinguistics",
            "LIT Malay Literature, World Literature, Literary Theory, Drama",
            "TRA Translation, Interpreting, Lexicography, Editing"),
        .. Faculty("Education",
            "EDU Curriculum Design, Assessment, Educational Psychology, Classroom Management",
            "TES Language Teaching, English Grammar, Language Acquisition, Teaching Reading",
            "SPE Inclusive Education, Learning Difficulties, Sign Language, Early Intervention",
            "SPO Exercise Physiology, Biomechanics, Coaching, Sport Psychology"),
        .. Faculty("Islamic Studies",
            "ARB Arabic Grammar, Arabic Rhetoric, Arabic Literature, Arabic Morphology",
            "SYA Islamic Jurisprudence, Islamic Finance, Family Law, Legal Maxims",
            "THE Theology, Comparative Religion, Logic, Islamic Philosophy",
            "QUR Quranic Exegesis, Hadith Studies, Manuscript Studies, Islamic Civilisation"),
        .. Faculty("Environment",
            "GEO Mineralogy, Sedimentology, Geophysics, Structural Geology",
            "ENV Ecology, Climate Science, Pollution Control, Conservation",
            "MAR Oceanography, Marine Biology, Fisheries, Coastal Management",
            "GPY Human Geography, Cartography, Remote Sensing, Geomorphology"),
        .. Faculty("Built Environment",
            "ARC Architectural History, Building Science, Construction Technology, Design Theory",
            "PLN Urban Planning, Transport Planning, Housing Policy, Regional Development",
            "QSV Cost Estimation, Building Economics, Procurement, Project Management",
            "LAN Landscape Design, Horticulture, Site Engineering, Urban Forestry"),
        .. Faculty("Food and Agriculture",
            "FOO Food Chemistry, Food Safety, Food Processing, Sensory Evaluation",
            "NUT Human Nutrition, Metabolism, Dietetics, Epidemiology",
            "AGR Crop Science, Soil Science, Plant Pathology, Entomology",
            "BTC Molecular Biology, Fermentation, Bioinformatics, Enzymology"),
        .. Faculty("Arts",
            "MUS Music Theory, Ethnomusicology, Harmony, Music History",
            "ART Art History, Aesthetics, Curating, Visual Culture",
            "FLM Film Theory, Screenwriting, Asian Cinema, Documentary",
            "DES Typography, Design History, Ergonomics, Materials"),
    ];

    private static IEnumerable<Subject> Faculty(string name, params string[] subjects) =>
        subjects.Select(subject => new Subject(name, subject[..3], subject[4..].Split(", ")));
}
