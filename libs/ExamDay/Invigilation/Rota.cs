namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>One invigilator's duties, and what more they can take.</summary>
internal sealed class Rota
{
    private readonly bool[] unavailable;
    private readonly int dailyLimit;

    public Rota(Problem problem, int position)
    {
        Position = position;
        Person = problem.Staff[position];
        dailyLimit = Person.DutiesPerDay ?? problem.Settings.Invigilation.DutiesPerDay;
        unavailable = new bool[problem.Slots.Length];
        Array.ForEach(Person.UnavailableSlots, slot => unavailable[slot] = true);
    }

    public int Position { get; }

    public Invigilator Person { get; }

    /// <summary>Equal for staff of the same load and availability.</summary>
    public (int Load, int DailyLimit, string Unavailable) Terms =>
        (Person.LoadPercent, dailyLimit, string.Join(' ', Person.UnavailableSlots.Distinct().Order()));

    public List<Place> Places { get; } = [];

    public long Minutes { get; private set; }

    /// <summary>Those who could begin a duty then, least burdened first.</summary>
    public static Rota[] FreeAtStartOf(Post post, Rota[] staff) =>
    [
        .. staff.Where(person => !person.unavailable[post.Slots[0]] && person.HasTimeFor(post, minutes: 0, givingUp: null))
            .OrderBy(person => person.Burden(post.Minutes / 2.0)),
    ];

    /// <summary>Their minutes on duty, with some more, scaled to a full load.</summary>
    public double Burden(double more = 0) => (Minutes + more) * 100 / Math.Max(1, Person.LoadPercent);

    public bool CanTake(Place place, Place? givingUp = null) =>
        Suits(place) && HasTimeFor(place.Post, place.Post.Minutes, givingUp);

    public void Add(Place place)
    {
        Places.Add(place);
        Minutes += place.Post.Minutes;
    }

    public void Remove(Place place)
    {
        Places.Remove(place);
        Minutes -= place.Post.Minutes;
    }

    /// <summary>Whatever their other duties are.</summary>
    private bool Suits(Place place)
    {
        foreach (var slot in place.Post.Slots)
        {
            if (unavailable[slot])
            {
                return false;
            }
        }

        return (place.Lecturers?.Contains(this) ?? Person.LoadPercent > 0)
            && (Person.CanBeChief || !place.NeedsChief)
            && !place.Post.Barred.Contains(Position);
    }

    private bool HasTimeFor(Post post, int minutes, Place? givingUp)
    {
        var thatDay = 0;
        foreach (var held in Places)
        {
            if (held != givingUp)
            {
                if (held.Post.Overlaps(post, minutes))
                {
                    return false;
                }

                thatDay += held.Post.When.Day == post.When.Day ? 1 : 0;
            }
        }

        return thatDay < dailyLimit;
    }
}
