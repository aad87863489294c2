// Keep the count on the menu's link to the calls current. The page never waits for it.
const EVERY_MS = 10_000;
const badge = document.getElementById("attention");
const spoken = document.getElementById("attention-words");
let known = null;

function show({ call_backs, handed_over }) {
  const { callBacks, handedOver } = badge.dataset;
  const words = [call_backs && `${callBacks} ${call_backs}`, handed_over && `${handedOver} ${handed_over}`]
    .filter(Boolean)
    .join(", ");
  badge.textContent = call_backs + handed_over;
  badge.hidden = !words;
  if (words === known) return;
  badge.parentElement.title = spoken.textContent = words;
  if (known !== null) dispatchEvent(new Event("attention"));
  known = words;
}

async function ask() {
  let fresh = false;
  try {
    const response = await fetch("/api/v1/attention", { signal: AbortSignal.timeout(EVERY_MS), priority: "low" });
    if ((fresh = response.ok)) show(await response.json());
  } catch {
    // The last count stays, marked as old, until the server answers again.
  }
  badge.classList.toggle("old", !fresh);
  setTimeout(ask, EVERY_MS);
}

ask();
