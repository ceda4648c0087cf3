/** The rules of variables: constants, `...`, Lua 5.5's `global`, and the limits on locals and upvalues. */
import type {
  Binding,
  Block,
  Chunk,
  Expr,
  FunctionExpr,
  GlobalStatement,
  LocalStatement,
  NameExpr,
  Node,
  Span,
} from "../ast.ts";
import type { Dialect, LuaVersion } from "../dialect.ts";
import { FEATURES, hasLua51Grammar } from "../features.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";
import { forEachChild, unwrap } from "../walk.ts";

const MAX_LOCALS = 200;
/** The key of `global *` among the names in scope. */
const ALL_GLOBALS = "*";
const ENVIRONMENT = "_ENV";

/** The locals that the compiler adds for the state of a numeric and of a generic loop. */
const LOOP_LOCALS: Partial<Record<LuaVersion, readonly [number, number]>> = { "Lua 5.4": [3, 4], "Lua 5.5": [2, 3] };

interface Frame {
  readonly outer: Frame | undefined;
  readonly hasVararg: boolean;
  readonly upvalues: Set<Variable>;
  localCount: number;
  isOverLocalLimit: boolean;
}

interface Variable {
  readonly name: string;
  /** A `folded` local is a constant that the compiler inlines, so it is never an upvalue. */
  readonly storage: "local" | "folded" | "global";
  /** Why it cannot be assigned, as the rest of a sentence that starts with its name. */
  readonly readOnly: string | undefined;
  readonly frame: Frame | undefined;
  readonly shadowed: Variable | undefined;
}

const IS_CONSTANT = "is a constant. Assign to a new local, or declare it without the attribute.";
const IS_LOOP_VARIABLE = "controls its loop, so Lua 5.5 makes it read-only. Copy it into a local first.";
const IS_NAMED_VARARG = "names `...`, so it is read-only. Copy it into a local first.";

export function checkVariables(chunk: Chunk, dialect: Dialect, problems: SyntaxProblem[]): void {
  new VariableChecker(dialect, problems).visit(chunk.body);
}

class VariableChecker {
  private readonly dialect: Dialect;
  private readonly problems: SyntaxProblem[];
  private readonly hasGlobalStatement: boolean;
  private readonly visible = new Map<string, Variable | undefined>();
  private readonly declared: Variable[] = [];
  private frame: Frame = newFrame(undefined, true);
  /** How many `global` declarations are in scope. With any, every global must be declared. */
  private globalCount = 0;

  constructor(dialect: Dialect, problems: SyntaxProblem[]) {
    this.dialect = dialect;
    this.problems = problems;
    this.hasGlobalStatement = FEATURES.global.isIn(dialect);
    if (hasLua51Grammar(dialect)) return;
    const environment: Variable = {
      name: ENVIRONMENT,
      storage: "local",
      readOnly: undefined,
      frame: undefined,
      shadowed: undefined,
    };
    this.visible.set(ENVIRONMENT, environment);
  }

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "Name":
        this.use(node);
        break;
      case "Member":
      case "Call":
      case "Index":
      case "Binary":
      case "Cast":
        this.visitChain(node);
        break;
      case "Vararg":
        if (this.frame.hasVararg) break;
        this.report(node, "unexpect-dots", "This function takes no `...`. Add `...` to its parameters.");
        break;
      case "Block":
        this.visitScope(node);
        break;
      case "Repeat":
        this.visitScope(node.body, node.condition);
        break;
      case "Function":
        this.visitFunction(node);
        break;
      case "Local":
        this.visitLocal(node);
        break;
      case "Global":
        this.visitGlobal(node);
        break;
      case "LocalFunction":
        this.declareLocal(node.binding);
        this.visitFunction(node.value);
        break;
      case "FunctionStatement":
        if (node.declaresGlobal && node.target.kind === "Name") this.declareGlobal(node.target.text, undefined);
        this.assign(node.target);
        this.visitFunction(node.value);
        break;
      case "Assign":
        for (const target of node.targets) this.assign(target);
        node.values.forEach(this.visit);
        break;
      case "NumericFor":
        for (const bound of [node.from, node.to, node.step]) if (bound) this.visit(bound);
        this.visitLoop([node.binding], node.body, LOOP_LOCALS[this.dialect.version]?.[0]);
        break;
      case "GenericFor":
        node.values.forEach(this.visit);
        this.visitLoop(node.bindings, node.body, LOOP_LOCALS[this.dialect.version]?.[1]);
        break;
      case "DocComment":
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  private visitChain(outermost: Expr): void {
    let node = outermost;
    for (;;) {
      if (node.kind === "Member") {
        node = node.object;
      } else if (node.kind === "Call") {
        node.args.forEach(this.visit);
        node = node.callee;
      } else if (node.kind === "Index") {
        this.visit(node.key);
        node = node.object;
      } else if (node.kind === "Binary") {
        this.visit(node.right);
        node = node.left;
      } else if (node.kind === "Cast") {
        node = node.inner;
      } else {
        this.visit(node);
        return;
      }
    }
  }

  private scoped(visitInside: () => void): void {
    const { declared, frame, globalCount } = this;
    const { localCount } = frame;
    const outerLength = declared.length;
    visitInside();
    while (declared.length > outerLength) {
      const { name, shadowed } = declared.pop() as Variable;
      this.visible.set(name, shadowed);
    }
    this.frame = frame;
    this.globalCount = globalCount;
    frame.localCount = localCount;
  }

  private visitScope(block: Block, condition?: Expr): void {
    this.scoped(() => {
      block.statements.forEach(this.visit);
      if (condition) this.visit(condition);
    });
  }

  private visitLoop(bindings: readonly Binding[], body: Block, hiddenLocals = 3): void {
    this.scoped(() => {
      this.frame.localCount += hiddenLocals;
      const isControlReadOnly = this.dialect.version === "Lua 5.5";
      for (const binding of bindings) {
        this.declareLocal(binding, isControlReadOnly && binding === bindings[0] ? IS_LOOP_VARIABLE : undefined);
      }
      this.visitScope(body);
    });
  }

  private visitFunction({ self, parameters, vararg, body }: FunctionExpr): void {
    this.scoped(() => {
      this.frame = newFrame(this.frame, vararg !== undefined);
      if (self) this.declareLocal(self);
      for (const parameter of parameters) this.declareLocal(parameter);
      if (vararg?.binding) this.declareLocal(vararg.binding, IS_NAMED_VARARG);
      body.statements.forEach(this.visit);
    });
  }

  private visitLocal({ bindings, values }: LocalStatement): void {
    values.forEach(this.visit);
    const last = bindings.length - 1;
    const value = values.length === bindings.length ? values[last] : undefined;
    const isLastFolded = bindings[last]?.attribute === "const" && value !== undefined && this.isFoldable(value);
    let closes = 0;
    bindings.forEach((binding, index) => {
      this.declareLocal(binding, undefined, isLastFolded && index === last ? "folded" : "local");
      if (binding.attribute === "close" && ++closes === 2) {
        this.report(binding, "multi-close", "A statement can declare only one `<close>` variable. Split it in two.");
      }
    });
  }

  /** Errs towards yes, which can only hide a report of too many upvalues. */
  private isFoldable(expr: Expr): boolean {
    const value = unwrap(expr);
    if (value.kind === "Name") return this.visible.get(value.text)?.storage === "folded";
    return ["Nil", "Boolean", "Number", "String", "Unary", "Binary"].includes(value.kind);
  }

  private visitGlobal(statement: GlobalStatement): void {
    const { bindings, values, attribute } = statement;
    values.forEach(this.visit);
    const closed = bindings.find((binding) => binding.attribute === "close") ?? (attribute === "close" && statement);
    if (closed)
      this.report(closed, "global-close-attribute", "Only a local can be `<close>`. Declare it with `local`.");
    if (bindings.length === 0) this.declareGlobal(ALL_GLOBALS, attribute);
    for (const binding of bindings) this.declareGlobal(binding.text, binding.attribute);
    const [first] = bindings;
    if (first && values.length > 0) this.useEnvironment(first);
  }

  private declareGlobal(name: string, attribute: Binding["attribute"]): void {
    if (!this.hasGlobalStatement) return;
    this.globalCount++;
    this.declare(name, "global", attribute === "const" ? IS_CONSTANT : undefined);
  }

  private declareLocal(binding: Binding, readOnly?: string, storage: Variable["storage"] = "local"): void {
    const { frame } = this;
    this.declare(binding.text, storage, binding.attribute ? IS_CONSTANT : readOnly);
    if (storage === "folded" && this.dialect.version === "Lua 5.5") return;
    if (++frame.localCount <= MAX_LOCALS || frame.isOverLocalLimit) return;
    frame.isOverLocalLimit = true;
    const advice = "Group some in a table, or limit their scope with `do ... end`.";
    this.report(binding, "local-limit", `A function can have ${MAX_LOCALS} locals in scope at once. ${advice}`);
  }

  private declare(name: string, storage: Variable["storage"], readOnly: string | undefined): void {
    const variable = { name, storage, readOnly, frame: this.frame, shadowed: this.visible.get(name) };
    this.visible.set(name, variable);
    this.declared.push(variable);
  }

  private assign(target: Expr): void {
    if (target.kind !== "Name") {
      this.visit(target);
      return;
    }
    const variable = this.use(target);
    if (variable?.readOnly === undefined) return;
    const code = variable.storage === "global" ? "assign-const-global" : "set-const";
    this.report(target, code, `\`${target.text}\` ${variable.readOnly}`);
  }

  /** Returns the declaration that covers the name, if there is one. */
  private use(name: NameExpr): Variable | undefined {
    const variable = this.visible.get(name.text) ?? this.visible.get(ALL_GLOBALS);
    if (variable && variable.storage !== "global") {
      this.capture(variable, name);
    } else if (!variable && this.globalCount > 0 && name.text !== "") {
      const advice = `Add \`global ${name.text}\`, or allow every global with \`global *\`.`;
      this.report(name, "variable-not-declared", `\`${name.text}\` is not declared. ${advice}`);
    } else {
      this.useEnvironment(name);
    }
    return variable;
  }

  private useEnvironment(name: NameExpr | Binding): void {
    const environment = this.visible.get(ENVIRONMENT);
    if (environment?.storage === "global") {
      this.report(
        name,
        "env-is-global",
        `\`_ENV\` is declared global, so \`${name.text}\` has no table. Make \`_ENV\` local.`,
      );
    } else if (environment && !hasLua51Grammar(this.dialect)) {
      this.capture(environment, name);
    }
  }

  /** A variable is an upvalue of every function between its use and its declaration. */
  private capture(variable: Variable, use: Span): void {
    if (variable.storage === "folded") return;
    const limit = hasLua51Grammar(this.dialect) ? 60 : 255;
    let isOverLimit = false;
    for (let frame: Frame | undefined = this.frame; frame && frame !== variable.frame; frame = frame.outer) {
      if (frame.upvalues.has(variable)) break;
      if (frame.upvalues.add(variable).size === limit + 1) isOverLimit = true;
    }
    if (!isOverLimit) return;
    const message = `A function can use ${limit} locals of the functions around it. Group some in a table.`;
    this.report(use, "upvalue-limit", message);
  }

  private report({ start, end }: Span, code: string, message: string): void {
    this.problems.push(problemAt(start, end, code, message));
  }
}

function newFrame(outer: Frame | undefined, hasVararg: boolean): Frame {
  return { outer, hasVararg, upvalues: new Set(), localCount: 0, isOverLocalLimit: false };
}
