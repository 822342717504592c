using System.Text.Json.Serialization;

namespace ExamPlatform.Domain;

/// <summary>
/// One of the office's own rules. Each kind says what counts as one breach; an unplaced exam breaches none.
/// The names given to the kinds here are part of the stored format.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(AllowedSlots), "allowed-slots")]
[JsonDerivedType(typeof(BarredSlots), "barred-slots")]
[JsonDerivedType(typeof(AllowedRooms), "allowed-rooms")]
[JsonDerivedType(typeof(BarredRooms), "barred-rooms")]
[JsonDerivedType(typeof(RoomClosure), "room-closure")]
[JsonDerivedType(typeof(AloneInRoom), "alone-in-room")]
[JsonDerivedType(typeof(Early), "early")]
[JsonDerivedType(typeof(FrontLoad), "front-load")]
[JsonDerivedType(typeof(SameSlot), "same-slot")]
[JsonDerivedType(typeof(DifferentSlots), "different-slots")]
[JsonDerivedType(typeof(SameDay), "same-day")]
[JsonDerivedType(typeof(Before), "before")]
[JsonDerivedType(typeof(ImmediatelyBefore), "immediately-before")]
[JsonDerivedType(typeof(SpreadApart), "spread-apart")]
[JsonDerivedType(typeof(MostExams), "most-exams")]
[JsonDerivedType(typeof(MinimumGap), "minimum-gap")]
internal abstract record Rule
{
    /// <summary>The cost of one breach. A rule with none is hard.</summary>
    public int? Weight { get; init; }

    /// <summary>Where the office wrote it, such as "rules.csv row 7".</summary>
    public string Source { get; init; } = "";
}

/// <summary>
/// A rule that another choice of rooms could keep or break. The solver and the room planner both learn of it from
/// <see cref="AddTo"/>, so neither can overlook it.
/// </summary>
internal abstract record RoomRule : Rule
{
    public abstract void AddTo(RoomRestrictions restrictions);
}

/// <summary>What a kind of rule is called in the rules table, in scores and in stored problems. It must never change.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RuleNameAttribute(string name) : Attribute
{
    public string Name => name;
}
