// Keep this desk's calls and the record in step, and show how far that is.
import { announce, desk, openCalls, takeCall, when } from "./desk.js";
import { $, $$, clock, make, trial } from "./dom.js";
import { Journal } from "./journal.js";
import { path, save } from "./saving.js";
import { ask } from "./server.js";

// A save that takes less than this is not worth the operator's attention.
const PATIENCE_MS = 1500;
let running = null;
let again = false;
let failure = null;

async function saveAll() {
  failure = null;
  for (const journal of Journal.all()) {
    try {
      await save(journal, ({ type }) => type === "detail" && journal.id === desk.journal.id && flagRepeats());
    } catch (error) {
      failure = error;
    }
    // Patient data stays at the desk no longer than needed.
    const open = Object.values(openCalls()).includes(journal.id) || journal.id === desk.journal.id;
    if (!open && (trial || journal.acknowledged)) journal.forget();
  }
}

export async function flush() {
  again = true;
  running ??= (async () => {
    const slow = setTimeout(showStatus, PATIENCE_MS);
    while (again) {
      again = false;
      await saveAll();
    }
    clearTimeout(slow);
    running = null;
    showStatus();
  })();
  return running;
}

function showStatus() {
  if (trial) return;
  const items = Journal.all().flatMap((journal) => journal.items);
  const refused = items.find((item) => item.refused);
  let state = desk.journal.about ? "saved" : "";
  if (refused) state = "refused";
  if (items.some((item) => item.seq === undefined && !item.refused)) {
    state = { 401: "signed-out", 403: "no-role" }[failure?.status] ?? "waiting";
  }
  $("#saving").title = refused?.refused ?? failure?.message ?? "";
  for (const each of $$("#saving [data-when]")) each.hidden = each.dataset.when !== state;
}

// Fetch what other desks added: everything after the last event up to which none is missing here.
export async function pull() {
  const { journal } = desk;
  if (!journal.about?.stored) return;
  const have = new Set(journal.items.map((item) => item.seq));
  let after = 0;
  while (have.has(after + 1)) after += 1;
  const reply = await ask(path(journal, `/events?after=${after}`)).catch(() => null);
  if (reply && journal.about && journal.merge(reply.events)) announce("change");
}

async function flagRepeats() {
  const { journal } = desk;
  if (!journal.about?.stored) return;
  const reply = await ask(path(journal, "/repeats")).catch(() => null);
  if (!reply || journal !== desk.journal) return;
  const links = reply.repeats.slice(0, 3).map(({ id, started_at }) =>
    make("a", { href: `/calls/${encodeURIComponent(id)}`, target: "_blank", textContent: clock(started_at) }),
  );
  $("#repeat span").replaceChildren(...links);
  $("#repeat").hidden = !links.length;
}

// Continue a call that is on record: from the list, a colleague or a dispatch system.
export async function openStored(id) {
  const journal = new Journal(id);
  const { set, release, events } = await ask(path(journal));
  journal.about = { set, release, stored: true };
  journal.merge(events);
  takeCall(id, set);
}

when("recorded", flush);
for (const name of ["call", "page"]) {
  when(name, () => {
    $("#repeat").hidden = true;
    flagRepeats();
    flush();
  });
}
