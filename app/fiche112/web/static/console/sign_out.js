// Signing out saves this desk's calls under her own name, and takes the saved ones off the desk.
import { openCalls } from "./desk.js";
import { on } from "./dom.js";
import { Journal, newId, write } from "./journal.js";
import { save } from "./saving.js";

// Leaving the desk must not wait for a server in trouble.
const PATIENCE_MS = 3000;

function recordTyped(journal) {
  const patient = journal.draft("patient") ?? 1;
  journal.add([...journal.takeDetails(), ...journal.takeNotes()].map((draft) => ({ patient, ...draft })));
}

function forgetSaved() {
  const saved = Journal.all().filter((journal) => journal.acknowledged);
  // A console in another tab moves on to the new id.
  const next = (id) => (saved.some((journal) => journal.id === id) ? newId() : id);
  write("open", Object.fromEntries(Object.entries(openCalls()).map(([set, id]) => [set, next(id)])));
  for (const journal of saved) journal.forget();
}

on("submit", "#sign-out", async (form, event) => {
  event.preventDefault();
  const begun = Journal.all().filter((journal) => journal.about);
  const open = Object.values(openCalls());
  if (begun.some(({ id }) => open.includes(id)) && !confirm(form.dataset.openCall)) return;
  try {
    begun.forEach(recordTyped);
    const saving = Promise.allSettled(begun.map((journal) => save(journal)));
    await Promise.race([saving, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    forgetSaved();
  } finally {
    form.submit();
  }
});
