/** Moving around the typed view. */

import type { Chunk, CommentRange, Expr, Node, NodeByKind, NodeKind } from "./ast.ts";
import type { CastOperation, DocComment, DocNode } from "./doc-ast.ts";
import { firstIndexWhere } from "./search.ts";

type Visit = (child: Node) => void;

function visitAll(nodes: readonly Node[], visit: Visit): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index] as Node);
}

/** Visits a node's children in source order, comments included. An attached comment lies outside its parent's span. */
export function forEachChild(node: Node, visit: Visit): void {
  const { comments, doc } = node as { comments?: readonly DocComment[]; doc?: DocComment };
  const ownDoc = doc !== undefined && doc.parent === node ? doc : undefined;
  if (comments === undefined && (ownDoc === undefined || ownDoc.start < node.start)) {
    if (ownDoc) visit(ownDoc);
    forEachPart(node, visit);
  } else {
    interleave(node, ownDoc ? [ownDoc, ...(comments ?? [])].sort((a, b) => a.start - b.start) : comments!, visit);
  }
}

function interleave(node: Node, docs: readonly DocComment[], visit: Visit): void {
  let next = 0;
  forEachPart(node, (child) => {
    while (next < docs.length && (docs[next] as DocComment).start < child.start) visit(docs[next++] as DocComment);
    visit(child);
  });
  while (next < docs.length) visit(docs[next++] as DocComment);
}

function forEachPart(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "Name":
    case "String":
    case "Binding":
    case "Number":
    case "Boolean":
    case "Nil":
    case "Vararg":
    case "Missing":
    case "Break":
    case "Continue":
    case "Goto":
    case "Label":
    case "CastStatement":
      break;
    case "Member":
      visit(node.object);
      break;
    case "Call":
      visit(node.callee);
      visitAll(node.typeArguments, visit);
      visitAll(node.args, visit);
      break;
    case "TableField":
      if (node.key) visit(node.key);
      visit(node.value);
      break;
    case "Table":
      visitAll(node.fields, visit);
      break;
    case "Block":
      visitAll(node.statements, visit);
      break;
    case "ExprStatement":
      visit(node.expr);
      break;
    case "Local":
    case "Global":
      visitAll(node.bindings, visit);
      visitAll(node.values, visit);
      break;
    case "Binary":
      visit(node.left);
      visit(node.right);
      break;
    case "Index":
      visit(node.object);
      visit(node.key);
      break;
    case "Function":
      if (node.self) visit(node.self);
      visitAll(node.parameters, visit);
      if (node.vararg?.binding) visit(node.vararg.binding);
      visit(node.body);
      break;
    case "Assign":
      visitAll(node.targets, visit);
      visitAll(node.values, visit);
      break;
    case "Return":
      visitAll(node.values, visit);
      break;
    case "If":
      visitAll(node.clauses, visit);
      break;
    case "IfClause":
    case "While":
      if (node.condition) visit(node.condition);
      visit(node.body);
      break;
    case "Unary":
      visit(node.operand);
      break;
    case "Paren":
    case "Cast":
      visit(node.inner);
      break;
    case "Ternary":
      visitAll([node.condition, node.whenTrue, node.whenFalse], visit);
      break;
    case "LocalFunction":
      visit(node.binding);
      visit(node.value);
      break;
    case "FunctionStatement":
      visit(node.target);
      visit(node.value);
      break;
    case "Chunk":
    case "Do":
      visit(node.body);
      break;
    case "Repeat":
      visit(node.body);
      visit(node.condition);
      break;
    case "NumericFor":
      visitAll([node.binding, node.from, node.to], visit);
      if (node.step) visit(node.step);
      visit(node.body);
      break;
    case "GenericFor":
      visitAll(node.bindings, visit);
      visitAll(node.values, visit);
      visit(node.body);
      break;
    default:
      for (const child of docParts(node)) if (child) visit(child);
  }
}

function typeOf(holder: Pick<CastOperation, "type"> | undefined): Node | undefined {
  return holder?.type;
}

function docParts(node: DocNode): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "DocComment":
      return node.tags;
    case "NamedType":
      return node.args;
    case "ClassTag":
      return [...node.typeParameters, ...node.parents];
    case "AliasTag":
      return [...node.typeParameters, node.type];
    case "EnumTag":
      return [...node.typeParameters, node.base, node.members];
    case "FieldTag":
      return [...node.modifiers, node.key, node.type];
    case "ParamTag":
      return [...node.modifiers, node.type];
    case "TypeTag":
    case "ReturnOverloadTag":
      return node.types;
    case "ReturnTag":
      return node.results.map(typeOf);
    case "ReturnCastTag":
      return [node.whenTrue.type, node.whenFalse?.type];
    case "CastTag":
      return node.operations.map(typeOf);
    case "GenericTag":
      return node.typeParameters;
    case "OverloadTag":
      return [node.type];
    case "OperatorTag":
      return [...node.operands, ...node.results];
    case "AttributeTag":
      return node.attributes.flatMap(({ args }) => args);
    case "TypeParameter":
      return [node.constraint, node.fallback];
    case "UnionType":
    case "IntersectionType":
      return node.members;
    case "OptionalType":
    case "ArrayType":
    case "VariadicType":
    case "KeyofType":
      return [node.operand];
    case "TupleType":
      return node.elements;
    case "ShapeType":
      return node.fields;
    case "ShapeField":
      return [node.key, node.type];
    case "FunctionType":
      return [...node.typeParameters, ...node.parameters.map(typeOf), ...node.results.map(typeOf)];
    case "BinaryType":
      return [node.left, node.right];
    case "ConditionalType":
      return [node.subject, node.pattern, ...node.inferred, node.whenTrue, node.whenFalse];
    case "MappedType":
      return [node.parameter, node.keys, node.value];
    default:
      return [];
  }
}

/** The comment text that holds an offset. The end of a comment counts, and its start does not. */
export function commentAt({ commentRanges }: Chunk, offset: number): CommentRange | undefined {
  return commentAmong(commentRanges, offset);
}

export function commentAmong(ranges: readonly CommentRange[], offset: number): CommentRange | undefined {
  const range = ranges[firstIndexWhere(ranges, ({ end }) => end >= offset)];
  return range && range.start < offset ? range : undefined;
}

/** The innermost node at an offset, comments included. A cursor that touches the end of a name is on that name. */
export function nodeAt(chunk: Chunk, offset: number): Node {
  return nodeIn(chunk, commentAt(chunk, offset), offset);
}

/** The same below some node, given the comment at the offset. */
export function nodeIn(root: Node, comment: CommentRange | undefined, offset: number): Node {
  const inCode = comment && offset < comment.end ? undefined : descend(root, offset);
  // The end of a long comment may touch the code after it.
  return comment && inCode?.start !== offset ? descend(comment.doc, offset) : (inCode ?? root);
}

function descend(root: Node, offset: number): Node {
  let node = root;
  for (let child = childAt(node, offset); child; child = childAt(node, offset)) node = child;
  return node;
}

function childAt(node: Node, offset: number): Node | undefined {
  let found: Node | undefined;
  const consider = (child: Node): void => {
    if (child.kind === "FieldTag" || child.kind === "ParamTag") visitAll(child.modifiers, consider);
    if (offset < child.start || offset > child.end || child.kind === "DocComment") return;
    const tiesWithName = found !== undefined && endsInName(found);
    if (!tiesWithName) found = child;
  };
  forEachChild(node, consider);
  return found;
}

function endsInName(outer: Node): boolean {
  let node = outer;
  while (node.kind === "Binary" || node.kind === "Unary") node = node.kind === "Binary" ? node.right : node.operand;
  return node.kind === "Name" || node.kind === "Member" || node.kind === "Binding" || node.kind === "NamedType";
}

/** A node's parent, that one's parent, and so on up to the chunk. */
export function* ancestors(node: Node): Generator<Node, void> {
  for (let parent = node.parent; parent; parent = parent.parent) yield parent;
}

/** The nearest ancestor of a kind. The node itself does not count. */
export function enclosing<Kind extends NodeKind>(node: Node, kind: Kind): NodeByKind<Kind> | undefined {
  let parent = node.parent;
  while (parent && parent.kind !== kind) parent = parent.parent;
  return parent as NodeByKind<Kind> | undefined;
}

/** The expression inside any parentheses and casts. */
export function unwrap(expr: Expr): Expr {
  let inner = expr;
  while (inner.kind === "Paren" || inner.kind === "Cast") inner = inner.inner;
  return inner;
}
