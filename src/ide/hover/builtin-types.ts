/** What the types that no file declares are for. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  nil: "The absence of a value. Like `false`, it makes a condition fail.",
  void: "Another name for `nil`.",
  boolean: "`true` or `false`. Only `false` and `nil` make a condition fail.",
  bool: "Another name for `boolean`.",
  number: "An integer or a float.",
  integer: "A `number` that is whole.",
  int: "Another name for `integer`.",
  string: "An immutable sequence of bytes.",
  table: "Any table. `table<K, V>` has keys of type `K` and values of type `V`, and `{ name: T }` lists its fields.",
  function: "Any function. `fun(a: A): R` says what it takes and gives.",
  thread: "A coroutine. It is no thread of the operating system.",
  userdata: "A block of memory that C code keeps in a Lua value, or a `lightuserdata`.",
  lightuserdata: "The kind of `userdata` that is a bare C pointer. Lua does not manage what it points to.",
  any: "Fits every type, and every type fits it. It turns checking off for a value.",
  unknown: "A value of which nothing is known. It is treated as `any`, but asks the reader to test it before use.",
  never: "Has no value. A function that gives it does not return.",
  self: "The type of the value that a method is called on, so that a subclass gets its own type from an inherited method.",
  global: "The type of `_G`.",
  "std.NotNull": "`std.NotNull<T>` is `T` without nil, as `assert` gives it.",
  "std.Nullable": "`std.Nullable<T>` is `T` or nil.",
  "std.Unpack": "`std.Unpack<T, From, To>` is what `table.unpack` gives for a `T`. The positions are optional.",
  "std.Select": "`std.Select<T..., N>` is what `select(N, ...)` gives.",
  "std.RawGet": "`std.RawGet<T, K>` is what `rawget` gives for the key `K` of a `T`.",
  "std.ConstTpl":
    "A parameter of type `std.ConstTpl<T>` keeps a literal as it is, where a plain `T` would take its base type.",
  Merge: "`Merge<A, B>` has the fields of both. Where both have one, that of `B` wins.",
  TypeGuard: "`TypeGuard<T>` is a boolean result that is true when the first argument is a `T`.",
  Language: '`Language<"sql">` is a string that is coloured as that language.',
  namespace: '`namespace<"A">` is a value whose fields are the types under `A`.',
};

export function descriptionOfBuiltinType(name: string): string {
  return Object.hasOwn(DESCRIPTIONS, name) ? DESCRIPTIONS[name]! : "";
}
