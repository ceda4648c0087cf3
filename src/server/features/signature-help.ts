/** Shows the signatures of the call that is being written. */
import { type ServerCapabilities, SignatureHelpRequest, type SignatureInformation } from "vscode-languageserver";
import { type Signature, signatureHelpAt } from "../../ide/signatures/signature-help.ts";
import type { Server } from "../feature.ts";
import { linkerOf, markupOf } from "../markup.ts";

export function signatureHelp(server: Server): ServerCapabilities {
  const { capabilities, params } = server.client;
  const support = capabilities.textDocument?.signatureHelp?.signatureInformation;
  // Offsets in a label are UTF-16 whatever the encoding of positions, and Helix and Zed read them so. Neovim reads bytes.
  const countsBytes = params.clientInfo?.name === "Neovim";
  const prose = (markdown: string): SignatureInformation["documentation"] =>
    markdown === "" ? undefined : markupOf(markdown, support?.documentationFormat);

  const informationOf = ({ label, documentation, parameters, activeParameter }: Signature): SignatureInformation => {
    const column = (offset: number): number => (countsBytes ? Buffer.byteLength(label.slice(0, offset)) : offset);
    return {
      label,
      documentation: prose(documentation),
      parameters: parameters.map(({ start, end, documentation }) => ({
        label: support?.parameterInformation?.labelOffsetSupport
          ? [column(start), column(end)]
          : label.slice(start, end),
        documentation: prose(documentation),
      })),
      activeParameter: support?.activeParameterSupport ? activeParameter : undefined,
    };
  };

  server.onDocumentRequest(SignatureHelpRequest.type, (document, { position }) => {
    const help = signatureHelpAt(document.db, document.file, document.offsetAt(position), linkerOf(document));
    if (!help) return null;
    const { signatures, active } = help;
    return {
      signatures: signatures.map(informationOf),
      activeSignature: active,
      activeParameter: signatures[active]!.activeParameter,
    };
  });
  return { signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] } };
}
