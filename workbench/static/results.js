// The verdict, the overview and the derivation. All three are cut from the one HTML report.
import { all, button, made, one, say } from "./common.js";
import { controlOf, goTo } from "./form.js";

const [results, derivation] = [one("#results"), one("#derivation")];
const tabs = all("[role=tab]");
let report = ""; // the last good one
let framed = ""; // the one that the derivation shows, or is loading
let wanted = ""; // the line to go to once it is there

export function showTab(name) {
  for (const tab of tabs) {
    const isChosen = tab.id === `tab-${name}`;
    tab.ariaSelected = isChosen;
    tab.tabIndex = isChosen ? 0 : -1;
    one(`#${tab.getAttribute("aria-controls")}`).hidden = !isChosen;
  }
  frameReport();
}

function goToWanted() {
  const frame = one("iframe:not(.loading)", derivation);
  if (!wanted || !frame || one(".loading", derivation)) return;
  frame.focus();
  one(`a[href="${CSS.escape(wanted)}"]`, frame.contentDocument)?.click();
  wanted = "";
}

// A warning that comes or goes moves all below it, so the place is that of the first check or line in view.
function samePlace(old, page) {
  const top = (element) => element.getBoundingClientRect().top;
  const inView = (element) => element.offsetParent && top(element) >= 0 && top(element) < old.clientHeight;
  const marks = ["main .check[id]", "main .step[id]"].flatMap((kind) => all(kind, old.contentDocument).filter(inView));
  const mark = old.contentWindow.scrollY && marks.find(({ id }) => page.getElementById(id)?.offsetParent);
  if (!mark) return old.contentWindow.scrollY;
  return page.defaultView.scrollY + top(page.getElementById(mark.id)) - top(mark);
}

// The new report loads behind the old one and takes over its place and filter, so nothing flickers.
function frameReport() {
  if (derivation.hidden || !report) return;
  if (framed === report) return goToWanted();
  framed = report;
  one(".loading", derivation)?.remove();
  const frame = made("iframe", { className: "loading", title: say("derivation"), srcdoc: report });
  frame.onload = async () => {
    const page = frame.contentDocument;
    await page.fonts.ready;
    if (!frame.isConnected) return;
    const old = one("iframe:not(.loading)", derivation);
    const [filter, chosen] = [one("#filter", page), old && one("#filter", old.contentDocument).selectedOptions[0]];
    const title = (option) => option.text.replace(/^[A-Z ]+: | \([^(]*\)$/g, ""); // without verdict and utilisation
    const same = chosen?.value && [...filter.options].find((option) => title(option) === title(chosen));
    if (same && !same.disabled) {
      same.selected = true;
      filter.dispatchEvent(new Event("change"));
    }
    frame.contentWindow.scrollTo({ top: old ? samePlace(old, page) : 0, behavior: "instant" });
    old?.remove();
    frame.className = "";
    goToWanted();
  };
  derivation.append(frame);
}

export function clearResults() {
  report = framed = "";
  for (const part of [derivation, one("#summary"), one("#notes")]) part.replaceChildren();
  one("#verdict").replaceChildren(made("p", { className: "verdict" }, say("calculating")));
  showTrouble([]);
}

// Until the report follows, what else is on show belongs to the edit before.
export function showVerdict({ tone, lead, text }) {
  one("#verdict").replaceChildren(made("p", { className: `verdict ${tone}` }, made("strong", {}, lead), ` ${text}`));
  results.classList.add("ahead");
}

export function showReport(html) {
  results.classList.remove("ahead");
  report = html;
  const page = new DOMParser().parseFromString(html, "text/html");
  one("#verdict").replaceChildren(one(".verdict", page));
  const fonts = one("style", page).textContent.match(/@font-face\s*{[^}]*}/g).join("");
  if (!one("#fonts")) document.head.append(made("style", { id: "fonts" }, fonts));
  const parts = [".warning, .remark", "table.checks", "table.headlines", "figure.overview"].flatMap((kind) => all(kind, page));
  const distinct = new Map(parts.map((part) => [part.outerHTML, part])); // a warning is repeated where it arises
  const top = one("#summary .scrolling")?.scrollTop ?? 0;
  // A long table of checks scrolls on its own, so that the sketch stays near.
  const boxed = (part) => (part.matches(".checks") ? made("div", { className: "scrolling" }, part) : part);
  one("#summary").replaceChildren(...[...distinct.values()].map(boxed));
  one("#summary .scrolling")?.scrollTo(0, top);
  all("#summary colgroup").forEach((columns) => columns.remove());
  all("#summary table").forEach((table) => table.removeAttribute("style"));
  frameReport();
}

function fieldLine({ key, message }) {
  const name = controlOf(key)?.dataset.name ?? key;
  return key ? [button(name, () => goTo(key), "link"), `: ${message}`] : [message];
}

export function showNotes(notes) {
  one("#notes").replaceChildren(...notes.map((note) => made("p", { className: "warning" }, ...fieldLine(note))));
}

// While there is a problem, whatever is on show is out of date.
export function showTrouble(problems) {
  const trouble = one("#trouble");
  trouble.hidden = !problems.length;
  results.classList.toggle("stale", problems.length > 0);
  if (!problems.length) return;
  const count = new Set(problems.map((problem) => problem.key).filter(Boolean)).size;
  const lead = say(count > 1 ? "problems" : count ? "one_problem" : "no_result", { count });
  const first = problems.find((problem) => !problem.blank) ?? problems[0];
  const mark = report ? made("span", { className: "tag" }, say("out_of_date")) : "";
  trouble.replaceChildren(mark, made("strong", {}, lead), " ", ...fieldLine(first));
  if (!report) one("#verdict").replaceChildren();
}

one("#summary").addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  wanted = link.getAttribute("href");
  showTab("derivation");
});

tabs.forEach((tab, position) => {
  tab.addEventListener("click", () => showTab(tab.getAttribute("aria-controls")));
  tab.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = by && tabs.at((position + by) % tabs.length);
    next?.click();
    next?.focus();
  });
});
one("#skip").addEventListener("click", () => one("[role=tab][aria-selected=true]").focus());
