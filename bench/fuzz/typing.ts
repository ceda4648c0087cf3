/** Edits of the kinds that people make, and all that a file's answers are, for holding an open file to a fresh one. */
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import type { Analysis } from "../../src/infer/analysis.ts";
import { guessing } from "../../src/infer/guesses/layers.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import type { Node, Span } from "../../src/syntax/ast.ts";
import { display } from "../../src/types/display.ts";
import { damage } from "../../test/syntax/damage.ts";
import type { Random } from "../random.ts";
import { CURSOR_FEATURES, FILE_FEATURES } from "./features.ts";
import { spell } from "./spans.ts";

const TYPED_KINDS: ReadonlySet<string> = new Set(["Name", "Member", "Binding", "Call"]);
const STATEMENT_KINDS: ReadonlySet<string> = new Set(["Local", "Assign", "ExprStatement", "If", "LocalFunction"]);
const NAME_KINDS: ReadonlySet<string> = new Set(["Name", "Binding", "Identifier"]);
const NEARBY = 1500;
const VALUE_KINDS: ReadonlySet<string> = new Set(["Number", "String", "Call", "Table", "Nil", "Binary"]);

/** `$` stands for a name of the file. */
const VALUES = ["nil", "1", '"s"', "{}", "$", "$.$", "$()", "{ $ = $ }", "$ or $", "function($) return $ end"];
const LINES = [
  ...["", "  ", "-- a remark", "--- A description.", "--[[ a\nlong remark ]]", "-- $"],
  ...["---@type string", "---@type integer?", "---@param $ string?", "---@return $", "---@class $", "---@deprecated"],
  ...["---@cast $ table", "---@alias $ 'a'|'b'", "---@diagnostic disable-next-line", "---@field $ number", "---@async"],
  ...["local $ = $", "local $", "$ = nil", "$ = $", "$.$ = 1", "$.$.$ = {}", "$[$] = $", "print($.$)", "$($)", "$:$()"],
  ...["if not $ then return end", "assert($)", "error($)", "do return $ end", "setmetatable($, { __index = $ })"],
  ...[
    "table.insert($, $)",
    "for k, v in pairs($) do $[k] = v end",
    "$.$($, $)",
    "while $ do $ = $.$ end",
    "local $ = $ ~= nil",
    "goto $",
    "::$::",
    "local $ <const> = 1",
  ],
  "function $.$($)\n  local result = $ and $.$ or 'a value that makes this body long enough to be cut'\n  return result\nend",
  "local function $($)\n  $ = $ or { 'a value that makes this body long enough to be cut from the rest' }\n  return $\nend",
];

/** The text after one edit. `nodes` are those of the text, and `near` draws edits to one place, as typing does. */
export function edited(text: string, nodes: readonly Node[], random: Random, near: number): string {
  const around = nodes.filter(({ start }) => Math.abs(start - near) < NEARBY);
  const pick = <Each>(list: readonly Each[]): Each | undefined => list[random(list.length)];
  const nodeOf = (isWanted: (kind: string) => boolean): Span =>
    pick((random(4) > 0 ? around : nodes).filter(({ kind }) => isWanted(kind))) ?? { start: 0, end: 0 };
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const nameNode = (): Span => nodeOf((kind) => NAME_KINDS.has(kind));
  const filled = (template: string): string => template.replaceAll("$", () => textOf(nameNode()) || "x");
  const replace = ({ start, end }: Span, inserted: string): string => text.slice(0, start) + inserted + text.slice(end);
  const statement = (): Span => nodeOf((kind) => STATEMENT_KINDS.has(kind));
  const before = ({ start }: Span, inserted: string): string => replace({ start, end: start }, inserted);
  switch (random(12)) {
    case 0:
      return damage(text, random);
    case 1:
    case 2:
      return replace(nameNode(), filled("$"));
    case 3:
    case 4:
      return replace(
        nodeOf((kind) => VALUE_KINDS.has(kind)),
        filled(pick(VALUES)!),
      );
    case 5:
      return replace(statement(), "");
    case 6:
      return before(statement(), `${textOf(statement())}\n`);
    case 7:
      return before(
        nodeOf(() => true),
        pick([" ", "\n", "x", "\n\n", "-- remark\n", "--[[ ]]"])!,
      );
    default:
      return before(statement(), `${filled(pick(LINES)!)}\n`);
  }
}

/** The findings of a file, with their fixes if asked for. */
export function findingsOf(db: Analysis, file: SourceFile, withFixes: boolean): string[] {
  return diagnoseFile(db, file, { isOpen: true }).map(({ start, end, code, message, related, fixes, cause }) => {
    if (cause) throw cause;
    const places = related.map((place) => `${place.file.path}:${place.start}-${place.end} ${place.message}`);
    return `${start}-${end} ${code} ${message} ${places} ${withFixes ? JSON.stringify(fixes()) : ""}`;
  });
}

/** The nodes of a file with their places, types and guesses, and what it offers to other files. */
export function answersOf(db: Analysis, file: SourceFile): string[] {
  const { chunk, summary } = db.modelOf(file);
  const describe = (node: Node): string => {
    const type = TYPED_KINDS.has(node.kind) ? display(db, typeOfNode(db, file, node)) : "";
    return `${node.start}-${node.end} ${node.kind} in ${node.parent?.kind} ${type}`;
  };
  const facts = Object.entries(summary).flatMap(([key, all]) => [all].flat().map((fact) => `${key} ${fact}`));
  const comments = chunk.commentRanges.map(({ start, end, doc }) => `${start}-${end} of ${doc.start}`);
  const guesses = guessing(db, () => chunk.nodes.filter(({ kind }) => TYPED_KINDS.has(kind)).map(describe));
  return [
    ...chunk.nodes.map(describe),
    ...guesses.map((each) => `guessed ${each}`),
    ...comments,
    ...facts.sort(),
    ...findingsOf(db, file, true),
  ];
}

/** One feature of the editor, at a name. It is asked before anything else has moved the offsets of the file's units. */
function anyFeature(fresh: Analysis, twin: SourceFile, random: Random, near: number): typeof answersOf {
  const features = Object.entries({ ...FILE_FEATURES, ...CURSOR_FEATURES });
  const [name, feature] = features[random(features.length)]!;
  const all = fresh.modelOf(twin).chunk.nodes.filter(({ kind }) => NAME_KINDS.has(kind));
  const around = all.filter(({ start }) => Math.abs(start - near) < NEARBY);
  const names = around.length > 0 && random(2) === 0 ? around : all;
  const offset = names[random(names.length)]?.end ?? 0;
  return (db, file) =>
    (spell(feature(db, file, offset)) ?? "").split("},").map((part) => `${name} at ${offset}: ${part}`);
}

/** The first line in which two lists differ, if any. */
export function differenceOf(actual: readonly string[], expected: readonly string[]): string | undefined {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (actual[index] !== expected[index]) return `+ ${actual[index]}\n- ${expected[index]}`;
  }
  return undefined;
}

/**
 * Edits a file that is open in one database and closed in another, and tells how their answers first differ.
 * Most steps ask only for findings, as an editor does, so that much is left unasked when the next edit comes.
 */
export function editBoth(
  lived: Analysis,
  fresh: Analysis,
  path: string,
  random: Random,
  steps: number,
): Mismatch | undefined {
  const [file, twin] = [lived.file(path)!, fresh.file(path)!];
  const texts = [file.text];
  const near = random(file.text.length + 1);
  lived.setOpen(file, true);
  try {
    findingsOf(lived, file, false);
    for (let step = 1; step <= steps; step++) {
      const { chunk, parse } = fresh.modelOf(twin);
      const undoes = texts.length > 1 && random(parse.errors.length > 0 ? 2 : 8) === 0;
      texts.push(undoes ? texts.at(-2)! : edited(file.text, chunk.nodes, random, near));
      for (const db of [lived, fresh]) db.setFile(path, texts.at(-1)!, file.placement);
      const feature = anyFeature(fresh, twin, random, near);
      const unlike = differenceOf(feature(lived, file), feature(fresh, twin));
      if (unlike) return { texts, difference: unlike };
      const depth = step === steps ? 0 : random(6);
      if (depth === 1) continue;
      const ask = depth === 0 ? answersOf : (db: Analysis, each: SourceFile) => findingsOf(db, each, false);
      const difference = differenceOf(ask(lived, file), ask(fresh, twin));
      if (difference) return { texts, difference };
      lived.evict();
    }
    return undefined;
  } catch (error) {
    return { texts, difference: (error as Error).stack ?? String(error) };
  } finally {
    lived.setOpen(file, false);
    for (const db of [lived, fresh]) db.setFile(path, texts[0]!, file.placement);
  }
}

export interface Mismatch {
  /** From the first text to the one at which the answers differ. */
  readonly texts: readonly string[];
  readonly difference: string;
}
