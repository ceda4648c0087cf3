/** Has tokens, hints and lenses asked for again. A client does that by itself only after an edit of their own document. */
import {
  CodeLensRefreshRequest,
  InlayHintRefreshRequest,
  SemanticTokensRefreshRequest,
  type ServerCapabilities,
} from "vscode-languageserver";
import type { Server } from "../feature.ts";

export function refreshing({ client, workspace }: Server): ServerCapabilities {
  const support = client.capabilities.workspace;
  const requests = [
    support?.semanticTokens?.refreshSupport && SemanticTokensRefreshRequest.type,
    support?.inlayHint?.refreshSupport && InlayHintRefreshRequest.type,
    support?.codeLens?.refreshSupport && CodeLensRefreshRequest.type,
  ];
  workspace.onChange(({ kind }) => {
    const affectsOthers = kind === "plan" || kind === "disk" || kind === "saved";
    if (!affectsOthers || workspace.buffers.paths().length === 0) return;
    for (const request of requests) if (request) void client.request(request);
  });
  return {};
}
