/** All that can be known of one file from its text alone. It is dropped with its tree and rebuilt on demand. */

import type { Chunk } from "../syntax/ast.ts";
import type { ClassTag } from "../syntax/doc-ast.ts";
import type { ParseReport, SyntaxTree } from "../syntax/parse.ts";
import { project } from "../syntax/project.ts";
import { describedValue, describedWrite } from "./assignments.ts";
import { Builtins } from "./builtins.ts";
import { DeclaredTypes } from "./declared-types.ts";
import { buildFlow } from "./flow/builder.ts";
import type { FlowGraph } from "./flow/graph.ts";
import { environmentPath, GLOBAL_PATH, type Path, Paths } from "./paths.ts";
import { Scopes } from "./scopes.ts";
import { Sites } from "./sites.ts";
import { Tables } from "./tables.ts";
import { commentOf, type TypeDeclarationTag } from "./tags.ts";

export interface ModelOptions {
  readonly path: string;
  /** The environment that the file's globals belong to, if not everyone sees them. */
  readonly provides: string | undefined;
  readonly special: Readonly<Record<string, string>>;
}

export class FileModel {
  readonly chunk: Chunk;
  readonly parse: ParseReport;
  readonly scopes: Scopes;
  readonly builtins: Builtins;
  readonly paths: Paths;
  readonly tables: Tables;
  readonly types: DeclaredTypes;
  // A summary needs none of these, and most files of a workspace are only ever summarised.
  private classByPath: Map<Path, ClassTag> | undefined = undefined;
  private lazySites: Sites | undefined = undefined;
  private lazyFlow: FlowGraph | undefined = undefined;

  constructor({ green, ...parse }: SyntaxTree, { path, provides, special }: ModelOptions) {
    const chunk = project({ ...parse, green });
    this.chunk = chunk;
    this.parse = parse;
    this.scopes = new Scopes(chunk);
    this.builtins = new Builtins(this.scopes, special);
    this.paths = new Paths(this.scopes, this.builtins, provides ? environmentPath(provides) : GLOBAL_PATH);
    this.tables = new Tables(this.scopes, this.paths, this.builtins);
    this.types = new DeclaredTypes(chunk, path);
  }

  /** The paths of the table that a `@class` or `@enum` tag stands above. */
  pathsOfDeclaration(tag: TypeDeclarationTag): Path[] {
    const doc = commentOf(tag);
    const write = describedWrite(doc);
    const value = describedValue(doc);
    const paths = [value && this.paths.of(value), write && this.paths.ofWrite(write)];
    return paths.filter((path) => path !== undefined);
  }

  /** The class that this file declares on the table at a path. */
  classAt(path: Path | undefined): ClassTag | undefined {
    if (!this.classByPath) {
      const tags = [...this.types.declarations.values()].flat().filter((tag) => tag.kind === "ClassTag");
      this.classByPath = new Map(
        tags.flatMap((tag) => this.pathsOfDeclaration(tag).map((each) => [each, tag] as const)),
      );
    }
    return path === undefined ? undefined : this.classByPath.get(path);
  }

  get sites(): Sites {
    this.lazySites ??= new Sites(this.chunk);
    return this.lazySites;
  }

  get flow(): FlowGraph {
    this.lazyFlow ??= buildFlow(this.scopes, this.builtins);
    return this.lazyFlow;
  }
}
