// Solving for one input, and its sweep.
import { all, ask, button, made, one, say } from "./common.js";
import { controlOf, fill, form } from "./form.js";
import { showTab } from "./results.js";

const [varied, low, high, found] = ["#varied", "#low", "#high", "#found"].map((id) => one(id));
let latest = 0;
let studied = null; // the key, and the other entries that the answer on show holds for

const others = (draft, key) => JSON.stringify({ ...draft.entries, [key]: "" });

export function resetStudy(isSameCase) {
  const chosen = isSameCase && varied.value;
  const option = (input) => new Option(input.dataset.name, input.name, false, input.name === chosen);
  varied.replaceChildren(...all("[data-numeric]", form).map(option));
  if (varied.value === chosen) return;
  latest += 1;
  studied = null;
  low.value = high.value = "";
  found.replaceChildren();
}

export function markStudy(draft) {
  found.classList.toggle("stale", studied !== null && studied.others !== others(draft, studied.key));
}

export function startStudies(currentDraft) {
  async function run() {
    const [own, draft, key] = [++latest, currentDraft(), varied.value];
    studied = null;
    markStudy(draft);
    found.replaceChildren(made("p", { className: "quiet" }, say("calculating")));
    const answer = await ask("study", { draft, key, low: low.value, high: high.value }).catch((error) => ({ error }));
    if (own !== latest) return;
    if (answer.error) return found.replaceChildren(made("p", { className: "answer bad" }, answer.error.message));
    [low.value, high.value] = [answer.low, answer.high];
    const offers = answer.offers.map((value) => button(say("use", { value }), () => fill(key, value), "primary"));
    found.replaceChildren(
      made("div", { className: "answer" }, made("p", {}, answer.text), ...offers),
      made("img", { src: answer.plot, alt: say("study_plot") }),
    );
    studied = { key, others: others(draft, key) };
    markStudy(currentDraft());
  }

  function studyField(key) {
    if (varied.value !== key) low.value = high.value = "";
    varied.value = key;
    showTab("study");
    run();
  }

  one("#range").addEventListener("submit", (event) => (event.preventDefault(), run()));
  varied.addEventListener("change", () => (low.value = high.value = ""));
  form.addEventListener("click", ({ target }) => {
    if (!target.dataset.study) return;
    controlOf(target.dataset.study).focus();
    studyField(target.dataset.study);
  });
  form.addEventListener("keydown", ({ key, altKey, target }) => {
    if (key !== "Enter" || !altKey || !target.matches("[data-numeric]")) return;
    studyField(target.name);
    low.focus();
  });
}
