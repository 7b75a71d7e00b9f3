// The form of one kind: its values, its load cases, and the group that each field stands in.
import { byId, make } from "./common.js";

const form = byId("form");
const controlOf = (field) => field.querySelector("[name]");
const fieldsIn = (scope) => [...scope.querySelectorAll(".field[data-name]")];
const loadCases = () => [...form.querySelectorAll(".load-case")];
let serial = 0;
let layout;

export function buildForm(html, draft) {
  form.innerHTML = html;
  layout = { main: [], optional: [], taken: {} };
  byId("id").value = draft.id ?? "";
  prepare(byId("general"), draft.values);
  if (byId("cases")) for (const own of draft.cases?.length ? draft.cases : [{}]) addCase(own);
  arrange();
}

export function readForm() {
  const valuesIn = (scope) => Object.fromEntries(fieldsIn(scope).map(controlOf).filter(isFilled).map((c) => [c.name, c.value]));
  const cases = loadCases().map((own) => ({ name: own.querySelector(".case-name").value, values: valuesIn(own) }));
  return { id: byId("id").value, values: valuesIn(byId("general")), cases };
}

const isFilled = (control) => control.value.trim() !== "";

export function fieldOf(name, caseNumber = 0) {
  const scopes = [byId("general"), loadCases()[caseNumber]].filter(Boolean);
  return scopes.flatMap(fieldsIn).find((field) => field.dataset.name === name);
}

export function setValue(field, value) {
  const control = controlOf(field);
  control.value = value;
  // A choice that this norm lacks is kept for the reader to refuse, rather than lost in silence.
  if (control.options && control.value !== value) control.add(make("option", { value, selected: true }, value));
}

function prepare(scope, values = {}) {
  for (const field of fieldsIn(scope)) {
    const control = controlOf(field);
    field.querySelector("label").htmlFor = control.id = `field-${++serial}`;
    control.setAttribute("aria-describedby", (field.querySelector(".about-field").id = `about-${serial}`));
    if (Object.hasOwn(values, control.name)) setValue(field, values[control.name]);
  }
}

export function addCase({ name = "", values } = {}) {
  const added = byId("cases").appendChild(byId("case").content.firstElementChild.cloneNode(true));
  added.querySelector(".case-name").value = name;
  prepare(added, values);
  numberCases();
  return added;
}

export function numberCases() {
  const all = loadCases();
  all.forEach((own, index) => {
    own.querySelector(".case-name").placeholder = index + 1;
    own.ariaLabel = `${own.querySelector("label").textContent.trim()} ${index + 1}`;
    own.querySelector(".remove").hidden = all.length === 1;
  });
  byId("add-case").hidden = all.length >= Number(byId("cases").dataset.most);
}

// Whatever is filled in stands in sight, so that nothing hidden changes the verdict.
export function arrange(fresh = layout) {
  layout = fresh;
  const [main, optional] = [new Set(layout.main), new Set(layout.optional)];
  for (const scope of [byId("general"), ...loadCases()]) {
    for (const field of fieldsIn(scope)) {
      const { name, derived, force } = field.dataset;
      if (force !== undefined) continue;
      const control = controlOf(field);
      const taken = Object.hasOwn(layout.taken, name) ? layout.taken[name] : "";
      if (field.dataset.taken !== taken) showTaken(control, (field.dataset.taken = taken));
      const isInUse = field.contains(document.activeElement);
      const staysPut = isInUse || (isFilled(control) && field.closest("details[open]")?.contains(document.activeElement));
      const isMain = main.has(name) || isFilled(control);
      const group = isMain ? "main" : derived !== undefined ? "overrides" : optional.has(name) ? "optional" : "rest";
      field.hidden = group === "overrides" && !taken && !isInUse;
      if (!staysPut) move(field, scope.querySelector(`[data-group~=${group}]`));
    }
    for (const more of scope.querySelectorAll("details")) more.hidden = !more.querySelector(".field:not([hidden])");
  }
}

function showTaken(control, taken) {
  if (control.options) control.options[0].text = taken ? `(${taken})` : "—";
  else control.placeholder = taken;
}

function move(field, group) {
  if (field.parentNode === group) return;
  const order = (own) => Number(own.dataset.order);
  const isLast = !group.lastElementChild || order(group.lastElementChild) < order(field);
  group.insertBefore(field, isLast ? null : [...group.children].find((other) => order(other) > order(field)));
}

export function unmark() {
  for (const field of form.querySelectorAll(".is-needed, .is-wrong")) {
    field.classList.remove("is-needed", "is-wrong");
    field.querySelector(".fault").textContent = "";
    controlOf(field).ariaInvalid = null;
  }
}

export function markNeeded(field) {
  field.classList.add("is-needed");
}

export function markWrong(field, message) {
  field.classList.add("is-wrong");
  field.querySelector(".fault").textContent = message;
  controlOf(field).ariaInvalid = "true";
}

// A force goes by its symbol: their titles are long and much alike.
export function linkTo(field) {
  const title = field.querySelector(".title").textContent;
  const label = "force" in field.dataset ? field.querySelector(".symbol > span").cloneNode(true) : title;
  const link = make("button", { type: "button", className: "to-field", title }, label);
  link.addEventListener("click", () => {
    field.closest("details")?.setAttribute("open", "");
    field.scrollIntoView({ block: "center" });
    controlOf(field).focus();
  });
  return link;
}

form.addEventListener("toggle", () => arrange(), true);
form.addEventListener("submit", (event) => event.preventDefault());
