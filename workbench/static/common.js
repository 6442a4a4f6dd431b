// What the page's modules share. None of them computes or formats a number.
export const one = (selector, root = document) => root.querySelector(selector);
export const all = (selector, root = document) => [...root.querySelectorAll(selector)];
export const settings = JSON.parse(one("#settings").textContent);
export const say = (key, values = {}) => settings.phrases[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

export function made(tag, properties, ...content) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...content);
  return element;
}

export const button = (text, onclick, className = "") => made("button", { type: "button", onclick, className }, text);

// Gives the server's JSON, or a file. A refusal is thrown with its message and status.
export async function ask(action, request, signal) {
  const body = JSON.stringify({ language: settings.language, ...request });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`/_/${action}`, { method: "POST", headers, body, signal }).catch(() => {
    throw new Error(say("no_server"));
  });
  const name = response.headers.get("Content-Disposition")?.split("''")[1];
  if (name) return new File([await response.blob()], decodeURIComponent(name));
  const answer = await response.json().catch(() => ({ error: say("server_fault") }));
  if (answer.error !== undefined) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

let fading;
// Good news fades; an error, or a notice with something to click, stays.
export function notify(text = "", { tone = "", action = "" } = {}) {
  clearTimeout(fading);
  const close = Object.assign(button("×", () => notify(), "icon"), { ariaLabel: say("close") });
  one("#notice").className = tone;
  one("#notice").replaceChildren(...(text ? [made("span", {}, text), action, close] : []));
  if (text && !tone && !action) fading = setTimeout(notify, 6000);
}

export const complain = (error) => notify(error.message, { tone: "bad" });
