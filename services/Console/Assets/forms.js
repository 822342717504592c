// Shows that a form is on its way, and keeps an impatient second press from sending it twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post" || event.defaultPrevented) {
    return;
  }
  if (form.querySelector("[aria-busy]")) {
    event.preventDefault();
    return;
  }
  event.submitter?.setAttribute("aria-busy", "true");
});

// The Back button brings a page back exactly as it was left.
window.addEventListener("pageshow", () => {
  document.querySelectorAll("button[aria-busy]").forEach((button) => button.removeAttribute("aria-busy"));
});

// Keeps a reason that is being typed while other slots are tried, until it is sent.
for (const field of document.querySelectorAll("[data-draft]")) {
  const keep = () => sessionStorage.setItem(field.dataset.draft, field.value);
  field.value ||= sessionStorage.getItem(field.dataset.draft) ?? "";
  keep();
  field.addEventListener("input", keep);
  field.form.addEventListener("submit", () => sessionStorage.removeItem(field.dataset.draft));
}
