namespace ExamPlatform.ExamDay.Booking;

/// <summary>Who is in one room from one start.</summary>
internal sealed class Occupancy
{
    public List<Party> Parties { get; } = [];

    public int People { get; private set; }

    /// <summary>How long the room is taken.</summary>
    public int Minutes { get; private set; }

    public void Admit(Party party, int seats)
    {
        Parties.Add(party);
        People += seats;
        Minutes = Math.Max(Minutes, party.Minutes);
    }

    public void Release(Party party, int seats)
    {
        Parties.Remove(party);
        People -= seats;
        Minutes = 0;
        foreach (var other in Parties)
        {
            Minutes = Math.Max(Minutes, other.Minutes);
        }
    }

    /// <summary>The seats left for a newcomer; negative when it may not come in at all.</summary>
    public int Space(Party party, int capacity)
    {
        var limit = Math.Min(capacity, party.Crowd);
        foreach (var other in Parties)
        {
            if (other.Excludes(party))
            {
                return -1;
            }

            limit = Math.Min(limit, other.Crowd);
        }

        return limit - People;
    }

    /// <summary>What the party adds to the raw cost by being here with the others, whether or not it has come in yet.</summary>
    public long Charge(Party party, int mixedDurations, long closure)
    {
        bool ownExam = false, otherExam = false, ownLength = false, otherLength = false;
        var charge = 0L;
        foreach (var other in Parties)
        {
            if (other == party)
            {
                continue;
            }

            ownExam |= other.Exam == party.Exam;
            otherExam |= other.Exam != party.Exam;
            if (!other.Apart && !party.Apart)
            {
                ownLength |= other.Length == party.Length;
                otherLength |= other.Length != party.Length;
            }

            if (other.SharingCost > 0 && other.Exam != party.Exam && !IntrudedOn(other, party))
            {
                charge += other.SharingCost;
            }
        }

        return charge + (ownExam ? 0 : closure) + (otherExam ? party.SharingCost : 0)
            + (otherLength && !ownLength ? mixedDurations : 0);
    }

    private bool IntrudedOn(Party host, Party besides) => Parties.Exists(other => other != besides && other.Exam != host.Exam);
}
