// The form: its entries, the remarks beside its fields, and the search.
import { all, button, made, one, say } from "./common.js";

export const form = one("#form");
export const controls = () => all("[name]", form);
export const entries = () => Object.fromEntries(controls().map((control) => [control.name, control.value]));
export const controlOf = (key) => document.getElementById(`field:${key}`);

// The part with this key, or the nearest one around it.
export function slotOf(key) {
  const slot = key && one(`[data-slot="${CSS.escape(key)}"]`, form);
  return slot || (key.includes(".") ? slotOf(key.slice(0, key.lastIndexOf("."))) : null);
}

function unfold(element) {
  for (let part = element.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
}

export function goTo(key) {
  const slot = slotOf(key);
  if (!slot) return;
  if (slot.closest("[hidden]")) search((one("#search").value = ""));
  unfold(slot);
  const target = one("input:not([type=hidden]), select, textarea", slot) ?? one("button", slot);
  target?.focus({ preventScroll: true });
  (target ?? slot).scrollIntoView({ block: "center" });
}

export function fill(key, text) {
  const control = controlOf(key);
  control.value = text;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

export function showForm(html, isSameCase) {
  const closed = new Set(isSameCase ? all("details:not([open])", form).map((part) => part.dataset.slot) : []);
  const top = isSameCase ? form.scrollTop : 0;
  if (!isSameCase) one("#search").value = "";
  form.innerHTML = html;
  all("details", form).forEach((part) => (part.open = !closed.has(part.dataset.slot)));
  search(one("#search").value);
  form.scrollTop = top;
}

export function showRemarks(problems, notes) {
  all(".remark:not(:empty)", form).forEach((remark) => remark.replaceChildren());
  all("[aria-invalid]", form).forEach((control) => control.removeAttribute("aria-invalid"));
  const add = (key, className, ...content) => {
    const slot = slotOf(key);
    if (slot) one(":scope > .remark", slot).append(made("p", { className }, ...content));
  };
  for (const { key, message, offers, blank } of problems) {
    const take = (text) => () => (controlOf(key).focus(), fill(key, text));
    const buttons = offers.map((value) => button(say("use", { value }), take(value)));
    add(key, blank ? "blank" : "problem", `${message} `, made("span", { className: "offers" }, ...buttons));
    controlOf(key)?.setAttribute("aria-invalid", "true");
  }
  for (const { key, message } of notes) add(key, "note", message);
}

function search(text) {
  const plain = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain(text).split(/\s+/).filter(Boolean);
  for (const field of all(".field, .absent", form)) {
    const about = plain(`${field.dataset.slot} ${one("[data-name]", field)?.dataset.name ?? ""} ${field.textContent}`);
    field.hidden = !words.every((word) => about.includes(word));
    if (words.length && !field.hidden) unfold(field);
  }
  for (const group of all("details, .row, .table", form)) {
    group.hidden = words.length > 0 && !one(":is(.field, .absent):not([hidden])", group);
  }
}

one("#search").addEventListener("input", (event) => search(event.target.value));
one("#search").addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  one(".field:not([hidden]) :is(input:not([type=hidden]), select, textarea)", form)?.focus();
});

// Enter goes on to the next field, as in a spreadsheet.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.altKey || !event.target.matches("input")) return;
  const shown = controls().filter((control) => control.checkVisibility());
  const next = shown[shown.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
  next?.focus();
  next?.select?.();
});
