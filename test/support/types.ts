import { expect } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import { nodeAt } from "../../src/syntax/walk.ts";
import { display } from "../../src/types/display.ts";
import { checkDiagnostics } from "./diagnostics.ts";
import { fixture } from "./fixture.ts";

export function typeAt(db, file, offset: number): string {
  return display(db, typeOfNode(db, file, nodeAt(db.modelOf(file).chunk, offset) as never));
}

/** Each marker gives the type of the name above it. */
export function checkTypes(source: string, settings: FlatSettings = {}): void {
  const { db, markers } = fixture(source, settings);
  const label = ({ file, start }) => /\w*/.exec(file.text.slice(start))![0];
  expect(markers.length).toBeGreaterThan(0);
  expect(markers.map((marker) => `${label(marker)}: ${typeAt(db, marker.file, marker.start)}`)).toEqual(
    markers.map((marker) => `${label(marker)}: ${marker.text}`),
  );
}

/** Markers that read `is T` give types, and the others diagnostics. */
export function checkLua(source: string, settings: FlatSettings = {}): void {
  const isType = (line: string) => /^\s*--\s*\^+ is /.test(line);
  const isMarker = (line: string) => /^(?:\s*--\s*\^|--<)/.test(line);
  const lines = source.split("\n");
  const types = lines.filter((line) => isType(line) || !isMarker(line)).map((line) => line.replace("^ is ", "^ "));
  if (lines.some(isType)) checkTypes(types.join("\n"), settings);
  checkDiagnostics(lines.filter((line) => !isType(line)).join("\n"), settings);
}
