/** The building blocks of the schema. Every setting is a zod type with a default and a description. */
import * as z from "zod/mini";

export function setting<Type extends z.ZodMiniType>(
  type: Type,
  fallback: z.core.util.NoUndefined<z.output<Type>>,
  description: string,
): z.ZodMiniDefault<Type> {
  const defaulted = z._default(type, fallback);
  z.globalRegistry.add(defaulted, { description });
  return defaulted;
}

// Shared, because building a zod type costs start-up time.
export const BOOLEAN = z.boolean();
export const STRING = z.string();
export const STRINGS = z.array(STRING);
export const COUNT = z.int().check(z.minimum(0));

export function flag(fallback: boolean, description: string): z.ZodMiniDefault<typeof BOOLEAN> {
  return setting(BOOLEAN, fallback, description);
}

export function text(fallback: string, description: string): z.ZodMiniDefault<typeof STRING> {
  return setting(STRING, fallback, description);
}

export function count(fallback: number, description: string): z.ZodMiniDefault<typeof COUNT> {
  return setting(COUNT, fallback, description);
}

export function list(description: string, fallback: string[] = []): z.ZodMiniDefault<typeof STRINGS> {
  return setting(STRINGS, fallback, description);
}

type Choices<Value extends string> = z.ZodMiniEnum<{ [Key in Value]: Key }>;

export function oneOf<const Value extends string>(values: readonly Value[]): Choices<Value> {
  return z.enum(values) as Choices<Value>;
}

export function choice<const Value extends string>(
  values: readonly Value[],
  fallback: NoInfer<Value>,
  description: string,
): z.ZodMiniDefault<Choices<Value>> {
  return setting(oneOf(values), fallback as never, description);
}

export function map<Value extends z.ZodMiniType>(
  value: Value,
  description: string,
): z.ZodMiniDefault<z.ZodMiniRecord<typeof STRING, Value>> {
  return setting(z.record(STRING, value), {} as never, description);
}
