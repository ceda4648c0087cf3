/** What must hold of every tree, whatever its text. */
import assert from "node:assert/strict";
import { syntaxProblemsOfTree } from "../../src/index/compiler/problems.ts";
import { type GreenElement, isToken, textOf } from "../../src/syntax/green.ts";
import type { SyntaxTree } from "../../src/syntax/parse.ts";
import { project } from "../../src/syntax/project.ts";

export function assertWellFormed(tree: SyntaxTree): void {
  assert.equal(textOf(tree.green), tree.text);
  const chunk = project(tree);
  chunk.nodes.forEach((node, id) => {
    const { kind, parent, start, end } = node;
    assert(node.id === id && start <= end && end <= tree.text.length, `${kind} at ${start} is misplaced`);
    if (!parent) return;
    assert(parent.id < id, `${kind} at ${start} comes before its parent`);
    const mayStandOutside = kind === "DocComment" || kind.endsWith("Tag") || (kind === "Binding" && start === end);
    assert(
      mayStandOutside || (parent.start <= start && end <= parent.end),
      `${kind} at ${start} leaves ${parent.kind}`,
    );
    if (node.kind === "Name") assert.equal(tree.text.slice(start, end), node.text);
  });
  for (const doc of chunk.docs) assert(chunk.nodes[doc.id] === doc, `the comment at ${doc.start} has no parent`);
  assert.equal(chunk.nodes.filter(({ kind }) => kind === "DocComment").length, chunk.docs.length);
  for (const { start, end, code } of syntaxProblemsOfTree(tree)) {
    assert(start >= 0 && start <= end && end <= tree.text.length, `${code} at ${start} is misplaced`);
  }
}

function assertSameGreen(actual: GreenElement, expected: GreenElement): void {
  assert(actual.kind === expected.kind && actual.width === expected.width, `the trees differ at ${textOf(expected)}`);
  if (isToken(actual) || isToken(expected)) {
    assert.equal(textOf(actual), textOf(expected));
    return;
  }
  assert.equal(actual.children.length, expected.children.length);
  for (const [index, child] of actual.children.entries())
    assertSameGreen(child, expected.children[index] as GreenElement);
}

export function assertSameTree(actual: SyntaxTree, expected: SyntaxTree): void {
  assertSameGreen(actual.green, expected.green);
  assert.deepEqual({ ...actual, green: undefined }, { ...expected, green: undefined });
}
