using ExamPlatform.WebConsole.Pages;
using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Parts;

/// <summary>A component that reads from the page that it is on.</summary>
public abstract class Part<TPage> : ComponentBase
    where TPage : ConsolePage
{
    private protected TPage Page => (TPage)Owner;

    [CascadingParameter]
    private protected ConsolePage Owner { get; set; } = null!;
}
