using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Components;

/// <summary>A component that reads from the page that it is on.</summary>
public abstract class PageComponent<TPage> : ComponentBase
    where TPage : ConsolePage
{
    private protected TPage Page => (TPage)CascadedPage;

    [CascadingParameter]
    private protected ConsolePage CascadedPage { get; set; } = null!;
}
