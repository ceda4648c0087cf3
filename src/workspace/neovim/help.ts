/** The names of Ex commands and of events, each with a line about it, from the runtime's help. */
import type { Runtime } from "./runtime.ts";

export interface Entry {
  readonly name: string;
  readonly summary: string;
}

const DOC = "../../../doc";
/** The rest of a line, and the indented lines below it. */
const PARAGRAPH = /.*(?:\n[ \t]+[^\s*].*)*/.source;
/** A row of the index: `|:edit|  :e[dit]  edit a file`. */
const COMMAND = new RegExp(String.raw`^\|:([A-Za-z]\w*)\|\s+:\S+\s+(${PARAGRAPH})`, "gm");
/** One or more tags, and below them `BufRead or BufReadPost  When starting to edit a new buffer`. */
const EVENT = new RegExp(String.raw`((?:\*[A-Z]\w+\*[ \t]*)+)\n[A-Z]\w+(?: or \w+)?\s+(${PARAGRAPH})`, "g");
/** `LspAttach  *LspAttach*`, and its text below. */
const LSP_EVENT = new RegExp(String.raw`^(Lsp\w+) +\*\1\*\n +(${PARAGRAPH})`, "gm");

export function readCommands(runtime: Runtime): Entry[] {
  return runtime
    .matches(`${DOC}/index.txt`, COMMAND)
    .map(({ groups: [name, text] }) => ({ name: name!, summary: firstSentence(text!) }));
}

/** The syntax file has every name, and the help has a text for most. */
export function readEvents(runtime: Runtime): Entry[] {
  const described = [
    ...["autocmd", "diagnostic"].flatMap((page) => runtime.matches(`${DOC}/${page}.txt`, EVENT)),
    ...runtime.matches(`${DOC}/lsp.txt`, LSP_EVENT),
  ];
  const summaries = new Map(
    described.flatMap(({ groups: [tags, text] }) => wordsOf(tags!).map((name) => [name, firstSentence(text!)])),
  );
  return runtime
    .matches("../../../syntax/vim/generated.vim", /^syn keyword n?vimAutoEvent contained (.*)/gm)
    .flatMap(({ groups: [names] }) => wordsOf(names!))
    .sort()
    .map((name) => ({ name, summary: summaries.get(name) ?? "" }));
}

function wordsOf(text: string): string[] {
  return text.match(/\b[A-Z]\w+/g) ?? [];
}

/** On one line, with Vim's links as code. */
function firstSentence(text: string): string {
  const line = text.replace(/\s+/g, " ").replace(/\|(\S+?)\|/g, "`$1`");
  return /^.*?(?<!\b(?:e\.g|i\.e))\.(?= |$)/.exec(line)?.[0] ?? line.trim();
}
