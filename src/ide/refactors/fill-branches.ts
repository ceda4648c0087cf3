/** Adds an `elseif` for each member of an enum that an `if` chain leaves out. */
import { insert } from "../../diagnostics/diagnostic.ts";
import { enumChainOf } from "../../diagnostics/typed/enums.ts";
import { ancestors } from "../../syntax/walk.ts";
import { breakAt, opensLine, type Refactor } from "./refactoring.ts";

export const fillBranches: Refactor = (db, file, node) => {
  const { text } = file;
  const statement = [node, ...ancestors(node)].find(({ kind }) => kind === "If" || kind === "Block");
  const chain = statement?.kind === "If" && text.endsWith("end", statement.end) && enumChainOf(db, file, statement);
  if (!chain || chain.missing.length === 0) return undefined;
  const subject = text.slice(chain.subject.start, chain.subject.end);
  const isOperand = chain.subject.kind !== "Binary" && chain.subject.kind !== "Ternary";
  // Where the last test's block ends stands the `else` or the `end`.
  const offset = statement.clauses.findLast(({ condition }) => condition)!.body.end;
  const separator = opensLine(text, offset) ? breakAt(text, offset) : " ";
  const branches = chain.missing.map(
    (member) => `elseif ${isOperand ? subject : `(${subject})`} == ${member} then${separator}`,
  );
  const title = branches.length === 1 ? "Add the missing branch" : `Add the ${branches.length} missing branches`;
  return { title, kind: "rewrite", edits: [insert(offset, branches.join(""))] };
};
