/** The signatures of the call around the cursor, and the parameter that is being written. */
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { isMethodCall } from "../infer/arguments.ts";
import { resolveCall } from "../infer/calls.ts";
import type { CallExpr, Span } from "../syntax/ast.ts";
import { isWhitespace } from "../syntax/lexer/chars.ts";
import { ancestors, nodeAt, unwrap } from "../syntax/walk.ts";
import { paragraphs } from "./descriptions/text.ts";
import { applied, type Callable, callablesOf, parameterLabels, resultLabels } from "./hover/callables.ts";
import { Documentation, type Linker } from "./hover/documentation.ts";
import { qualifiedName, type Subject, subjectOf } from "./hover/subject.ts";
import { occurrencesIn } from "./names.ts";
import { symbolOf } from "./symbols.ts";

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly active: number;
}

export interface Signature {
  readonly label: string;
  readonly documentation: string;
  /** Each span is within the label. */
  readonly parameters: readonly (Span & { readonly documentation: string })[];
  /** Past the last parameter if the call has too many arguments. */
  readonly activeParameter: number;
}

/** A place among the written arguments of a call. */
export interface ArgumentPlace {
  readonly call: CallExpr;
  readonly index: number;
}

export function signatureHelpAt(
  db: Analysis,
  file: SourceFile,
  offset: number,
  linkTo: Linker,
): SignatureHelp | undefined {
  const place = db.settings.signatureHelp.enable ? argumentAt(db, file, offset) : undefined;
  if (!place) return undefined;
  const resolved = resolveCall(db, file, place.call);
  const [name] = occurrencesIn(unwrap(place.call.callee));
  const symbol = name && symbolOf(db, file, name);
  const subject = symbol && subjectOf(db, file, symbol);
  const callables = callablesOf(db, resolved.callee, subject?.declarations ?? []);
  if (callables.length === 0) return undefined;
  const signatures = callables.map((callable) =>
    describe(
      db,
      linkTo,
      subject,
      callable.signature === resolved.chosen ? applied(db, callable, resolved) : callable,
      place,
    ),
  );
  return {
    signatures,
    active: Math.max(
      0,
      callables.findIndex(({ signature }) => signature === resolved.chosen),
    ),
  };
}

/** The innermost call whose arguments hold the cursor. In the body of a callback there is none. */
export function argumentAt(db: Analysis, file: SourceFile, offset: number): ArgumentPlace | undefined {
  const { text } = file;
  // A call that is not closed ends at its last token.
  const from = endOfTextBefore(text, offset);
  const innermost = nodeAt(db.modelOf(file).chunk, from);
  for (const node of [innermost, ...ancestors(innermost)]) {
    if (node.kind === "Function" && node.body.start <= offset && offset <= node.body.end) return undefined;
    if (node.kind !== "Call" || from <= node.argsStart) continue;
    const isOpen = node.hasParentheses && (text[node.end - 1] !== ")" || node.args.at(-1)?.end === node.end);
    if (from < node.end || isOpen) return { call: node, index: commasBefore(text, node, offset) };
  }
  return undefined;
}

/** Where the white space before an offset starts. */
export function endOfTextBefore(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end;
}

function commasBefore(text: string, { args }: CallExpr, offset: number): number {
  const last = args.findLastIndex(({ start }) => start <= offset);
  if (last < 0) return 0;
  const gap = text.slice(args[last]!.end, offset).replace(/--\[\[.*?\]\]|--.*/g, "");
  return last + (gap.includes(",") ? 1 : 0);
}

function describe(
  db: Analysis,
  linkTo: Linker,
  subject: Subject | undefined,
  callable: Callable,
  { call, index }: ArgumentPlace,
): Signature {
  const usesColon = isMethodCall(call);
  const documentation = Documentation.of(db, linkTo, subject, callable);
  let label = `${subject ? qualifiedName(subject, usesColon ? ":" : ".") : "function"}(`;
  const parameters = parameterLabels(db, callable.signature, usesColon).map(({ name, text }, position) => {
    label += position === 0 ? text : `, ${text}`;
    const prose = paragraphs([documentation.parameter(name), documentation.choices(name)]);
    return { start: label.length - text.length, end: label.length, documentation: prose };
  });
  const results = resultLabels(db, callable);
  const remark = callable.source && documentation.prose(callable.source, callable.overload);
  return {
    label: `${label})${results.length > 0 ? ` -> ${results.join(", ")}` : ""}`,
    documentation: paragraphs([remark, documentation.summary()]),
    parameters,
    activeParameter: Math.min(index, parameters.length - (callable.signature.rest ? 1 : 0)),
  };
}
