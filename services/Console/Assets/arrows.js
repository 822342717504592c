// Makes each calendar one stop for the Tab key, with the arrow keys moving between its links as they lie on the screen.
const directions = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function keepOneTabStop(calendar, stop) {
  for (const link of calendar.querySelectorAll("a")) {
    link.tabIndex = link === stop ? 0 : -1;
  }
}

function prepareCalendars() {
  for (const calendar of document.querySelectorAll("[data-arrows]")) {
    keepOneTabStop(calendar, calendar.querySelector("a[aria-current]") ?? calendar.querySelector("a"));
  }
}

function nearestLink(links, from, [right, down]) {
  const origin = from.getBoundingClientRect();
  let nearest = from;
  let shortest = Infinity;
  for (const link of links) {
    const box = link.getBoundingClientRect();
    const [x, y] = [box.left - origin.left, box.top - origin.top];
    const ahead = x * right + y * down;
    // Straying from the line counts for much more than going along it, so that a row or column is followed.
    const distance = ahead + 40 * Math.abs(x * down + y * right);
    if (ahead > 4 && distance < shortest) {
      [nearest, shortest] = [link, distance];
    }
  }
  return nearest;
}

document.addEventListener("keydown", (event) => {
  const calendar = event.target.closest("[data-arrows]");
  if (!calendar || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  const links = [...calendar.querySelectorAll("a")];
  const direction = directions[event.key];
  const next = direction ? nearestLink(links, event.target, direction) : { Home: links[0], End: links.at(-1) }[event.key];
  if (next) {
    event.preventDefault();
    keepOneTabStop(calendar, next);
    next.focus();
  }
});

document.addEventListener("filtered", prepareCalendars);
prepareCalendars();
