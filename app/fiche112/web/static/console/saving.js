// Send a call's events to the record in order, until each is acknowledged.
import { trial } from "./dom.js";
import { Refusal, ask } from "./server.js";

let session = null;

export const path = (journal, rest = "") => `/api/v1/calls/${encodeURIComponent(journal.id)}${rest}`;
const isPermanent = (error) => error instanceof Refusal && [400, 409, 410, 413].includes(error.status);

// A token from earlier may be out of date. With a fresh one, a 403 is about the user's role.
async function post(url, body) {
  const isFresh = !session;
  session ??= await ask("/api/v1/session");
  try {
    return await ask(url, body, session.csrf ? { "X-CSRFToken": session.csrf } : {});
  } catch (error) {
    session = null;
    if (error.status === 403 && !isFresh) return post(url, body);
    throw error;
  }
}

async function sendUnsaved(journal, onSent) {
  const { stored, ...about } = journal.about ?? {};
  if (trial || !about.set || !journal.unsaved.length) return;
  if (!stored) {
    await post("/api/v1/calls", { id: journal.id, ...about });
    journal.about = { ...journal.about, stored: true };
  }
  for (const item of journal.unsaved) {
    let outcome;
    try {
      outcome = { seq: (await post(path(journal, "/events"), item.event)).seq };
    } catch (error) {
      if (!isPermanent(error)) throw error;
      outcome = { refused: error.message };
    }
    // Another tab may have saved the call and signed out meanwhile.
    if (!journal.about) return;
    journal.put({ ...item, ...outcome });
    onSent?.(item.event);
  }
}

export async function save(journal, onSent) {
  try {
    await sendUnsaved(journal, onSent);
  } catch (error) {
    // A restored database may lack the call.
    if (error.status === 404) {
      journal.about = { ...journal.about, stored: false };
      journal.items.forEach(({ event }, order) => journal.put({ event, order }));
    }
    throw error;
  }
}
