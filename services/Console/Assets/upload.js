// A browser forgets the chosen files when it loads the answer to a form. So an upload is sent from here, the answer is put in
// the page, and the files are handed on to its form, where they can be sent again with corrections.
document.addEventListener("submit", async (event) => {
  const [form, button] = [event.target, event.submitter];
  if (!form.matches("[data-upload]") || event.defaultPrevented) {
    return;
  }
  event.preventDefault();
  const files = form.elements.files.files;
  try {
    const response = await fetch(form.action, { method: "POST", body: new FormData(form, button) });
    const answer = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
    const main = document.querySelector("main");
    main.replaceChildren(...answer.childNodes);
    const next = main.querySelector("[data-upload]");
    if (next) {
      next.elements.files.files = files;
      offerTimeZone(next.elements["time-zone"]);
    }
    main.focus();
    scrollTo(0, 0);
  } catch {
    button?.removeAttribute("aria-busy");
    form.querySelector("[role=status]").textContent =
      "Not sent. If a file has changed since you chose it, choose the files again. Otherwise reload the page.";
  }
});

// A sheet's menus offer the columns of the table that it was read as, so they are of no use once another is chosen.
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-table]")) {
    const sheet = target.closest("[data-sheet]");
    const changed = target.selectedOptions[0] !== (target.querySelector("[selected]") ?? target.options[0]);
    sheet.querySelector("[data-changed]").hidden = !changed;
    sheet.querySelectorAll(".preview select").forEach((menu) => (menu.disabled = changed));
  }
});

function offerTimeZone(field) {
  if (field && !field.value) {
    field.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
}
