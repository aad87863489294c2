// The forms that record something: another level, a call-back, a note, the end of the call.
import { desk, record, takeCall } from "./desk.js";
import { $, on } from "./dom.js";
import { recordDetails } from "./fields.js";
import { previewReport } from "./report.js";

const prepare = {
  override(form) {
    form.elements.level.value = desk.view?.level ?? "";
    form.querySelector("[role=alert]").hidden = true;
  },
  end: () => ($("#end-warning").hidden = !desk.journal.about || Boolean(desk.view?.dispatched)),
  report: previewReport,
};

// Each returns false to keep its form open.
const submit = {
  override({ level, reason }, form) {
    const advised = desk.view?.advised ?? null;
    const codes = [...form.elements.level].map((radio) => radio.value);
    const lower = level && advised && codes.indexOf(level) > codes.indexOf(advised);
    if (lower && !reason.trim()) {
      form.querySelector("[role=alert]").hidden = false;
      form.elements.reason.focus();
      return false;
    }
    const own = level && level !== advised;
    record([{ type: "override", level: own ? level : null, reason, advised }]);
  },
  callBack({ minutes, text }) {
    record([{ type: "call_back", due: new Date(Date.now() + minutes * 60_000).toISOString(), text }]);
  },
  note({ text }) {
    if (text.trim()) record([{ type: "note", text }]);
  },
  end() {
    recordDetails();
    const notes = desk.journal.takeNotes();
    if (notes.length) record(notes);
    if (desk.journal.about && !desk.view?.ended) record([{ type: "ended" }]);
    takeCall();
  },
};

export function openDialog(name) {
  const dialog = $(`#${name}`);
  prepare[name]?.(dialog.querySelector("form"));
  dialog.showModal();
  dialog.querySelector("input:checked")?.focus();
  dialog.querySelector("input[type=number]")?.select();
}

on("submit", "[data-form]", (form, event) => {
  event.preventDefault();
  const dialog = form.closest("dialog");
  // The second half of a double click arrives after the dialog has closed.
  if (dialog?.open === false) return;
  if (submit[form.dataset.form](Object.fromEntries(new FormData(form)), form) === false) return;
  for (const field of form.querySelectorAll("[data-draft]")) desk.journal.keepDraft(field.dataset.draft, null);
  form.reset();
  dialog?.close();
  $("#line").focus();
});

on("click", "[data-close]", (button) => button.closest("dialog").close());
