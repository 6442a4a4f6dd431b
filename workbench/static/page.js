// Opens, updates, saves and downloads the case.
import { all, ask, button, complain, made, notify, one, say, settings } from "./common.js";
import { controlOf, entries, fill, form, goTo, showForm, showRemarks } from "./form.js";
import { discard, keep, ownWork, unsavedWork } from "./keeping.js";
import { clearResults, showNotes, showReport, showTrouble, showVerdict } from "./results.js";
import { markStudy, resetStudy, startStudies } from "./study.js";

const PAUSE = 120; // ms after a key, before calculating
const PATIENCE = 500; // ms more before a problem is shown: half a value is no mistake yet
const GLANCE = 700; // ms between looks at a Python file
const [results, naming] = [one("#results"), one("#naming")];
let work = null; // { id, draft, changed }
let pending = new AbortController();
let pause;
let undo = null;
let problems = [];

const wait = (time) => new Promise((done) => setTimeout(done, time));
const draft = () => ({ ...work.draft, entries: entries() });

function remember(changed) {
  work.changed = changed;
  keep({ ...work, draft: draft() });
  one("#unsaved").hidden = !changed && Boolean(work.draft.stamp);
  document.title = `${changed ? "• " : ""}${work.draft.name} – rekennota`;
}

// Whatever is on its way is abandoned first, so a slow answer never lands on a newer one.
function update(delay = 0) {
  clearTimeout(pause);
  pending.abort();
  const { signal } = (pending = new AbortController());
  results.ariaBusy = "true";
  markStudy(draft());
  one("#units").value = controlOf("report.units").value;
  pause = setTimeout(async () => {
    const failed = ({ message }) => ({ problems: [{ key: "", message, offers: [] }], notes: [], changed: work.changed });
    const request = { draft: draft() };
    let answer = await ask("verdict", request, signal).catch(failed);
    if (delay && answer.problems.length) await wait(PATIENCE);
    if (signal.aborted) return;
    show(answer);
    if (answer.verdict) {
      await wait(delay); // a report that is not begun cannot hold up the next key
      answer = await ask("update", request, signal).catch(failed);
      if (signal.aborted) return;
      show(answer);
    }
    results.ariaBusy = "false";
  }, delay);
}

function show(answer) {
  problems = answer.problems;
  if (answer.verdict) showVerdict(answer.verdict);
  if (answer.report) showReport(answer.report);
  showRemarks(answer.problems, answer.notes);
  showTrouble(answer.problems);
  showNotes(answer.notes);
  remember(answer.changed);
}

// Takes up each save of the Python file. One that does not load leaves the form, and says why.
async function follow(seen) {
  for (;;) {
    await wait(GLANCE);
    const { stamp } = await ask("stamp", {}).catch(() => ({ stamp: seen }));
    if (stamp === seen || !work || form.inert || one("#bench").hidden) continue;
    seen = stamp;
    await replacing("form", { follow: true, edited: work.changed }).catch(() => update());
  }
}

function showBench(isOn) {
  all("[data-needs-case]").forEach((part) => (part.hidden = !isOn));
  one("#start").hidden = isOn;
}

// Takes a form from the server. `other` is given if it belongs to another case than the one on show.
function take(answer, other) {
  work = { ...(other ?? work), draft: answer.draft };
  one("#name").textContent = answer.draft.name;
  one("#title").textContent = answer.title;
  showBench(true);
  showForm(answer.form, !other);
  one("#units").replaceChildren(...all("option", controlOf("report.units")).map((option) => option.cloneNode(true)));
  resetStudy(!other);
  if (other) clearResults();
  remember(work.changed);
  update();
}

// The form is about to be replaced, so it takes no typing meanwhile.
async function replacing(action, request) {
  const focused = document.activeElement;
  form.inert = true;
  try {
    const answer = await ask(action, { draft: draft(), ...request });
    withdrawUndo();
    if (!request.follow) work.changed = action !== "save";
    take(answer);
    return answer;
  } finally {
    form.inert = false;
    (document.getElementById(focused.id) ?? focused).focus({ preventScroll: true });
  }
}

async function open(request) {
  take(await ask("open", request), { id: crypto.randomUUID(), changed: false });
  notify();
  one("#search").focus();
  const earlier = unsavedWork().find((other) => other.draft.name === work.draft.name);
  if (earlier) notify(say("has_unsaved"), { action: button(say("continue"), () => resume(earlier).catch(complain)) });
}

async function resume(kept) {
  if (!kept.changed && kept.draft.stamp) return open({ file: kept.draft.name });
  take(await ask("form", { draft: kept.draft }), kept);
  notify();
  one("#search").focus();
}

function showUnsaved() {
  const lines = unsavedWork().map((kept) => {
    const time = new Date(kept.time).toLocaleString(settings.language, { dateStyle: "medium", timeStyle: "short" });
    const name = button(kept.draft.name, () => resume(kept).catch(complain), "link");
    const away = kept.id === work?.id ? "" : button(say("discard"), () => (discard(kept), showUnsaved()));
    return made("li", {}, name, made("span", { className: "quiet" }, time), away);
  });
  one("#kept").hidden = !lines.length;
  one("#kept ul").replaceChildren(...lines);
}

async function showStart() {
  one("#catalogue").innerHTML = (await ask("catalogue", {})).html;
  Object.assign(one("#back"), { hidden: !work, textContent: `← ${work?.draft.name}` });
  showUnsaved();
  showBench(false);
  one("#start h1").focus();
}

async function upload(file) {
  if (file.size > 1e6) throw new Error(say("too_large"));
  const bytes = new Uint8Array(await file.arrayBuffer());
  await open({ upload: file.name, content: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) });
}

async function restructure({ add, remove }) {
  const before = draft();
  const { added } = await replacing("form", { add, remove });
  if (add) return goTo(added);
  const parent = remove.replace(/\.\d+$/, "");
  (document.getElementById(`add:${parent}`) ?? one("#search")).focus({ preventScroll: true });
  undo = button(say("undo"), () => replacing("form", { draft: before }).then(() => goTo(remove), complain));
  notify(say("removed"), { action: undo });
}

// Undoing puts back the whole form, which must not cost what was done since.
function withdrawUndo() {
  if (undo?.isConnected) notify();
}

function askName(refusal = "", hasChanged = false) {
  one("#refusal").textContent = refusal;
  one("#take-disk").hidden = !hasChanged;
  if (naming.open) return;
  one("#file-name").value = work.draft.name;
  naming.showModal();
  one("#file-name").setSelectionRange(work.draft.name.lastIndexOf("/") + 1, work.draft.name.length - ".toml".length);
}

async function save(name = "") {
  if (form.inert) return;
  if (!name && !work.draft.stamp) return askName();
  try {
    await replacing("save", { name });
  } catch (error) {
    const hasChanged = error.status === 409 && Boolean(work.draft.stamp) && [work.draft.name, ""].includes(name);
    return naming.open || hasChanged ? askName(error.message, hasChanged) : complain(error);
  }
  naming.close();
  notify(say("saved", { name: work.draft.name }));
}

async function download(format) {
  if (format !== "toml" && results.ariaBusy === "false" && problems[0]?.key) {
    goTo(problems[0].key);
    throw new Error(say("mend_first"));
  }
  notify(say("busy_download"), { tone: "busy" });
  const file = await ask("download", { draft: draft(), format });
  const link = made("a", { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  notify(say("downloaded", { name: file.name }));
}

const on = (selector, kind, act) =>
  one(selector).addEventListener(kind, async (event) => {
    try {
      await act(event);
    } catch (error) {
      complain(error);
    }
  });

on("#form", "input", () => (withdrawUndo(), remember(true), update(PAUSE)));
on("#form", "click", ({ target }) => {
  const command = target.closest("[data-add], [data-remove]");
  return command && restructure(command.dataset);
});
on("#units", "change", ({ target }) => fill("report.units", target.value));
on("#catalogue", "click", ({ target }) => target.dataset.open && open({ [target.dataset.open]: target.value }));
on("#catalogue", "change", ({ target }) => upload(target.files[0]).finally(() => (target.value = "")));
on("#open", "click", showStart);
on("#back", "click", () => (showBench(true), one("#open").focus()));
on("#save", "click", () => save());
on("#save-as", "click", () => askName());
on("#naming", "submit", (event) => (event.preventDefault(), save(one("#file-name").value.trim())));
on("#cancel", "click", () => naming.close());
on("#take-disk", "click", () => (naming.close(), open({ file: work.draft.name })));
on(".downloads", "click", ({ target }) => target.dataset.download && download(target.dataset.download));
on("html", "keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s" || one("#bench").hidden) return;
  event.preventDefault();
  return naming.open || (event.shiftKey ? askName() : save());
});
startStudies(draft);
if (settings.stamp) follow(settings.stamp);

try {
  const kept = ownWork();
  await (kept ? resume(kept) : Object.keys(settings.first).length ? open(settings.first) : showStart());
} catch (error) {
  await showStart().finally(() => complain(error));
}
