/**
 * Sends every request at seeded positions of a project, on the text as it is and with the line cut at the cursor:
 * `npm run bench:run -- sweep FOLDER [COUNT] [SERVER]`
 *
 * It fails on an error, on a range outside its document, and on a use that its definition's references leave out.
 */
import { spawn } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type Location,
  type LocationLink,
  LSPErrorCodes,
  MessageType,
  Position,
  Range,
  type ResponseError,
} from "vscode-languageserver/node";
import { LineIndex } from "../src/syntax/line-index.ts";
import { seededRandom } from "./random.ts";

type Json = ReturnType<typeof JSON.parse>;

const [folder = ".", count = "2500", program = "dist/cli.js"] = process.argv.slice(2);
const SETTINGS = {
  hint: { enable: true, setType: true, enumParamHint: true },
  codeLens: { enable: true },
  semantic: { keyword: true },
};
const AT_POSITION = [
  "hover",
  "signatureHelp",
  "declaration",
  "typeDefinition",
  "implementation",
  "documentHighlight",
  "prepareRename",
];
const OF_DOCUMENT = ["documentSymbol", "foldingRange", "documentLink", "documentColor"];

const child = spawn(process.execPath, [program, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
const server = createMessageConnection(child.stdout, child.stdin);
const texts = new Map<string, LineIndex>();
const times = new Map<string, number[]>();
const faults: string[] = [];
let context = "";
let checkedUses = 0;
let version = 0;

function fault(message: string): void {
  faults.push(message);
  console.log(`FAULT ${context}: ${message}`);
}

function linesOf(uri: string): LineIndex {
  if (!texts.has(uri)) texts.set(uri, new LineIndex(readFileSync(fileURLToPath(uri), "utf8").replace(/^\uFEFF/, "")));
  return texts.get(uri)!;
}

function isInside(uri: string, { line, character }: Position): boolean {
  const lines = linesOf(uri);
  return line < lines.lineCount && character <= lines.lineEnd(line) - lines.lineStart(line);
}

/** Every position in an answer belongs to the nearest URI around it. */
function checkPositions(method: string, value: Json, uri: string): void {
  if (typeof value !== "object" || value === null) return;
  if (Position.is(value) && !isInside(uri, value)) fault(`${method} gave ${JSON.stringify(value)}, outside ${uri}`);
  if (Range.is(value) && (value.end.line - value.start.line || value.end.character - value.start.character) < 0) {
    fault(`${method} gave the backward range ${JSON.stringify(value)}`);
  }
  const own = value.uri ?? value.targetUri ?? value.textDocument?.uri ?? value.from?.uri ?? uri;
  for (const [key, part] of Object.entries(value))
    checkPositions(method, part, key === "originSelectionRange" ? uri : own);
}

async function ask(method: string, params: Json, uri: string): Promise<Json> {
  const start = performance.now();
  try {
    const answer: Json = await server.sendRequest(method, params);
    if (!times.get(method)?.push(performance.now() - start)) times.set(method, [performance.now() - start]);
    checkPositions(method, answer, uri);
    return answer;
  } catch (error) {
    const isRefusal = /rename/i.test(method) && (error as ResponseError).code === LSPErrorCodes.RequestFailed;
    if (!isRefusal) fault(`${method} failed: ${error}`);
    return null;
  }
}

function askIn(uri: string, method: string, params: object = {}): Promise<Json> {
  return ask(`textDocument/${method}`, { textDocument: { uri }, ...params }, uri);
}

function checkTokens(uri: string, data: readonly number[] = []): void {
  for (let index = 0, line = 0, column = 0; index < data.length; index += 5) {
    column = data[index + 1]! + (data[index] === 0 ? column : 0);
    line += data[index]!;
    if (!isInside(uri, { line, character: column + data[index + 2]! })) fault(`a token ends outside line ${line + 1}`);
  }
}

/** A module and an implicit `self` are defined where no name stands, so their references are asked for at the use. */
async function checkInverse(uri: string, position: Position): Promise<void> {
  const links: LocationLink[] = (await askIn(uri, "definition", { position })) ?? [];
  const referencesAt = async (at: string, place: Position): Promise<Location[]> =>
    (await askIn(at, "references", { position: place, context: { includeDeclaration: true } })) ?? [];
  const own = await referencesAt(uri, position);
  const origin = links[0]?.originSelectionRange;
  const isOrigin = (each: Location): boolean =>
    each.uri === uri && JSON.stringify(each.range.end) === JSON.stringify(origin?.end);
  // The name in `local send = net.send` is a declaration, and no use of what it leads to.
  const uses = origin && ((await askIn(uri, "references", { position, context: { includeDeclaration: false } })) ?? []);
  if (origin && !own.some(isOrigin)) fault("a name is not among its own references");
  for (const {
    targetUri,
    targetSelectionRange: { start, end },
  } of uses?.some(isOrigin) ? links : []) {
    const references = start.character === end.character ? own : await referencesAt(targetUri, start);
    checkedUses++;
    if (!references.some(isOrigin)) fault(`the references of ${targetUri}:${start.line + 1} lack this use`);
  }
}

async function askAt(uri: string, position: Position): Promise<void> {
  const range = Range.create(Math.max(0, position.line - 20), 0, position.line + 20, 0);
  for (const method of AT_POSITION) await askIn(uri, method, { position });
  await checkInverse(uri, position);
  const completions = await askIn(uri, "completion", { position });
  const [item] = completions?.items ?? completions ?? [];
  if (item) await ask("completionItem/resolve", item, uri);
  await askIn(uri, "rename", { position, newName: "renamed_by_sweep" });
  const [selection] = (await askIn(uri, "selectionRange", { positions: [position] })) ?? [];
  await askIn(uri, "codeAction", { range: selection?.parent?.range ?? range, context: { diagnostics: [] } });
  await askIn(uri, "inlayHint", { range });
  await askIn(uri, "inlineValue", {
    range,
    context: { frameId: 0, stoppedLocation: { start: position, end: position } },
  });
  checkTokens(uri, (await askIn(uri, "semanticTokens/range", { range }))?.data);
  for (const [prepare, ...directions] of [
    ["prepareCallHierarchy", "callHierarchy/incomingCalls", "callHierarchy/outgoingCalls"],
    ["prepareTypeHierarchy", "typeHierarchy/supertypes", "typeHierarchy/subtypes"],
  ] as const) {
    const [root] = (await askIn(uri, prepare, { position })) ?? [];
    for (const method of root ? directions : []) await ask(method, { item: root }, root.uri);
  }
}

/** Returns the id of the tokens, from which the next text's are asked for as a difference. */
async function askOfDocument(uri: string, position: Position, previousResultId?: string): Promise<string | undefined> {
  for (const method of OF_DOCUMENT) await askIn(uri, method);
  const lens = ((await askIn(uri, "codeLens")) ?? []).find((each: Json) => each.range.start.line === position.line);
  if (lens) await ask("codeLens/resolve", lens, uri);
  for (const method of ["emmy/annotator", "emmy/gutter"]) await ask(method, { uri }, uri);
  const tokens = await askIn(uri, previousResultId ? "semanticTokens/full/delta" : "semanticTokens/full", {
    previousResultId,
  });
  checkTokens(uri, tokens?.data);
  return tokens?.resultId;
}

/** Each word of the project is as likely as any other, and so is each place in it or at its ends. */
function choosePositions(): Map<string, number[]> {
  const words = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".lua") && statSync(join(folder, path)).isFile())
    .sort()
    .flatMap((path) => {
      const uri = pathToFileURL(resolve(folder, path)).href;
      return Array.from(linesOf(uri).text.matchAll(/\w+/g), ({ 0: word, index }) => ({
        uri,
        index,
        size: word.length,
      }));
    });
  const random = seededRandom(1);
  const chosen = new Map<string, number[]>();
  for (const at of Array.from({ length: Number(count) }, () => random(words.length)).sort((a, b) => a - b)) {
    const { uri, index, size } = words[at]!;
    chosen.set(uri, [...(chosen.get(uri) ?? []), index + random(size + 1)]);
  }
  return chosen;
}

async function sweepFile(uri: string, offsets: readonly number[]): Promise<void> {
  const whole = linesOf(uri);
  context = uri;
  const textDocument = { uri, languageId: "lua", version: ++version, text: whole.text };
  await server.sendNotification("textDocument/didOpen", { textDocument });
  let resultId = await askOfDocument(uri, whole.positionAt(offsets[0]!));
  for (const isCut of [false, true]) {
    for (const offset of offsets) {
      const position = whole.positionAt(offset);
      context = `${uri}:${position.line + 1}:${position.character + 1}${isCut ? " (cut)" : ""}`;
      if (isCut) {
        const text = whole.text.slice(0, offset) + whole.text.slice(whole.lineEnd(position.line));
        texts.set(uri, new LineIndex(text));
        const change = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] };
        await server.sendNotification("textDocument/didChange", change);
      }
      await askAt(uri, position);
      if (isCut) resultId = await askOfDocument(uri, position, resultId);
    }
  }
  await ask("workspace/symbol", { query: /^\w*/.exec(whole.text.slice(offsets[0]))![0] }, uri);
  await ask(
    "workspace/willRenameFiles",
    { files: [{ oldUri: uri, newUri: uri.replace(/\.lua$/, "_moved.lua") }] },
    uri,
  );
  await server.sendNotification("textDocument/didClose", { textDocument: { uri } });
  texts.set(uri, whole);
}

async function sweep(): Promise<void> {
  server.onRequest((method, params: Json) =>
    method === "workspace/configuration"
      ? params.items.map(({ section }: Json) => (section === "Lua" ? SETTINGS : null))
      : null,
  );
  server.onNotification(
    "window/logMessage",
    ({ type, message }) => void (type === MessageType.Error && fault(message)),
  );
  server.listen();
  // A client that pulls diagnostics and never does keeps background checks out of the timings.
  const textDocument = {
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    diagnostic: {},
  };
  const workspace = {
    configuration: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  };
  const rootUri = pathToFileURL(resolve(folder)).href;
  await server.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities: { textDocument, workspace },
  });
  await server.sendNotification("initialized", {});
  let done = 0;
  for (const [uri, offsets] of choosePositions()) {
    await sweepFile(uri, offsets);
    done += offsets.length;
    process.stderr.write(`${done} of ${count}\r`);
  }
  await server.sendRequest("shutdown");
  await server.sendNotification("exit");

  for (const [method, all] of [...times].sort()) {
    const at = (share: number): string =>
      all
        .sort((a, b) => a - b)
        [Math.floor((all.length - 1) * share)]!.toFixed(1)
        .padStart(8);
    const total = (all.reduce((sum, time) => sum + time) / 1000).toFixed(1).padStart(7);
    console.log(
      `${method.padEnd(40)} ${String(all.length).padStart(6)}  median ${at(0.5)}  p99 ${at(0.99)}  max ${at(1)} ms  total ${total} s`,
    );
  }
  console.log(`${count} positions, each also cut: ${checkedUses} uses traced back, ${faults.length} faults`);
  process.exitCode = faults.length === 0 ? 0 : 1;
}

void sweep();
