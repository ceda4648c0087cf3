/** Types as annotations that mean the same. Undefined where a part is not known, or no annotation can say it. */
import { writtenTypeName } from "../../index/declared-types.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { resolveTypeName } from "../../infer/declarations/type-names.ts";
import { isCValue } from "../../infer/ffi/values.ts";
import { ownKeysOf } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import { displayKey } from "../../types/display.ts";
import { INTEGER, isNil } from "../../types/primitives.ts";
import type { NamedType, ObjectType, Type } from "../../types/type.ts";
import { membersOf, widen } from "../../types/union.ts";

/** Beyond these a type is noise, and wants a name. */
const MAX_LENGTH = 72;
const MAX_KINDS = 3;
const MAX_DEPTH = 3;

export class Notation {
  constructor(
    private readonly db: Analysis,
    private readonly file: SourceFile,
    /** The type is of some callers or some stores. Others may well have a fraction, or a table with other contents. */
    private readonly isSample: boolean,
  ) {}

  /** The names of what a value may be besides nil. */
  kindsOf(type: Type, depth: number = 0): string[] | undefined {
    const written = membersOf(widen(type)).flatMap((each) => (isNil(each) ? [] : [this.single(each, depth)]));
    if (!written.every((each) => each !== undefined)) return undefined;
    const kinds = [...new Set(written)].filter((each) => each !== "integer" || !written.includes("number"));
    const inferred = kinds.filter((each) => !/^["\d]/.test(each));
    return inferred.length <= MAX_KINDS && kinds.join("|").length <= MAX_LENGTH ? kinds : undefined;
  }

  of(type: Type, depth: number = 0): string | undefined {
    const kinds = this.kindsOf(type, depth);
    if (!kinds?.length) return undefined;
    if (!membersOf(type).some(isNil)) return kinds.join("|");
    return kinds.length === 1 ? `${kinds[0]}?` : `${kinds.join("|")}|nil`;
  }

  private single(type: Type, depth: number): string | undefined {
    switch (type.kind) {
      case "integer":
        return this.isSample ? "number" : "integer";
      case "boolean":
      case "number":
      case "string":
      case "table":
      case "function":
      case "thread":
      case "userdata":
      case "lightuserdata":
        return type.kind;
      case "literal":
        return JSON.stringify(type.value);
      case "closure":
      case "signature":
        // The word would hide the parameters and results that are known now.
        return this.isSample ? "function" : undefined;
      case "class":
      case "alias":
      case "enum":
        return isCValue(type) ? undefined : this.named(type, depth);
      case "array":
        return this.container(INTEGER, type.element, depth);
      case "map":
        return this.container(type.key, type.value, depth);
      case "object":
        return this.object(type, depth);
      default:
        return undefined;
    }
  }

  private named({ name, args }: NamedType, depth: number): string | undefined {
    const written = writtenTypeName(name);
    const given = args.map((each) => this.inner(each, depth));
    if (resolveTypeName(this.db, this.file, written)?.name !== name || given.includes(undefined)) return undefined;
    return given.length > 0 ? `${written}<${given.join(", ")}>` : written;
  }

  private inner(type: Type, depth: number): string | undefined {
    return depth < MAX_DEPTH ? this.of(type, depth + 1) : undefined;
  }

  private container(key: Type, value: Type, depth: number): string | undefined {
    const [keys, values] = [key, value].map((each) => this.inner(each, depth));
    if (!keys || !values) return undefined;
    return key === INTEGER ? (/[|?]/.test(values) ? `(${values})[]` : `${values}[]`) : `table<${keys}, ${values}>`;
  }

  private object(type: ObjectType, depth: number): string | undefined {
    const { db } = this;
    const [parent] = ancestorsOf(db, type);
    const names = ownKeysOf(db, type).filter((key) => typeof key === "string");
    if (parent) {
      const isInstance = parent.kind === "class" && names.every((name) => db.memberOf(parent, name));
      return isInstance ? this.named(parent, depth) : undefined;
    }
    if (this.isSample) return "table";
    const [indexer, ...others] = db.indexersOf(type);
    if (indexer)
      return names.length + others.length > 0 ? undefined : this.container(indexer.key, indexer.value, depth);
    const fields = [...new Set(names)].map((name) => {
      const member = db.memberOf(type, name);
      const value = member && this.inner(member.type, depth);
      return value && `${displayKey(name)}: ${value}`;
    });
    return fields.length > 0 && !fields.includes(undefined) ? `{ ${fields.join(", ")} }` : undefined;
  }
}
