// The state of this desk, and the one way to change the call: record events, then redraw.
import { $ } from "./dom.js";
import { Journal, newId, read, write } from "./journal.js";

export const desk = {
  journal: null,
  patient: 1,
  // What the operator chose to answer or tick, and the step on screen.
  facts: [],
  rule: null,
  shown: [],
  // The server's last view, and whether it covers every event.
  view: null,
  current: false,
};

const changes = new EventTarget();
export const announce = (name) => changes.dispatchEvent(new Event(name));
export const when = (name, handle) => changes.addEventListener(name, handle);

export const pageSet = () => document.body.dataset.set;
export const openCalls = () => read("open") ?? {};

// Go on with a call; without an id, with a new one that exists nowhere until its first event.
export function takeCall(id = newId(), set = pageSet()) {
  write("open", { ...openCalls(), [set]: id });
  const journal = new Journal(id);
  const patient = journal.draft("patient") ?? 1;
  Object.assign(desk, { journal, patient, facts: [], rule: null, shown: [], view: null });
  announce("call");
  announce("change");
}

export function choosePatient(patient) {
  Object.assign(desk, { patient, facts: [], rule: null, shown: [] });
  desk.journal.keepDraft("patient", patient);
}

export function record(drafts) {
  const { journal } = desk;
  if (!journal.about) {
    journal.about = { set: pageSet(), release: Number($("#desk").dataset.release) };
    const at = journal.draft("started");
    if (at) journal.add([{ type: "started", at }]);
  }
  journal.add(drafts.map((draft) => ({ patient: desk.patient, ...draft })));
  const answered = drafts.flatMap((draft) => Object.keys(draft.answers ?? {}));
  desk.facts = desk.facts.filter((name) => !answered.includes(name));
  announce("recorded");
  announce("change");
}

export function request(extra = {}) {
  const { journal, patient, facts, rule, shown } = desk;
  return {
    set: journal.about?.set ?? pageSet(),
    release: journal.about?.release ?? null,
    lang: document.documentElement.lang,
    call: journal.id,
    events: journal.events,
    patient,
    facts,
    rule,
    shown,
    ...extra,
  };
}
