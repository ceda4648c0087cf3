import { expect } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import { nodeAt } from "../../src/syntax/walk.ts";
import { display } from "../../src/types/display.ts";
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
