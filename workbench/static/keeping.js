// Keeps drafts in the browser: this tab's for a reload, and every unsaved one for when its tab is gone.
import { notify, say, settings } from "./common.js";

const shelf = `rekennota:${settings.folder}:`;
const ownKey = shelf + JSON.stringify(settings.first);

function guarded(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise(); // storage is full, or switched off
  }
}

export function keep(work) {
  const text = JSON.stringify({ ...work, time: Date.now() });
  guarded(
    () => {
      sessionStorage.setItem(ownKey, text);
      if (work.changed) localStorage.setItem(shelf + work.id, text);
      else localStorage.removeItem(shelf + work.id);
    },
    () => work.changed && notify(say("no_storage"), { tone: "bad" }),
  );
}

export const discard = (work) => localStorage.removeItem(shelf + work.id);

export const ownWork = () => guarded(() => JSON.parse(sessionStorage.getItem(ownKey)), () => null);

export function unsavedWork() {
  const keys = () => Object.keys(localStorage).filter((key) => key.startsWith(shelf));
  const works = guarded(() => keys().map((key) => JSON.parse(localStorage.getItem(key))), () => []);
  return works.sort((first, second) => second.time - first.time);
}
