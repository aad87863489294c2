// The input line: show what the text would do after each keystroke, and do it on Enter.
import { act, askFirst } from "./actions.js";
import { desk, request, when } from "./desk.js";
import { $, $$, on } from "./dom.js";
import { settled, showTrouble } from "./screen.js";
import { ask } from "./server.js";

const SHORT_REPLY = 16;
// What was typed while the page was still loading.
let typedEarly = $("#line").value;
let latest = 0;
// The text that the choices on screen belong to.
let shownFor = null;
let reading = false;
const entered = [];

const options = () => $$("#choices [role=option]");

function keepDraft() {
  const text = [...entered.map((each) => each.text), $("#line").value].join(" ").trimStart();
  desk.journal.keepDraft("line", text || null);
}

function showChoices(html, text) {
  shownFor = text;
  $("#choices").innerHTML = html;
  $("#choices").dataset.text = text ?? "";
  select(options()[0]);
}

function select(option) {
  const line = $("#line");
  for (const each of options()) each.ariaSelected = each === option;
  line.ariaExpanded = Boolean(option);
  for (const [name, id] of [["aria-controls", "choice-list"], ["aria-activedescendant", option?.id]]) {
    if (option) line.setAttribute(name, id);
    else line.removeAttribute(name);
  }
}

// One request at a time, always for the newest text, so that answers never arrive out of order.
async function suggest() {
  latest += 1;
  if (!$("#line").value.trim()) return showChoices("", null);
  if (reading) return;
  reading = true;
  try {
    for (let turn = 0; turn !== latest; ) {
      turn = latest;
      const text = $("#line").value;
      const { html } = await ask("/console/read", request({ text }));
      // Suggestions for the start of what is typed now are still of use.
      if (text.trim() && $("#line").value.startsWith(text)) showChoices(html.trim(), turn === latest ? text : null);
    }
  } catch (error) {
    showChoices("", null);
    showTrouble(error);
  } finally {
    reading = false;
  }
}

// Lines entered in quick succession are each read against the call as the one before left it.
async function enter(option) {
  const line = $("#line");
  if (!line.value.trim()) return;
  entered.push({ text: line.value, option });
  line.value = "";
  suggest();
  if (entered.length > 1) return;
  line.dataset.taking = "";
  let refused = null;
  try {
    while (entered.length) {
      const { text, option: chosen } = entered[0];
      const html = chosen ? null : await choicesFor(text);
      const choice = chosen ?? firstOption(html);
      if (!choice) {
        // A short reply that fits no answer must not glue itself to the next one.
        if (html && text.length <= SHORT_REPLY) refused = html;
        if (refused) entered.shift();
        break;
      }
      act(choice);
      entered.shift();
      keepDraft();
    }
  } catch (error) {
    showTrouble(error);
  }
  delete line.dataset.taking;
  // What could not be taken goes back into the line, with a space so that 8 and 1 never make 81.
  if (entered.length) {
    $("#line").value = [...entered.splice(0).map((each) => each.text), $("#line").value].join(" ").trimStart();
    suggest();
  } else if (refused && !line.value) showChoices(refused, null);
  keepDraft();
}

async function choicesFor(text) {
  return (await settled()) ? (await ask("/console/read", request({ text }))).html : null;
}

function firstOption(html) {
  const template = document.createElement("template");
  template.innerHTML = html ?? "";
  return template.content.querySelector("[role=option]");
}

function move(by) {
  const all = options();
  const at = all.findIndex((each) => each.ariaSelected === "true");
  if (all.length) select(all.at((at + by) % all.length));
  else if (desk.current && desk.shown.length > 1) askFirst(desk.shown.at(by));
}

on("input", "#line", () => {
  keepDraft();
  suggest();
});

on("keydown", "#line", (line, event) => {
  if (event.altKey || event.isComposing) return;
  if (event.key === "Enter") {
    const selected = options().find((each) => each.ariaSelected === "true");
    const fresh = shownFor === line.value && desk.current && !entered.length;
    enter(fresh || selected !== options()[0] ? selected : undefined);
  } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    move(event.key === "ArrowDown" ? 1 : -1);
  }
});

on("click", "[data-takes-line]", (option) => {
  enter(option);
  $("#line").focus();
});

export function clearLine() {
  $("#line").value = "";
  keepDraft();
  suggest();
}

when("change", () => (shownFor = null));
when("drawn", suggest);
for (const name of ["call", "page"]) {
  when(name, () => {
    $("#line").value = typedEarly || (desk.journal.draft("line") ?? "");
    typedEarly = "";
    showChoices("", null);
  });
}
