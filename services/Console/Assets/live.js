// Follows a running solve. The server draws each state; when the solve ends, the page is loaded again to show its result.
const live = document.querySelector("[data-live]");
if (live) {
  const lost = document.querySelector("[data-live-lost]");
  const source = new EventSource(live.dataset.live);
  source.addEventListener("progress", (event) => {
    lost.hidden = true;
    live.innerHTML = event.data;
  });
  source.addEventListener("ended", () => {
    source.close();
    location.replace(location.pathname);
  });
  source.addEventListener("error", () => {
    lost.hidden = false;
  });
}
