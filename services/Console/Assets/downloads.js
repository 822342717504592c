// Fetches an export, because a browser never tells a page that a plain download has begun, and large ones take a while.
document.addEventListener("submit", async (event) => {
  const [form, button] = [event.target, event.submitter];
  if (!form.matches("[data-download]")) {
    return;
  }
  event.preventDefault();
  if (form.querySelector("[aria-busy]")) {
    return;
  }
  const status = form.querySelector("[role=status]");
  status.textContent = "Preparing the file…";
  button.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(form.action, { method: "POST", body: new URLSearchParams(new FormData(form, button)) });
    const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get("Content-Disposition"))?.[1];
    if (name) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(await response.blob());
      link.download = decodeURIComponent(name);
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      const warning = response.headers.get("Exams-Warning");
      status.textContent = `Downloaded ${link.download}${warning ? `. Warning: ${decodeURIComponent(warning)}` : ""}`;
    } else {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      status.textContent = `Not downloaded. ${page.querySelector("[role=alert] p").textContent}`;
    }
  } catch {
    status.textContent = "Not downloaded. Reload the page and try again.";
  }
  button.removeAttribute("aria-busy");
});
