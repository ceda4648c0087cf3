/** A program with types: what diagnostics, editor features and documentation all ask their questions of. */

import type { MemberKey } from "../index/assignments.ts";
import { Program } from "../index/program.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Member, TypeContext } from "../types/context.ts";
import { releaseTypes } from "../types/intern.ts";
import type { Indexer, SignatureType, Type, TypeParameter } from "../types/type.ts";
import { parentsOfClass } from "./declarations/classes.ts";
import { expand } from "./declarations/expand.ts";
import { signaturesOf } from "./declarations/signatures.ts";
import { boundOf, typeNamed } from "./declarations/type-names.ts";
import { indexersOf } from "./tables/indexers.ts";
import { keysOf, memberOf } from "./tables/members.ts";
import { prototypesOf } from "./tables/objects.ts";

export class Analysis extends Program implements TypeContext {
  private focus: { readonly file: SourceFile; readonly types: (Type | undefined)[] } | undefined = undefined;

  /** Runs work that asks for the types of one file's expressions many times over, and makes no change. */
  focusingOn<Result>(file: SourceFile, work: () => Result): Result {
    const outer = this.focus;
    this.focus = { file, types: new Array(this.modelOf(file).chunk.nodes.length) };
    try {
      return work();
    } finally {
      this.focus = outer;
    }
  }

  /** The types found so far in the file in focus, by node id. A query gets none, since it must record what it reads. */
  knownTypesOf(file: SourceFile): (Type | undefined)[] | undefined {
    return this.focus?.file === file && !this.isInQuery ? this.focus.types : undefined;
  }

  protected override afterCollection(): void {
    releaseTypes(this.files());
  }

  expand(type: Type): Type {
    return expand(this, type);
  }

  memberOf(type: Type, key: MemberKey): Member | undefined {
    return memberOf(this, type, key);
  }

  keysOf(type: Type): readonly MemberKey[] {
    return keysOf(this, type);
  }

  indexersOf(type: Type): readonly Indexer[] {
    return indexersOf(this, type);
  }

  parentsOf(type: Type): readonly Type[] {
    if (type.kind === "class") return parentsOfClass(this, type);
    return type.kind === "object" ? prototypesOf(this, type) : [];
  }

  signaturesOf(type: Type): readonly SignatureType[] {
    return signaturesOf(this, type);
  }

  constraintOf(parameter: TypeParameter): Type | undefined {
    return boundOf(this, parameter, "constraint");
  }

  defaultOf(parameter: TypeParameter): Type | undefined {
    return boundOf(this, parameter, "fallback");
  }

  typeNamed(name: string): Type | undefined {
    return typeNamed(this, name);
  }
}
