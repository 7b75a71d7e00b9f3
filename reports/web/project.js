// A project: its files go to the server, which answers with a summary or with what is wrong in them.
import { Fault, ask, byId, headProblems, make, offerDownloads, problemsOf, recall, remember, request, turns } from "./common.js";
import { copyOf, recallFiles, rememberFiles } from "./files.js";
import { markChosen, onChoice, showRows } from "./overview.js";
import { clearSheet, showSheet } from "./sheet.js";

const GONE = 410;
const form = byId("upload");
const zones = [...form.querySelectorAll(".drop")];
const [nextCheck, nextSheet] = [turns(), turns()];
const state = { norm: "", force_map: "", chosen: null, ...recall("project") };
const files = (await recallFiles()) ?? { files: [], forces: [] };
let held = null; // the request that gave the summary in sight, and its key on the server

function outdate() {
  held = null;
  nextSheet();
  clearSheet();
  for (const id of ["overview", "problems", "invitation"]) byId(id).hidden = true;
  byId("progress").textContent = "";
  return nextCheck();
}

function refuseLarge(sizes) {
  if (sizes.reduce((sum, size) => sum + size, 0) > form.dataset.mostBytes) throw new Fault([{ message: form.dataset.tooLarge }]);
}

async function check() {
  const isCurrent = outdate();
  listFiles();
  if (!files.files.length) return;
  const body = new FormData();
  for (const part in files) for (const { name, bytes } of files[part]) body.append(part, new Blob([bytes]), name);
  for (const name of ["norm", "force_map"]) body.append(name, byId(name).value);
  byId("progress").textContent = byId("progress").dataset.working;
  try {
    refuseLarge([...files.files, ...files.forces].map(({ bytes }) => bytes.byteLength));
    const reply = await ask("projects", {}, body);
    if (!isCurrent()) return;
    held = { body, key: reply.key };
    byId("progress").textContent = "";
    byId("head").innerHTML = reply.head;
    showRows(reply.rows);
    for (const id of ["overview", "downloads", "invitation"]) byId(id).hidden = false;
    if (reply.rows.some(({ id }) => id === state.chosen)) open(state.chosen);
  } catch (error) {
    if (isCurrent()) showProblems(error);
  }
}

// The server holds only the last few projects.
async function about(project, path, query) {
  try {
    return await request(`projects/${project.key}/${path}`, query);
  } catch (error) {
    if (error.status !== GONE) throw error;
    project.key = (await ask("projects", {}, project.body)).key;
    return request(`projects/${project.key}/${path}`, query);
  }
}

async function open(id, takesFocus = false) {
  const [project, isCurrent] = [held, nextSheet()];
  remember("project", Object.assign(state, { chosen: id }));
  markChosen(id);
  clearSheet();
  byId("invitation").hidden = true;
  try {
    const reply = await (await about(project, "sheet", { id })).json();
    if (!isCurrent()) return;
    showSheet(reply, async (query) => (await about(project, "derivation", { id, ...query })).json());
    if (takesFocus) byId("sheet").focus();
  } catch (error) {
    if (isCurrent()) byId("sheet").append(make("p", { className: "problems fault", role: "alert" }, error.message));
  }
}

function showProblems(error) {
  outdate();
  const lineOf = ({ file, sheet, cell, message }) => make("tr", {}, ...[file, sheet, cell, message].map((text) => make("td", {}, text ?? "")));
  const table = headProblems(error).querySelector("table");
  table.tBodies[0].replaceChildren(...problemsOf(error).map(lineOf));
  table.tHead.hidden = !problemsOf(error).some(({ file }) => file);
}

function listFiles() {
  for (const zone of zones) {
    const own = files[zone.dataset.part];
    const when = (saved) => `${form.dataset.saved} ${new Date(saved).toLocaleString(document.documentElement.lang)}`;
    zone.querySelector("ul").replaceChildren(...own.map(({ name, saved }) => make("li", {}, name, " ", make("small", {}, when(saved)))));
    zone.querySelector("button").hidden = !own.length;
  }
}

// In place of those that the zone had. Where they cannot be taken, the older ones go too.
async function take(zone, dropped) {
  let fault;
  outdate();
  try {
    refuseLarge(dropped.map(({ size }) => size));
    files[zone.dataset.part] = await Promise.all(dropped.map(copyOf));
  } catch (error) {
    files[zone.dataset.part] = [];
    fault = error instanceof Fault ? error : new Fault([{ message: form.dataset.unreadable }]);
  }
  await rememberFiles(files);
  if (!fault) return check();
  listFiles();
  showProblems(fault);
}

for (const zone of zones) {
  const input = zone.querySelector("input");
  input.addEventListener("change", () => {
    take(zone, [...input.files]);
    input.value = ""; // so that the same file can be chosen again
  });
  zone.querySelector("button").addEventListener("click", () => {
    take(zone, []);
    input.focus();
  });
}
// A file dropped beside the zones is the project, rather than a page for the browser to go to.
const zoneUnder = (event) => event.target.closest?.(".drop") ?? zones[0];
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    for (const zone of zones) zone.classList.toggle("under", type === "dragover" && zone === zoneUnder(event));
    if (type === "drop") take(zoneUnder(event), [...event.dataTransfer.files]);
  });
}
for (const name of ["norm", "force_map"]) {
  byId(name).value = state[name];
  byId(name).addEventListener("input", ({ target }) => remember("project", Object.assign(state, { [name]: target.value })));
  byId(name).addEventListener("change", check);
}
byId("norm").selectedIndex = Math.max(0, byId("norm").selectedIndex);
byId("template").addEventListener("click", ({ target }) => (target.search = new URLSearchParams({ norm: byId("norm").value })));
form.addEventListener("submit", (event) => event.preventDefault());
byId("sheet").addEventListener("keydown", ({ key }) => key === "Escape" && document.querySelector(".chosen button")?.focus());
onChoice((id) => open(id, true));
offerDownloads(
  (format) => about(held, "download", { format }),
  () => `${files.files[0].name.replace(/\.[^.]*$/, "")}-normgraph`,
);
form.inert = false;
check();
