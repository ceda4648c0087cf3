/** The vocabulary of annotations, each word with what it is for. */

export const TAGS: Readonly<Record<string, string>> = {
  param: "The type of a parameter: `@param name? Type text`",
  return: "The type of a result: `@return Type name text`",
  type: "The type of the variable or field below: `@type Type`",
  class: "Declares a class: `@class Name: Parent`",
  field: "A member of the class above: `@field name? Type text`",
  alias: "Names a type: `@alias Name Type`",
  enum: "Makes a type of the values of the table below: `@enum Name`",
  generic: "Declares type parameters: `@generic T: Bound`",
  overload: "Another signature: `@overload fun(x: Type): Type`",
  cast: "Changes the type of a variable from here on: `@cast name +Type`",
  as: "Gives the expression before it a type: `--[[@as Type]]`",
  diagnostic: "Turns diagnostics off or on: `@diagnostic disable-next-line: code`",
  deprecated: "Marks what follows as not to be used.",
  private: "Only the class itself may use this member.",
  protected: "Only the class and its subclasses may use this member.",
  package: "Only this file may use this member.",
  internal: "Only this project may use this member or module.",
  public: "Anyone may use this member.",
  readonly: "This may not be assigned again.",
  async: "This function may yield.",
  nodiscard: "The results of this function must be used.",
  operator: "The type of an operator on the class above: `@operator add(Type): Type`",
  return_overload: "One row of results that come together: `@return_overload nil, string`",
  return_cast: "What a true result says of a parameter: `@return_cast name Type`",
  see: "Links to a symbol: `@see name`",
  module: 'Gives the variable below the type of a module: `@module "name"`',
  meta: "This file only describes code: `@meta name`",
  interface: "The same as `@class`.",
  namespace: "Prefixes the types of this file: `@namespace Name`",
  using: "Looks for types in a namespace too: `@using Name`",
  version: "The versions of Lua that have this: `@version >5.2, JIT`",
  source: "Where the real definition is: `@source path:line`",
  language: "The language of the string below: `@language sql`",
  mapping: "Accepted for EmmyLua: `@mapping name`",
  schema: "Accepted for EmmyLua: `@schema url`",
  vararg: "The older form of `@param ... Type`.",
};

export const DIAGNOSTIC_ACTIONS = ["disable-next-line", "disable-line", "disable", "enable"];
export const FIELD_MODIFIERS = ["private", "protected", "package", "public"];
export const TYPE_FLAGS = ["exact", "partial", "key", "internal", "private", "constructor"];
export const VERSIONS = ["5.1", "5.2", "5.3", "5.4", "5.5", "JIT"];
export const OPERATORS = "add sub mul div mod pow idiv unm band bor bxor bnot shl shr concat len call".split(" ");
