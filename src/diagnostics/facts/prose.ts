/**
 * Tells annotations from LDoc, whose `@param x the thing` and `@return true if...` look like them and are prose.
 * No rule warns about prose.
 */

import { nearest } from "../../config/suggest.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { BUILTIN_TYPE_NAMES, resolveNamedType } from "../../infer/declarations/annotations.ts";
import { defineQuery } from "../../query/query.ts";
import type { Node } from "../../syntax/ast.ts";
import type { DocComment, Tag, TypeNode } from "../../syntax/doc-ast.ts";
import { enclosing } from "../../syntax/walk.ts";
import { contextOf } from "../context.ts";
import type { FileContext } from "../rule.ts";

const LDOC_TAG =
  /^@(?:t(?:param|return|field)|function|lfunction|string|int|bool|tab|func|number|array|table|within|section|raise|classmod|submodule|script|local|\w+\[.*)$/;

/** Words that open a description and that nobody names a type. */
const SENTENCE_START =
  /^(?:the|an?|if|whether|this|optional|of|to|in|for|is|and|or|no|not|as|see|same|either|one|when)$/i;

export function isProse(ctx: FileContext, doc: DocComment): boolean {
  return (
    ctx.memo(verdictOn, doc) === "prose" || (ctx.memo(verdictOn, doc) === "unclear" && isLdocFile(ctx.db, ctx.file))
  );
}

export function isInProse(ctx: FileContext, node: Node): boolean {
  const doc = node.kind === "DocComment" ? node : enclosing(node, "DocComment");
  return doc !== undefined && isProse(ctx, doc);
}

type Verdict = "annotation" | "prose" | "unclear";

function verdictOn(ctx: FileContext, doc: DocComment): Verdict {
  if (doc.tags.some((tag) => tag.kind === "UnknownTag" && LDOC_TAG.test(tag.keyword.text))) return "prose";
  const verdicts = doc.tags.map((tag) => verdictOnTag(ctx, tag));
  const count = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
  if (count("prose") > 0 && count("prose") >= count("annotation")) return "prose";
  return count("annotation") > 0 ? "annotation" : "unclear";
}

/** It reads the whole file, but an edit seldom changes its answer. */
const isLdocFile = defineQuery({
  name: "isLdocFile",
  readsLayout: true,
  compute(db: Analysis, file: SourceFile): boolean {
    const ctx = contextOf(db, file);
    const verdicts = ctx.model
      .ledger(taggedComments)
      .get()
      .map((doc) => verdictOn(ctx, doc));
    const count = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
    // LDoc's usual form has two dashes, which never make a tag.
    const plainTags =
      db.read(file.textInput).match(/^[ \t]*--[ \t]*@(?:t?param|t?return|module|field)\b/gm)?.length ?? 0;
    return count("prose") + plainTags > count("annotation");
  },
});

function taggedComments(_: FileModel, unit: Unit, ledger: Ledger<void, DocComment>): void {
  for (const doc of unit.nodesOf("DocComment")) if (doc.tags.length > 0) ledger.add(undefined, doc);
}

function verdictOnTag(ctx: FileContext, tag: Tag): Verdict {
  const isSpaced = ctx.text[tag.keyword.start - 1] !== "-";
  switch (tag.kind) {
    case "ParamTag":
    case "FieldTag":
      return verdictOnType(ctx, tag.type, isSpaced);
    case "ReturnTag":
      return tag.results[0] ? verdictOnType(ctx, tag.results[0].type, isSpaced) : "unclear";
    case "ClassTag":
      // LDoc's is `@class table`, `@class function` or `@class module`, with a `@name`.
      return /^(?:table|function|module)$/.test(tag.name.text) ? "prose" : "annotation";
    // Some documentation generators take an alias for a piece of text.
    case "AliasTag":
      return tag.type.kind === "MissingType" ? verdictOnType(ctx, tag.type, false) : "annotation";
    case "EnumTag":
    case "GenericTag":
    case "OverloadTag":
    case "CastTag":
    case "DiagnosticTag":
      return "annotation";
    default:
      return "unclear";
  }
}

function verdictOnType(ctx: FileContext, type: TypeNode, isSpaced: boolean): Verdict {
  const rest = ctx.text.slice(type.end, ctx.lines.lineEnd(ctx.lines.lineOf(type.end)));
  const hasMoreWords = /\w/.test(rest);
  if (type.kind === "MissingType" || type.kind === "CaptureType") return hasMoreWords || isSpaced ? "prose" : "unclear";
  if (type.kind === "LiteralType") return "unclear";
  if (type.kind !== "NamedType" || type.args.length > 0) return "annotation";
  const word = type.name.text;
  // `@return true if it worked`, `@return nil or a message`
  if (/^(?:true|false|nil)$/.test(word)) return hasMoreWords && isSpaced ? "prose" : "unclear";
  if (resolveNamedType(ctx.db, ctx.file, type)) return "annotation";
  if (!/^[A-Za-z][a-z]*\.?$/.test(word)) return "unclear";
  if (SENTENCE_START.test(word) && hasMoreWords) return "prose";
  if (word.length > 4 && nearest(word, BUILTIN_TYPE_NAMES)) return "unclear";
  return isSpaced && hasMoreWords ? "prose" : "unclear";
}
