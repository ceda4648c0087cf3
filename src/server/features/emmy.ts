/** The requests that EmmyLua's plugins for VS Code and IntelliJ add to the protocol. */
import { ErrorCodes, type Range, RequestType, ResponseError, type ServerCapabilities } from "vscode-languageserver";
import {
  ANNOTATOR_KINDS,
  annotationsOf,
  dumpSyntaxTree,
  type GutterMark,
  gutterMarksOf,
} from "../../ide/decorations/emmy.ts";
import { allSubtypesOf } from "../../ide/navigation/type-hierarchy.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";

interface GutterInfo {
  readonly range: Range;
  readonly kind: number;
  readonly detail: string;
  /** What `emmy/gutter/detail` takes; for an override, `path#line#column`. */
  readonly data: string;
}

const GUTTER_KINDS = { class: 0, enum: 1, alias: 2, override: 5 } as const;

const GUTTER_DETAIL = new RequestType<
  { readonly data?: unknown },
  { readonly locations: readonly { uri: string; line: number; kind: number }[] },
  void
>("emmy/gutter/detail");

export function emmyRequests(server: Server): ServerCapabilities {
  const { workspace } = server;
  const onUri = (method: string, handler: (document: Document) => unknown): void =>
    server.onRequest(new RequestType<{ readonly uri?: unknown }, unknown, void>(method), ({ uri }) => {
      if (typeof uri !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "`uri` is missing.");
      const document = workspace.documentOf(uri);
      return document ? handler(document) : null;
    });

  onUri("emmy/annotator", (document) =>
    annotationsOf(document.db, document.file).map(({ kind, spans }) => ({
      type: ANNOTATOR_KINDS.indexOf(kind),
      ranges: spans.filter((span) => !document.isGenerated(span)).map((span) => document.rangeOf(span)),
    })),
  );
  onUri("emmy/gutter", (document) =>
    gutterMarksOf(document.db, document.file).map((mark) => gutterInfoOf(document, mark)),
  );
  onUri("emmy/syntaxTree", ({ db, file }) => ({ content: dumpSyntaxTree(db, file) }));

  server.onRequest(GUTTER_DETAIL, ({ data }) => {
    if (typeof data !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "`data` is missing.");
    const locations = workspace.projects.flatMap((project) =>
      allSubtypesOf(project.db, data).map(({ file, nameSpan }) => {
        const { uri, range } = workspace.documentIn(project, file).locationOf(file, nameSpan);
        return { uri, line: range.start.line, kind: GUTTER_KINDS.class };
      }),
    );
    return { locations };
  });
  return {};
}

function gutterInfoOf(document: Document, mark: GutterMark): GutterInfo {
  const place = { range: document.rangeOf(mark), kind: GUTTER_KINDS[mark.kind] };
  if (mark.kind !== "override") return { ...place, detail: writtenTypeName(mark.fullName), data: mark.fullName };
  const { file, nameSpan } = mark.overridden;
  const { line } = document.locationOf(file, nameSpan).range.start;
  return { ...place, detail: "Overrides an inherited member", data: `${file.path}#${line}#0` };
}
