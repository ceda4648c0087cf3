/** What a project tells its user about a file that it could not take as it is, or may not run. */
import { type Provenance, problemAt } from "../config/layers.ts";
import { type Problem, rangeOfSpan, START_OF_FILE } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import { type Decoded, decode, encodingOfBuffer, indexOfRawByte, type Refusal } from "../system/encoding.ts";
import { memoryRefusal } from "../system/memory-limit.ts";
import { baseName } from "../system/paths.ts";
import { bytesOf } from "../system/read-file.ts";

/** Enough to hold a shebang and the signature of a compiled chunk. */
const SIGNATURE_LENGTH = 256;

/** An editor's buffer, under the same limits as a file on disk. */
export function readBuffer(path: string, text: string, { runtime, workspace }: Settings): Decoded | Refusal {
  const start = decode(Buffer.from(text.slice(0, SIGNATURE_LENGTH)));
  if ("refusal" in start && start.refusal === "bytecode") return start;
  const limit = workspace.preloadFileSize;
  const encoding = encodingOfBuffer(runtime.fileEncoding, () => bytesOf(path));
  if (text.length <= limit * 1024)
    return memoryRefusal(text, { isOpen: true }) ?? { text, encoding, hasRawBytes: false };
  return { refusal: "too-large", message: `it has more than ${limit} kB (\`workspace.preloadFileSize\`)` };
}

export function noteOn(file: string, content: Decoded | Refusal): Problem | undefined {
  if ("refusal" in content) {
    if (content.refusal === "missing") return undefined;
    const severity = content.refusal === "bytecode" ? "information" : "warning";
    return { file, range: START_OF_FILE, severity, message: `The file was skipped: ${content.message}.` };
  }
  if (!content.hasRawBytes) return undefined;
  const at = indexOfRawByte(content.text);
  const message =
    `This byte is not valid in the encoding \`${content.encoding.name}\`, and was kept as it is. ` +
    "If the file has another encoding, name it in `runtime.fileEncoding`.";
  return { file, range: rangeOfSpan(content.text, at, at + 1), severity: "information", message };
}

export function noteOnWithheld(plugin: string, provenance: Provenance): Problem {
  const entries = (provenance.get("runtime.plugin") ?? []).flatMap(({ values }) => values["runtime.plugin"] ?? []);
  const written = entries.find((entry) => entry.endsWith(baseName(plugin))) ?? plugin;
  const message = `The plugin ${plugin} does not run without your consent. Give it in an editor, or pass --trust-plugins.`;
  return { ...problemAt(provenance, "runtime.plugin", written, message), severity: "information" };
}
