// The reviewer's tools. Nothing here computes or formats a number: every value is copied from the page.
(() => {
  "use strict";
  const one = (selector, root = document) => root.querySelector(selector);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const lines = JSON.parse(one("#lines").textContent).map((line) => ({ uses: [], with: [], usedBy: [], ...line }));
  lines.forEach((line, number) => line.uses.forEach((used) => lines[used].usedBy.push(number)));

  const [filter, ownFilter, extract, details, tip] = ["#filter", "#own-filter", "#extract", "#details", "#tip"].map(
    (id) => one(id),
  );
  let report = one("main .rekennota");
  let elements = []; // by line number, in the unit system on show
  let selected = null;
  let isolated = null;
  const reports = { [report.dataset.units]: report };

  const lineOf = (element) => Number(element.dataset.ref ?? element.dataset.line);
  const isShown = (element) => element.getClientRects().length > 0;
  const pointedAt = (target) => target.closest?.("main [data-ref], main .input");
  const mark = (name, marked) => {
    all(`.${name}`, report).forEach((element) => element.classList.remove(name));
    marked.forEach((element) => element.classList.add(name));
  };

  function made(tag, className, ...content) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...content.map((part) => part.cloneNode?.(true) ?? part));
    all("[data-ref]", element).forEach((part) => {
      part.removeAttribute("data-ref");
      part.removeAttribute("class");
      part.removeAttribute("tabindex");
    });
    return element;
  }

  // A line's symbol and value, and its meaning.
  function summary(number) {
    const [line, element] = [lines[number], elements[number]];
    const row = element.closest("tr");
    const described = elements[line.with[0]] ?? element;
    const source = row ? made("span", "", element.dataset.meaning) : (one(".description, caption", described) ?? made("span"));
    const meaning = made("span", "meaning", ...source.childNodes);
    const result = one(".result", element);
    if (element.matches(".check")) meaning.append(` (${one(".margin", element).firstChild.textContent})`);
    if (!row && !result) return [meaning.textContent ? meaning : made("span", "meaning", ...all("math", element))];
    const value = made("span", "value");
    value.innerHTML = line.symbol ? `${line.symbol} = ` : "";
    if (row) {
      const unit = element.dataset.unit;
      value.append(element.textContent + (unit && unit !== "°" ? "\u00a0" : "") + unit);
    } else {
      const maths = document.createElementNS(result.namespaceURI, "math");
      maths.append(result.cloneNode(true));
      value.append(maths);
    }
    return [value, " ", meaning];
  }

  function showTip(target) {
    tip.hidden = !target;
    all("[aria-describedby=tip]").forEach((element) => element.removeAttribute("aria-describedby"));
    mark("same", target ? all(`[data-ref="${lineOf(target)}"]`, report) : []);
    if (!target) return;
    target.setAttribute("aria-describedby", "tip");
    tip.replaceChildren(...summary(lineOf(target)));
    tip.style.left = "0";
    const box = target.getBoundingClientRect();
    const above = box.top - tip.offsetHeight - 8;
    const left = Math.min(box.left, document.documentElement.clientWidth - tip.offsetWidth - 8);
    tip.style.left = `${Math.max(4, left)}px`;
    tip.style.top = `${above > 50 ? above : box.bottom + 8}px`;
  }

  // The script keeps one line in the tab order; the arrow keys reach the others.
  function focusLine(element, preventScroll = true) {
    all("[data-line][tabindex='0']", report).forEach((other) => (other.tabIndex = -1));
    element.tabIndex = 0;
    element.focus({ preventScroll });
  }

  function select(number) {
    selected = number;
    details.hidden = number === null;
    mark("selected", number === null ? [] : [elements[number]]);
    if (number === null) return;
    const line = lines[number];
    for (const shown of [number, ...line.with]) elements[shown].classList.add("revealed");
    if (elements[number].matches(".unprinted")) fitFormulas();
    one(".subject div", details).replaceChildren(...summary(number));
    one("code", details).textContent = line.key ?? "";
    one("#isolate").hidden = !line.uses.length;
    for (const [list, numbers] of [["#rests-on", line.uses], ["#used-by", line.usedBy]]) {
      const entries = numbers.map((other) => {
        const link = made("a", "", ...summary(other));
        link.setAttribute("href", `#${elements[other].id}`);
        return made("li", "", link);
      });
      one(list).replaceChildren(...entries);
    }
    details.scrollTop = 0;
  }

  function behind(number) {
    const found = new Set([number]);
    for (const next of found) [...lines[next].uses, ...lines[next].with].forEach((other) => found.add(other));
    return found;
  }

  // Of headings and what follows them, in order: a heading stays if anything under it does.
  function emptyHeadings(parts, levelOf, isKept) {
    const empty = new Set();
    let open = [];
    for (const part of parts) {
      const level = levelOf(part);
      if (level) {
        open = [...open.filter((heading) => levelOf(heading) < level), part];
        empty.add(part);
      } else if (isKept(part)) open.forEach((heading) => empty.delete(heading));
    }
    return empty;
  }

  // The verdict and the warnings stay, and so do inputs that are no numbers: their effect is not traced.
  function leftOut(kept) {
    const hasLine = (part) => [part, ...all("[data-line]", part)].some((own) => kept.has(Number(own.dataset.line)));
    const rows = all(".inputs tbody tr", report);
    const isKeptRow = (row) => hasLine(row) || !one("[data-line]", row);
    const groups = emptyHeadings(rows, (row) => Number(row.matches(".group")), isKeptRow);
    const parts = [...report.children].filter((part) => !part.matches("header, footer, .contents"));
    const levelOf = (part) => Number(/^H(\d)$/.exec(part.tagName)?.[1] ?? 0);
    const isKept = (part) => part.matches(".callout") || hasLine(part);
    const headings = emptyHeadings(parts, levelOf, isKept);
    return [
      ...rows.filter((row) => groups.has(row) || !isKeptRow(row)),
      ...parts.filter((part) => (levelOf(part) ? headings.has(part) : !isKept(part))),
      ...all(".contents a", report).filter((link) => headings.has(one(link.getAttribute("href"), report))),
    ];
  }

  function isolate(number) {
    isolated = number;
    const isWhole = number === null;
    const kept = isWhole ? new Set() : behind(number);
    document.body.classList.toggle("extract", !isWhole);
    extract.hidden = isWhole;
    mark("left-out", isWhole ? [] : leftOut(kept));
    mark("revealed", [...kept].map((line) => elements[line]));
    if (!isWhole) one("span", extract).replaceChildren(...summary(number));
    ownFilter.value = "own";
    filter.value = number ?? "";
    ownFilter.hidden = filter.selectedIndex >= 0;
    if (!ownFilter.hidden) ownFilter.selected = true;
    select(isWhole || kept.has(selected) ? selected : null);
    fitFormulas();
  }

  // Line breaks rest on estimated widths, so a formula that proves too wide is set a little smaller.
  function fitFormulas() {
    const boxes = all(".maths", report);
    boxes.forEach((box) => box.style.removeProperty("font-size"));
    const shares = boxes.map((box) => (box.scrollWidth > box.clientWidth + 1 ? box.clientWidth / box.scrollWidth : 1));
    shares.forEach((share, index) => {
      if (share < 1) boxes[index].style.fontSize = `${Math.max(0.7, 0.99 * share)}em`;
    });
  }

  function show(element) {
    if (element.closest(".left-out")) isolate(null);
    if (element.dataset.line) {
      select(lineOf(element));
      focusLine(element);
    } else {
      element.tabIndex = -1;
      element.focus({ preventScroll: true });
    }
    element.scrollIntoView({ block: element.dataset.line ? "nearest" : "start" });
  }

  function go(element) {
    // Embedded in another page, the report has no address of its own to change.
    if (location.protocol !== "about:" && location.hash !== `#${element.id}`) {
      const origin = document.activeElement.closest("[data-line]") ?? elements[selected];
      history.replaceState({ line: origin ? lineOf(origin) : null }, "");
      history.pushState(null, "", `#${element.id}`);
    }
    show(element);
  }

  function followAddress() {
    const line = history.state?.line;
    if (line === null) return select(null);
    let id = location.hash.slice(1);
    try {
      id = decodeURIComponent(id);
    } catch {
      return; // not an address of ours
    }
    const element = elements[line] ?? document.getElementById(id);
    if (element && report.contains(element)) show(element);
  }

  function takeReport() {
    elements = [];
    all("[data-line]", report).forEach((element) => (elements[lineOf(element)] = element));
    const first = one(".step:not(.unprinted)", report);
    if (first && !one("[data-line][tabindex='0']", report)) first.tabIndex = 0;
  }

  function switchUnits(units) {
    const landmarks = all("[id]", report).filter(isShown);
    const inSight = (element) => element.getBoundingClientRect().top > 50 && element.getBoundingClientRect().top < innerHeight;
    const landmark = [elements[selected], ...landmarks].find((element) => element && inSight(element));
    const top = landmark?.getBoundingClientRect().top;
    const revealed = all(".revealed", report).map(lineOf);
    reports[units] ??= document.importNode(one(`template[data-units="${units}"]`).content.firstElementChild, true);
    report.replaceWith(reports[units]);
    report = reports[units];
    all("#units button").forEach((button) => button.setAttribute("aria-pressed", button.value === units));
    takeReport();
    isolate(isolated);
    revealed.forEach((line) => elements[line].classList.add("revealed"));
    fitFormulas();
    if (landmark && scrollY) scrollBy(0, document.getElementById(landmark.id).getBoundingClientRect().top - top);
  }

  function close() {
    const element = elements[selected];
    select(null);
    if (element) focusLine(element);
  }

  function walk(among, from, by) {
    const place = among.indexOf(from);
    return among[place < 0 && by < 0 ? among.length - 1 : place + by];
  }

  function onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") return tip.hidden ? close() : showTip(null);
    const line = event.target.closest("[data-line]");
    if (!line) return;
    const by = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      const next = walk(all("[data-line]", report).filter(isShown), line, by);
      if (!next) return;
      focusLine(next, false);
      if (selected !== null) select(lineOf(next));
    } else if (by) {
      const symbols = all(":is(.maths, td) [data-ref]", line).filter((symbol) => !symbol.closest("mphantom"));
      const next = walk(symbols, event.target, by) ?? line;
      if (next !== line) next.tabIndex = -1;
      next.focus();
    } else if (event.key === "Enter") {
      const target = elements[lineOf(event.target)];
      go(target);
      if (target === line) details.focus();
    } else return;
    event.preventDefault();
  }

  function onClick(event) {
    const link = event.target.closest("a[href^='#']");
    const source = pointedAt(event.target) ?? event.target.closest(".step");
    const input = one(".input", event.target.closest(".inputs tr") ?? made("span"));
    if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      go(document.getElementById(link.getAttribute("href").slice(1)));
    } else if ((source ?? input) && getSelection().isCollapsed) {
      const origin = event.target.closest("[data-line]");
      if (origin) focusLine(origin);
      showTip(null);
      go(elements[lineOf(source ?? input)]);
    }
  }

  function showOnly(number) {
    isolate(number);
    scrollTo(0, 0);
  }

  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
  document.addEventListener("mouseover", (event) => showTip(pointedAt(event.target)));
  document.addEventListener("focusin", ({ target }) => showTip(target.matches("[data-ref]:focus-visible") ? target : null));
  addEventListener("scroll", () => tip.hidden || showTip(one("main [data-ref]:focus-visible, main [data-ref]:hover")));
  addEventListener("popstate", followAddress);
  addEventListener("resize", fitFormulas);
  matchMedia("print").addEventListener("change", fitFormulas);
  filter.addEventListener("change", () => showOnly(filter.value === "" ? null : Number(filter.value)));
  one("#isolate").addEventListener("click", () => showOnly(selected));
  one("button", extract).addEventListener("click", () => {
    const element = elements[isolated];
    isolate(null);
    show(element);
  });
  one("#close").addEventListener("click", close);
  one("#print").addEventListener("click", () => print());
  all("#units button").forEach((button) => button.addEventListener("click", () => switchUnits(button.value)));

  takeReport();
  document.body.classList.add("live");
  one("#tools").hidden = one("#hint").hidden = false;
  followAddress();
  addEventListener("load", () => document.fonts.ready.then(fitFormulas));
})();
