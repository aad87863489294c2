// The situation's text fields and other half-typed text: kept at each keystroke, recorded on leaving.
import { desk, record, when } from "./desk.js";
import { $, $$, on } from "./dom.js";

const IDLE_MS = 2500;
let idle = null;

const draftName = ({ dataset }) => `detail/${dataset.detail}/${"perPatient" in dataset ? desk.patient : 1}`;

export function recordDetails() {
  clearTimeout(idle);
  const events = desk.journal.takeDetails();
  if (events.length) record(events);
}

function fillDetails() {
  for (const input of $$("[data-detail]")) {
    const text = desk.journal.draft(draftName(input)) ?? desk.view?.details[input.dataset.detail] ?? "";
    if (input.value !== text) input.value = text;
  }
}

on("input", "[data-detail]", (input) => {
  desk.journal.keepDraft(draftName(input), input.value);
  clearTimeout(idle);
  idle = setTimeout(recordDetails, IDLE_MS);
});
on("focusout", "[data-detail]", recordDetails);
on("keydown", "[data-detail]", (input, event) => {
  if (event.key !== "Enter") return;
  const all = $$("[data-detail]");
  (all[all.indexOf(input) + 1] ?? $("#line")).focus();
});

on("input", "[data-draft]", (field) => desk.journal.keepDraft(field.dataset.draft, field.value || null));

// The call's clock starts at the first keystroke.
on("input", "#desk", () => {
  const { journal } = desk;
  if (!journal.about && !journal.draft("started")) journal.keepDraft("started", new Date().toISOString());
});

when("drawn", fillDetails);
for (const name of ["call", "page"]) {
  when(name, () => {
    fillDetails();
    for (const field of $$("[data-draft]")) field.value = desk.journal.draft(field.dataset.draft) ?? "";
  });
}
