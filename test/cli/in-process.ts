/** Runs a command in this process, which is much faster than starting one. */
import { vi } from "vitest";
import { run as check } from "../../src/cli/check.ts";

export async function inFolder(folder: string, args: string[], run = check) {
  const output = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process, "cwd").mockReturnValue(folder),
    ...(["stdout", "stderr"] as const).map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += text))),
    ),
  ];
  try {
    const code = await run(args.map((arg) => arg.replace(/^\.(?=\/|$)/, folder)));
    return { code, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
