// A call's events and half-typed text at this desk. Everything is written to the browser's
// storage first, one key per item, so that a reload loses nothing and two tabs never collide.
import { trial } from "./dom.js";

const PREFIX = trial ? `fiche112-trial/${trial.number}/` : "fiche112/";
// What the browser refused to store stays here for as long as the page lives.
const unstored = new Map();

export function read(key) {
  if (unstored.has(key)) return unstored.get(key);
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key));
  } catch {
    return null;
  }
}

export function write(key, value) {
  unstored.delete(key);
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    if (value !== null) unstored.set(key, value);
  }
}

function keys(start) {
  let stored = [];
  try {
    stored = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    // Storage is switched off.
  }
  const all = [...stored.map((key) => key.slice(PREFIX.length)), ...unstored.keys()];
  return [...new Set(all)].filter((key) => key.startsWith(start));
}

export function onOtherTab(handle) {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && handle(key.slice(PREFIX.length)));
}

// crypto.randomUUID is missing on a plain-HTTP address.
export function newId() {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))].map((b) => b.toString(16).padStart(2, "0"));
  return hex.join("").replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-a$4-");
}

export class Journal {
  constructor(id) {
    this.id = id;
  }

  static all() {
    // Text may have been typed for a call that has no event yet.
    const ids = [...keys("call/"), ...keys("draft/")].map((key) => key.split("/")[1]);
    return [...new Set(ids)].map((id) => new Journal(id));
  }

  // Its set and release, fixed by the first event; `stored` once the server has the call.
  get about() {
    return read(`call/${this.id}`);
  }

  set about(about) {
    write(`call/${this.id}`, about);
  }

  // Stored events in the server's order, then the rest in the order they happened.
  get items() {
    const place = (item) => item.seq ?? Number.MAX_SAFE_INTEGER;
    const items = keys(`event/${this.id}/`).map(read).filter(Boolean);
    return items.sort((a, b) => place(a) - place(b) || a.order - b.order);
  }

  get events() {
    return this.items.map((item) => item.event);
  }

  get unsaved() {
    return this.items.filter((item) => item.seq === undefined && !item.refused);
  }

  get acknowledged() {
    return this.items.every((item) => item.seq !== undefined);
  }

  put(item) {
    write(`event/${this.id}/${item.event.id}`, item);
  }

  add(drafts) {
    let order = Math.max(0, ...this.items.map((item) => item.order ?? 0));
    for (const draft of drafts) {
      order += 1;
      this.put({ event: { id: newId(), at: new Date().toISOString(), ...draft }, order });
    }
  }

  // Take in events as the server lists them. Returns whether any was new here.
  merge(stored) {
    const known = new Map(this.items.map((item) => [item.event.id, item]));
    for (const { seq, by, recorded_at, ...event } of stored) {
      this.put({ event, ...known.get(event.id), seq });
    }
    return stored.some((event) => !known.has(event.id));
  }

  draft(name) {
    return read(`draft/${this.id}/${name}`);
  }

  keepDraft(name, text) {
    write(`draft/${this.id}/${name}`, text);
  }

  get drafts() {
    const start = `draft/${this.id}/`;
    return keys(start).map((key) => [key.slice(start.length), read(key)]);
  }

  // Half-typed text as the events that would put it on record. Taking them empties the drafts.
  takeDetails() {
    return this.#take((name) => name.startsWith("detail/")).map(([name, text]) => {
      const [, field, patient] = name.split("/");
      return { type: "detail", field, text, patient: Number(patient) };
    });
  }

  takeNotes() {
    const typed = this.#take((name) => name === "line" || name === "note").map(([, text]) => text);
    return typed.filter((text) => text?.trim()).map((text) => ({ type: "note", text: text.slice(0, 20_000) }));
  }

  #take(isWanted) {
    const found = this.drafts.filter(([name]) => isWanted(name)).sort();
    for (const [name] of found) this.keepDraft(name, null);
    return found;
  }

  forget() {
    for (const key of [...keys(`event/${this.id}/`), ...keys(`draft/${this.id}/`)]) write(key, null);
    this.about = null;
  }
}
