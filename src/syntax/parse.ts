/** Parses a file into a lossless tree. Any text gives a tree, and the tree's text is that text. */
import type { Dialect } from "./dialect.ts";
import type { GreenNode } from "./green.ts";
import { SyntaxKind } from "./kind.ts";
import { Parser } from "./parser/parser.ts";
import { parseStatement } from "./parser/statements.ts";
import { type SyntaxProblem, sortProblems } from "./problem.ts";

export interface SyntaxTree {
  readonly text: string;
  readonly dialect: Dialect;
  /** A `Chunk`. */
  readonly green: GreenNode;
  /** Where the code or an annotation is malformed, so that the tree is a guess. Sorted by position. */
  readonly errors: readonly SyntaxProblem[];
  /** Where the structure is clear but the dialect rejects it, as with `//` in Lua 5.1. Sorted by position. */
  readonly violations: readonly SyntaxProblem[];
  /** Whether the shape rests on a judgement of the whole file, so that no part of it can be reparsed alone. */
  readonly isRecovered: boolean;
}

/** What a parse found, without the tree that takes the memory. */
export type ParseReport = Omit<SyntaxTree, "green">;

export function parse(text: string, dialect: Dialect): SyntaxTree {
  const parser = new Parser(text, dialect, 0);
  const tree = parseChunk(parser);
  if (!parser.hasUnclosed || parser.overflow) return tree;
  const byIndentation = parseChunk(new Parser(text, dialect, 0, parser.suspects));
  // Indentation can mislead, so it only wins if it explains the file at least as well.
  return byIndentation.errors.length <= tree.errors.length ? { ...byIndentation, isRecovered: true } : tree;
}

function parseChunk(p: Parser): SyntaxTree {
  while (!p.at(SyntaxKind.EndOfFile)) parseStatement(p);
  p.start();
  p.finish(SyntaxKind.Block, 0);
  return {
    text: p.text,
    dialect: p.dialect,
    green: p.finish(SyntaxKind.Chunk, 0),
    errors: p.overflow ? [p.overflow] : sortProblems(p.errors),
    violations: p.overflow ? [] : sortProblems(p.violations),
    isRecovered: p.hasUnclosed || p.overflow !== undefined,
  };
}
