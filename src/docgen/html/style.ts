/** The site's style sheet. Each colour is given once, for light and for dark. */

export const STYLE = `:root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #14161d);
  --panel: light-dark(#f6f7fb, #1b1e28);
  --line: light-dark(#e2e5ee, #2c3140);
  --text: light-dark(#1d2230, #dfe3ee);
  --muted: light-dark(#5d667c, #98a1b8);
  --accent: light-dark(#3b4fd0, #93a6ff);
  --wash: light-dark(#e9ecfd, #252b47);
  --violet: light-dark(#8436c4, #cba0f7);
  --teal: light-dark(#0a7078, #62cfd4);
  --green: light-dark(#2a7326, #9ad38b);
  --amber: light-dark(#a14e04, #f2b26b);
  --amber-wash: light-dark(#fff5e6, #2e2518);
  --mono: ui-monospace, "SF Mono", "Cascadia Code", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --bar: 3.5rem;
  --side: 17rem;
  scroll-padding-top: calc(var(--bar) + 1rem);
  -webkit-text-size-adjust: 100%;
}
:root[data-theme="light"] { color-scheme: light; }
:root[data-theme="dark"] { color-scheme: dark; }

* { box-sizing: border-box; }
body {
  display: grid;
  grid-template-columns: var(--side) minmax(0, 1fr) 15rem;
  align-content: start;
  margin: 0;
  background: var(--page);
  color: var(--text);
  font: 1rem/1.6 system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", sans-serif;
}
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
code, pre { font-family: var(--mono); font-size: 0.875em; }
pre code { font-size: inherit; }
.caption { margin: 0 0 0.25rem; color: var(--muted); font-size: 0.72rem; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; }

/* Each kind of item has a colour, which its dot, its label and the edge of its heading share. */
.module, .table, .kind.guide { --hue: var(--muted); }
.function, .method, .staticmethod, .classmethod { --hue: var(--accent); }
.class { --hue: var(--violet); }
.alias, .enum { --hue: var(--teal); }
.data, .attribute, .const { --hue: var(--amber); }
.kind { margin: 0; color: var(--hue); font-size: 0.75rem; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; }

.keyword { color: var(--violet); }
.string { color: var(--green); }
.number { color: var(--amber); }
.comment, .prefix { color: var(--muted); }
.call { color: var(--accent); }
.type { color: var(--teal); }
a.type { text-decoration: underline; text-decoration-color: color-mix(in srgb, currentColor 40%, transparent); text-underline-offset: 0.2em; }
a.type:hover { text-decoration-color: currentColor; }

/* The bar and its search */
.bar {
  position: sticky; top: 0; z-index: 2;
  grid-column: 1 / -1;
  display: flex; align-items: center; gap: 0.75rem;
  height: var(--bar); padding: 0 1.25rem;
  background: var(--page); border-bottom: 1px solid var(--line);
}
.home { flex: 0 0 calc(var(--side) + 0.5rem); overflow: hidden; color: var(--text); font-size: 1.1rem; font-weight: 700; text-overflow: ellipsis; white-space: nowrap; }
.bar button { flex: none; width: 2.25rem; height: 2.25rem; padding: 0.5rem; border: 0; border-radius: 0.5rem; background: none; color: var(--muted); cursor: pointer; }
.bar button:hover { background: var(--panel); color: var(--text); }
.bar svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; }
#menu { display: none; }
#theme { margin-left: auto; }
.search { position: relative; flex: 0 1 34rem; min-width: 0; }
#search { width: 100%; height: 2.25rem; padding: 0 0.8rem; border: 1px solid var(--line); border-radius: 0.5rem; background: var(--panel); color: inherit; font: inherit; }
#results {
  position: absolute; top: 2.75rem; right: 0; left: 0;
  max-height: 75vh; padding: 0.35rem; overflow-y: auto;
  border: 1px solid var(--line); border-radius: 0.65rem; background: var(--page); box-shadow: 0 0.75rem 2.5rem #0003;
}
#results a { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 1rem; align-items: baseline; padding: 0.4rem 0.65rem; border-radius: 0.4rem; color: inherit; text-decoration: none; overflow-wrap: anywhere; }
#results a:hover, #results [aria-selected="true"] { background: var(--wash); }
#results .kind { font-size: 0.65rem; }
#results small { grid-column: 1 / -1; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
#results p { margin: 0.5rem 0.65rem; color: var(--muted); }

/* The two sidebars */
nav { position: sticky; top: var(--bar); height: calc(100vh - var(--bar)); overflow-y: auto; font-size: 0.875rem; scrollbar-width: thin; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav ul ul { margin-left: 0.75rem; padding-left: 0.4rem; border-left: 1px solid var(--line); }
nav a { display: block; padding: 0.18rem 0.6rem; border-radius: 0.35rem; color: var(--text); }
nav a:hover { background: var(--wash); text-decoration: none; }
#pages { padding: 1rem 0.65rem 2rem; border-right: 1px solid var(--line); background: var(--panel); overflow-wrap: anywhere; }
#pages > ul { margin-top: 0.75rem; padding-top: 0.75rem; border-top: 1px solid var(--line); }
#pages .caption { margin: 1rem 0 0; padding: 1rem 0.6rem 0.25rem; border-top: 1px solid var(--line); }
#pages .caption + ul { margin: 0; padding: 0; border: 0; }
#pages .section { font-weight: 600; }
#pages [aria-current] { background: var(--wash); color: var(--accent); font-weight: 600; }
#contents { padding: 2.25rem 0.75rem 2rem 0; font-size: 0.82rem; }
#contents .caption { padding-left: 0.6rem; }
#contents a { overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
#contents a::before, #pages .class::before, .names a::before { content: ""; display: inline-block; width: 0.4rem; height: 0.4rem; margin: 0 0.5rem 0.1rem 0; border-radius: 50%; background: var(--hue); }

#contents .sections a::before { content: none; }
#contents .minor { margin-left: 0.75rem; }

/* A page */
main { width: 100%; max-width: 60rem; padding: 2.25rem 2.5rem 6rem; overflow-wrap: break-word; }
main.wide { grid-column: span 2; max-width: none; }
.title { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; gap: 0 1rem; margin-bottom: 1rem; }
.title .kind { grid-column: 1 / -1; }
h1 { margin: 0; font-size: 2rem; line-height: 1.25; letter-spacing: -0.02em; }
h2 { margin: 2.5rem 0 1rem; font-size: 1.25rem; letter-spacing: -0.01em; }
h3 { margin: 1.75rem 0 0.5rem; font-size: 1.08rem; }
h4, h5, h6 { margin: 1.25rem 0 0.25rem; font-size: 1rem; }
main :is(p, ul, ol, pre, blockquote, table):where(:not(.kind, .caption)) { margin: 0.6rem 0; }
:is(p, li, td):not(.require, .aside) > code, :is(p, li, td) > a > code { padding: 0.1em 0.3em; border: 1px solid var(--line); border-radius: 0.3em; background: var(--panel); }
pre { padding: 0.75rem 1rem; overflow-x: auto; border: 1px solid var(--line); border-radius: 0.5rem; background: var(--panel); font-size: 0.82rem; line-height: 1.55; tab-size: 4; }
blockquote { padding: 0.01rem 1rem; border-left: 3px solid var(--accent); border-radius: 0 0.4rem 0.4rem 0; background: var(--wash); }
table { display: block; overflow-x: auto; border-collapse: collapse; }
th, td { padding: 0.3rem 0.75rem; border: 1px solid var(--line); text-align: left; }
img { max-width: 100%; }
kbd { padding: 0.05em 0.35em; border: 1px solid var(--line); border-bottom-width: 2px; border-radius: 0.3em; font: 0.85em var(--mono); }
summary { cursor: pointer; }
.entry + :is(p, ul, ol, pre, blockquote) { margin-top: 1.1rem; }
hr { border: 0; border-top: 1px solid var(--line); }
.require { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 0.75rem; }
.require > code { max-width: 100%; padding: 0.3rem 0.75rem; border: 1px solid var(--line); border-radius: 0.5rem; background: var(--panel); }
.require > span, .aside { color: var(--muted); font-size: 0.9rem; }
.require > span { max-width: 100%; }
.lead { margin-top: 1rem; }
.summary { margin: 0; border-bottom: 1px solid var(--line); }
.summary > div { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 0 1.25rem; align-items: baseline; padding: 0.45rem 0; border-top: 1px solid var(--line); }
.summary dt { font: 0.875rem/1.5 var(--mono); }
.summary dd { margin: 0; color: var(--muted); font-size: 0.92rem; }

/* An entry */
.entry { margin: 1.6rem 0 0; }
h2 + .entry { margin-top: 0; }
.entry .entry { margin-top: 1.1rem; }
.heading { display: flex; align-items: baseline; gap: 0.6rem; padding: 0.5rem 0.85rem; border-left: 3px solid var(--hue); border-radius: 0.2rem 0.5rem 0.5rem 0.2rem; background: var(--panel); }
.entry:target > .heading { background: var(--wash); }
.signatures { flex: 1; min-width: 0; }
.signatures code { display: block; padding-left: 2ch; text-indent: -2ch; overflow-wrap: anywhere; line-height: 1.55; }
.piece { display: inline-block; text-indent: 0; vertical-align: top; }
.signatures code + code { margin-top: 0.35rem; padding-top: 0.35rem; border-top: 1px dashed var(--line); }
.source-link, .permalink { color: var(--muted); font-size: 0.78rem; }
.permalink, .compact .source-link { opacity: 0; }
.heading:hover > a, .heading > a:focus { opacity: 1; }
.deprecated > .heading b { text-decoration: line-through; }
.body { padding-left: 1.05rem; }
.entry .compact { margin-top: 0.6rem; }
.entry.compact + .entry.compact { margin-top: 0; }
.compact { padding: 0.35rem 0; border-top: 1px solid var(--line); }
.compact > .heading { padding: 0; border: 0; background: none; }
.compact > .body { padding-left: 0; color: var(--muted); font-size: 0.92rem; }
.compact > .body > p { margin: 0.1rem 0; }
.block { margin-top: 0.8rem; }
.block > p:not(.caption) { margin: 0.2rem 0; }
.slots { display: grid; grid-template-columns: fit-content(42%) minmax(0, 1fr); gap: 0.2rem 1.25rem; align-items: baseline; margin: 0; font-size: 0.94rem; }
.slots > div { display: contents; }
.slots dt { overflow-wrap: anywhere; }
.slots dd { margin: 0; }
.slots dd:first-child { grid-column: 1 / -1; }
.slots dd > :first-child { margin-top: 0; }
.slots dd > :last-child { margin-bottom: 0; }
.notice { margin: 0.6rem 0; padding: 0.4rem 0.85rem; border-radius: 0.5rem; background: var(--amber-wash); font-size: 0.94rem; }
.notice > strong { margin-right: 0.6rem; color: var(--amber); }
.notice > strong + p { display: inline; }

/* The index of names, and source files */
.letters { display: flex; flex-wrap: wrap; gap: 0.25rem; }
.letters a { min-width: 1.9rem; padding: 0.15rem 0.4rem; border-radius: 0.35rem; background: var(--panel); font-weight: 600; text-align: center; }
.names { columns: 20rem; padding: 0; list-style: none; font-size: 0.9rem; }
.names li { break-inside: avoid; }
.names span { color: var(--muted); font-size: 0.8rem; }
.source { padding: 0.75rem 0; counter-reset: line; }
.source code { display: block; width: max-content; min-width: 100%; }
.source code > span { display: block; padding-right: 1rem; counter-increment: line; scroll-margin-top: 25vh; }
.source code > span:target { background: var(--wash); }
.source code > span > a::before { content: counter(line); display: inline-block; width: 4.5em; padding-right: 1.25em; color: var(--muted); opacity: 0.7; text-align: right; }

@media (max-width: 75rem) {
  body { grid-template-columns: var(--side) minmax(0, 1fr); }
  main.wide { grid-column: auto; }
  #contents { display: none; }
}
@media (max-width: 52rem) {
  body { display: block; }
  .bar { gap: 0.4rem; padding: 0 0.5rem; }
  .home { flex: 0 1 auto; max-width: 35%; margin-right: 0.4rem; }
  .search { position: static; flex: 1 1 0; }
  #results { top: calc(var(--bar) + 0.25rem); right: 0.5rem; left: 0.5rem; }
  #menu { display: block; }
  #pages { display: none; position: fixed; right: 0; left: 0; z-index: 1; font-size: 1rem; }
  #pages a { padding: 0.4rem 0.6rem; }
  .menu-open #pages { display: block; }
  main { padding: 1.5rem 1rem 4rem; }
  h1 { font-size: 1.6rem; }
  .summary > div, .slots { display: block; }
  .slots dd { margin: 0 0 0.4rem 0.9rem; }
  .body { padding-left: 0.5rem; }
  .heading { padding: 0.45rem 0.6rem; font-size: 0.94rem; }
  .permalink, .compact .source-link, .entry .prefix { display: none; }
}
@media print {
  body { display: block; }
  .bar, nav, .source-link { display: none; }
}
`;
