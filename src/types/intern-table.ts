/** A table of interned types that can let go of those which nobody uses. */
import type { Type } from "./type.ts";

export type InternKey = string | number | boolean;

/** Invariant: a type that is alive anywhere is found here, so that equality stays identity. */
export class InternTable {
  private readonly recent = new Map<InternKey, Type>();
  private older: Map<InternKey, WeakRef<Type>> | undefined = undefined;

  get(key: InternKey): Type | undefined {
    return this.recent.get(key) ?? this.older?.get(key)?.deref();
  }

  set(key: InternKey, type: Type): void {
    this.recent.set(key, type);
  }

  /** From now on the types that are here stay only while something else holds them. Weak references are slow, so a short run never makes one. */
  loosen(): void {
    const older = (this.older ??= new Map());
    for (const [key, reference] of older) if (!reference.deref()) older.delete(key);
    for (const [key, type] of this.recent) older.set(key, new WeakRef(type));
    this.recent.clear();
  }
}
