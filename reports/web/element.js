// One element: the sheet follows the form.
import { ask, byId, headProblems, make, offerDownloads, problemsOf, recall, remember, request, turns } from "./common.js";
import * as form from "./form.js";
import { attachPicker } from "./picker.js";
import { clearSheet, placesOf, showSheet } from "./sheet.js";

const SLOW = 500; // ms. After an answer that took longer, the next request waits for a pause in the typing.
const UNFINISHED = 400; // ms. A lone minus sign is no error while the typing goes on.
const [norm, kind, result] = ["norm", "kind", "result"].map(byId);
const [nextEdit, nextForm] = [turns(), turns()];
let shown = null; // the norm and the kind of the form, once it is built
let isUnchanged; // since the last edit
let flight = null; // the one request for a sheet that is under way
let pause = 0;
let timer;

const draft = () => ({ ...shown, ...form.readForm() });

// No verdict is in sight from an edit until the answer to that very edit.
function outdate() {
  isUnchanged = nextEdit();
  result.ariaBusy = "true";
  byId("status").replaceChildren();
  byId("sizing-notes")?.replaceChildren();
  clearTimeout(timer);
}

function edited() {
  if (!shown) return;
  outdate();
  keep();
  timer = setTimeout(refresh, pause);
}

// By kind, so that it carries over to another norm. What only that other norm knows is kept for it.
function keep() {
  const typed = form.readForm();
  const foreign = Object.entries(recall(`draft.${shown.kind}`)?.values ?? {}).filter(([name]) => !form.fieldOf(name));
  remember(`draft.${shown.kind}`, { ...typed, values: { ...Object.fromEntries(foreign), ...typed.values } });
}

async function refresh() {
  if (flight || !shown) return;
  const [own, isCurrent, sent, start] = [new AbortController(), isUnchanged, draft(), performance.now()];
  flight = own;
  const answer = await ask("element/sheet", {}, sent, own.signal).catch((error) => error);
  if (flight !== own) return;
  flight = null;
  if (!(answer instanceof Error)) pause = performance.now() - start > SLOW ? SLOW : 0;
  clearTimeout(timer);
  if (!isCurrent()) timer = setTimeout(refresh, pause);
  else if (answer instanceof Error) timer = setTimeout(showProblems, UNFINISHED, answer);
  else showResult(answer, sent);
}

function settle(hasResult) {
  form.unmark();
  result.ariaBusy = null;
  byId("downloads").hidden = !hasResult;
  byId("problems").hidden = hasResult;
  byId("invitation").hidden = true;
}

function showResult(reply, sent) {
  showSheet(reply, (query) => ask("element/derivation", query, sent));
  settle(true);
  form.arrange(reply);
  for (const { check, case: number, names } of reply.wanted) {
    const fields = names.map((name) => form.fieldOf(name, number)).filter(Boolean);
    if (!fields.length) continue;
    fields.forEach(form.markNeeded);
    const { row, conclusion } = placesOf(check);
    for (const place of [row?.cells[0], conclusion?.firstElementChild]) {
      place?.append(make("p", { className: "pointers" }, byId("sheet").dataset.goTo, ...fields.map(form.linkTo)));
    }
  }
  if ([sent, ...sent.cases].every(({ values }) => !Object.keys(values).length)) {
    clearSheet();
    [byId("invitation").hidden, byId("downloads").hidden] = [false, true];
    return;
  }
  const verdict = byId("sheet").querySelector(".sheet header .verdict").cloneNode(true);
  byId("status").replaceChildren(verdict, " ", reply.governing);
}

function showProblems(error) {
  clearSheet();
  settle(false);
  const items = problemsOf(error).map(({ message, cell }) => {
    const [, number, name] = /^elements\[0\](?:\.loads\[(\d+)\])?\.(\w+)/.exec(cell ?? "") ?? [];
    const field = name && form.fieldOf(name, Number(number ?? 0));
    if (field) form.markWrong(field, message);
    return make("li", {}, ...(field ? [form.linkTo(field), " "] : []), message);
  });
  headProblems(error).querySelector("ul").replaceChildren(...items);
}

async function loadForm(wantedKind) {
  const isCurrent = nextForm();
  outdate();
  flight?.abort();
  [shown, flight, pause] = [null, null, 0];
  byId("form").replaceChildren();
  clearSheet();
  const reply = await ask("form", { norm: norm.value, kind: wantedKind }).catch((error) => error);
  if (!isCurrent()) return;
  if (reply instanceof Error) return showProblems(reply);
  kind.replaceChildren(...reply.kinds.map(([value, title]) => make("option", { value }, title)));
  kind.value = reply.kind;
  shown = { norm: norm.value, kind: reply.kind };
  remember("element", shown);
  form.buildForm(reply.form, recall(`draft.${reply.kind}`) ?? {});
  for (const input of document.querySelectorAll("[role=combobox]")) {
    attachPicker(input, (q) => ask("sections", { ...shown, name: input.name, q }));
  }
  await refresh();
  pause = 0; // the first answer is slow for what it has to load
}

async function size(button) {
  if (button.ariaBusy) return;
  const [isCurrent, notes] = [isUnchanged, byId("sizing-notes")];
  button.ariaBusy = "true";
  notes.textContent = button.dataset.working;
  const reply = await ask("element/size", { catalogue: byId("catalogue").value }, draft()).catch((error) => error);
  button.ariaBusy = null;
  if (!isCurrent()) return;
  for (const [name, value] of Object.entries(reply.values ?? {})) form.setValue(form.fieldOf(name), value);
  edited();
  notes.textContent = reply.notes?.join(" ") ?? reply.message;
}

byId("form").addEventListener("input", ({ target }) => target.id !== "catalogue" && edited());
byId("form").addEventListener("click", ({ target }) => {
  if (target.id === "size") return size(target);
  if (target.id === "add-case") {
    form.addCase().querySelector(".case-name").focus();
  } else if (target.matches(".remove")) {
    target.closest(".load-case").remove();
    form.numberCases();
    byId("add-case").focus();
  } else return;
  edited();
});
byId("clear").addEventListener("click", ({ target }) => {
  if (!shown || !confirm(target.dataset.confirm)) return;
  remember(`draft.${shown.kind}`, {});
  loadForm(shown.kind);
});
for (const select of [norm, kind]) select.addEventListener("change", () => loadForm(kind.value));
offerDownloads(
  (format) => request("element/download", { format }, draft()),
  () => byId("id").value.trim() || byId("id").placeholder,
);

const last = recall("element");
if ([...norm.options].some(({ value }) => value === last?.norm)) norm.value = last.norm;
loadForm(last?.kind);
