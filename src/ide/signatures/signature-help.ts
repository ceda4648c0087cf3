/** The signatures of the call around the cursor, and the parameter that is being written. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { type ResolvedCall, resolveCall } from "../../infer/calls/calls.ts";
import { forwardedCall } from "../../infer/calls/forwarding.ts";
import { guessing } from "../../infer/guesses/layers.ts";
import type { CallExpr, Expr, Span } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { paragraphs } from "../descriptions/text.ts";
import { applied, type Callable, callablesOf, parameterLabels, resultLabels } from "../hover/callables.ts";
import { Documentation, type Linker } from "../hover/documentation.ts";
import { GUESS_REMARK } from "../hover/hover.ts";
import { qualifiedName, type Subject, subjectOf } from "../hover/subject.ts";
import { occurrencesIn } from "../names.ts";
import { symbolOf } from "../symbols.ts";
import { argumentAt } from "./arguments.ts";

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

export function signatureHelpAt(
  db: Analysis,
  file: SourceFile,
  offset: number,
  linkTo: Linker,
): SignatureHelp | undefined {
  const place = db.settings.signatureHelp.enable ? argumentAt(db.modelOf(file).chunk, file.text, offset) : undefined;
  if (!place) return undefined;
  const help = (): SignatureHelp | undefined => helpAt(db, file, place.call, place.index, linkTo);
  return help() ?? markedAsGuess(guessing(db, help));
}

function markedAsGuess(help: SignatureHelp | undefined): SignatureHelp | undefined {
  const marked = (each: Signature): Signature => ({
    ...each,
    documentation: paragraphs([each.documentation, GUESS_REMARK]),
  });
  return help && { ...help, signatures: help.signatures.map(marked) };
}

function helpAt(
  db: Analysis,
  file: SourceFile,
  call: CallExpr,
  index: number,
  linkTo: Linker,
): SignatureHelp | undefined {
  const forwarded = forwardedCall(db, file, call);
  const inner =
    forwarded && index >= forwarded.skipped
      ? helpFor(db, file, linkTo, call.args[0]!, forwarded, { usesColon: false, index: index - forwarded.skipped })
      : undefined;
  const usage = { usesColon: isMethodCall(call), index };
  return inner ?? helpFor(db, file, linkTo, call.callee, resolveCall(db, file, call), usage);
}

/** How a function is called, and which of the written arguments holds the cursor. */
interface Usage {
  readonly usesColon: boolean;
  readonly index: number;
}

function helpFor(
  db: Analysis,
  file: SourceFile,
  linkTo: Linker,
  callee: Expr,
  resolved: ResolvedCall,
  usage: Usage,
): SignatureHelp | undefined {
  const [name] = occurrencesIn(unwrap(callee));
  const symbol = name && symbolOf(db, file, name);
  const subject = symbol && subjectOf(db, file, symbol);
  const callables = callablesOf(db, resolved.callee, subject?.declarations ?? []);
  if (callables.length === 0) return undefined;
  const chosen = callables.findIndex(({ signature }) => signature === resolved.chosen);
  const signatures = callables.map((callable, position) =>
    describe(db, linkTo, subject, position === chosen ? applied(db, callable, resolved) : callable, usage),
  );
  return { signatures, active: Math.max(0, chosen) };
}

function describe(
  db: Analysis,
  linkTo: Linker,
  subject: Subject | undefined,
  callable: Callable,
  { usesColon, index }: Usage,
): Signature {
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
