// Applies a filter form as it is typed in. The server does the filtering, so the page works the same without this.
const filter = document.querySelector("form[data-filter]");
let filterTimer, filterRequest;

async function applyFilter() {
  const results = document.querySelector("[data-results]");
  const address = new URL(location.pathname, location.href);
  address.search = new URLSearchParams([...new FormData(filter)].filter(([, value]) => value !== ""));
  const request = (filterRequest = new AbortController());
  results.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(address, { signal: request.signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    document.querySelector("[data-count]").textContent = page.querySelector("[data-count]").textContent;
    results.replaceWith(page.querySelector("[data-results]"));
    history.replaceState(null, "", address);
    document.dispatchEvent(new Event("filtered"));
  } catch {
    // A whole page load shows what went wrong, or asks for a new sign-in.
    if (!request.signal.aborted) {
      location.assign(address);
    }
  }
}

filter?.addEventListener("input", () => {
  clearTimeout(filterTimer);
  filterRequest?.abort();
  filterTimer = setTimeout(applyFilter, 150);
});

// Something may have been typed before this script arrived.
if ([...(filter?.querySelectorAll("input") ?? [])].some((input) => input.value !== input.defaultValue)) {
  applyFilter();
}

document.addEventListener("keydown", (event) => {
  const search = document.querySelector("input[type=search]");
  if (search && event.key === "/" && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});
