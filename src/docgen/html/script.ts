/** The site's script: the theme, the menu of a narrow screen, and search. Pages can be read without it. */

export const SCRIPT = String.raw`(() => {
  "use strict";
  const root = document.documentElement;
  const MAX_RESULTS = 40;

  // Storage is refused in some private windows, and then the choice lasts for one page.
  function remember(theme) {
    try {
      if (theme) localStorage.setItem("perilune-theme", theme);
      return localStorage.getItem("perilune-theme");
    } catch {
      return theme;
    }
  }

  // This runs before the page is drawn, so the other theme never flashes.
  const saved = remember();
  if (saved) root.dataset.theme = saved;

  function setUpButtons() {
    document.getElementById("theme").addEventListener("click", () => {
      const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      root.dataset.theme = remember((root.dataset.theme ?? preferred) === "dark" ? "light" : "dark");
    });
    const menu = document.getElementById("menu");
    menu.addEventListener("click", () => menu.setAttribute("aria-expanded", root.classList.toggle("menu-open")));
    const pages = document.getElementById("pages");
    const current = pages.querySelector("[aria-current]");
    if (current) pages.scrollTop = current.offsetTop - pages.clientHeight / 2;
  }

  // Lower is better: the whole name, its last part, the start of that, any part of the name, the synopsis.
  function rank(word, name, synopsis) {
    if (name === word) return 0;
    if (name.endsWith("." + word)) return 1;
    const last = name.slice(name.lastIndexOf(".") + 1);
    if (last.startsWith(word)) return 2;
    if (last.includes(word)) return 3;
    if (name.includes(word)) return 4;
    return synopsis.includes(word) ? 6 : Infinity;
  }

  function find(rows, query) {
    const normal = (text) => text.toLowerCase().replaceAll(":", ".");
    const words = normal(query).split(/[\s()]+/).filter(Boolean);
    // Fields and headings share their names with much else, and are seldom what is sought.
    const scoreOf = ([name, role, , synopsis]) =>
      words.reduce((sum, word) => sum + rank(word, normal(name), normal(synopsis)), role === "attribute" || role === "guide" ? 2.5 : 0);
    return rows
      .map((row) => ({ row, score: scoreOf(row) }))
      .filter(({ score }) => score < Infinity)
      .sort((left, right) => left.score - right.score || left.row[0].length - right.row[0].length)
      .slice(0, MAX_RESULTS)
      .map(({ row }) => row);
  }

  function element(tag, className, text) {
    return Object.assign(document.createElement(tag), { className, textContent: text });
  }

  function resultLink([name, role, href, synopsis], index) {
    const link = Object.assign(element("a", "", ""), { id: "result-" + index, href: root.dataset.base + href });
    link.setAttribute("role", "option");
    link.append(element("code", "", name), element("span", "kind " + role, role), element("small", "", synopsis));
    return link;
  }

  function setUpSearch() {
    const input = document.getElementById("search");
    const results = document.getElementById("results");
    let rows;
    let isRequested = false;
    let selected = 0;

    function select(index) {
      const links = [...results.querySelectorAll("a")];
      if (links.length === 0) return;
      selected = (index + links.length) % links.length;
      links.forEach((link, at) => link.setAttribute("aria-selected", at === selected));
      input.setAttribute("aria-activedescendant", links[selected].id);
      links[selected].scrollIntoView({ block: "nearest" });
    }

    function show(isShown) {
      results.hidden = !isShown;
      input.setAttribute("aria-expanded", isShown);
    }

    function update() {
      // The index is a script rather than JSON, since a page that is opened from a folder cannot fetch.
      if (!isRequested) {
        isRequested = true;
        document.head.append(Object.assign(document.createElement("script"), { src: root.dataset.base + "assets/search-index.js" }));
      }
      const query = input.value.trim();
      show(rows !== undefined && query !== "");
      if (results.hidden) return;
      const links = find(rows, query).map(resultLink);
      results.replaceChildren(...(links.length > 0 ? links : [element("p", "", "Nothing matches.")]));
      select(0);
    }

    window.periluneSearchIndex = (loaded) => {
      rows = loaded;
      update();
    };
    input.addEventListener("focus", update);
    input.addEventListener("input", update);
    input.addEventListener("keydown", (event) => {
      if (event.key === "ArrowDown") select(selected + 1);
      else if (event.key === "ArrowUp") select(selected - 1);
      else if (event.key === "Enter" && !results.hidden) results.querySelectorAll("a")[selected]?.click();
      else if (event.key === "Escape") show(false);
      else return;
      event.preventDefault();
    });
    document.addEventListener("click", (event) => {
      if (event.target !== input) show(false);
    });
    document.addEventListener("keydown", (event) => {
      if (event.key !== "/" || event.target === input) return;
      event.preventDefault();
      input.select();
    });
  }

  document.addEventListener("DOMContentLoaded", () => {
    setUpButtons();
    setUpSearch();
  });
})();
`;
