---@meta _
-- Types that belong to the annotation language rather than to a library.

---For options that a caller may give only some of: the fields are those of `T`, and none is required.
---@alias Partial<T> { [K in keyof T]?: T[K] }

---What a function takes, in order: `Parameters<fun(a: string, b: integer)>` is `[string, integer]`.
---@alias Parameters<F> F extends (fun(...: infer P): any) and P or never

---What a call of the class `C` takes, in order.
---@alias ConstructorParameters<C> C extends new (fun(...: infer P): any) and P or never

---What a function gives back: `ReturnType<fun(): string>` is `string`.
---@alias ReturnType<F> F extends (fun(...: any): infer R) and R or any

---Strikes choices off a union: `Exclude<"r"|"w"|"a", "a">` leaves `"r"|"w"`.
---@alias Exclude<T, U> T extends U and never or T

---Keeps only the choices that fit `U`: `Extract<"r"|"w"|1, string>` leaves `"r"|"w"`.
---@alias Extract<T, U> T extends U and T or never

---The name of a type, as `type` gives it.
---@alias type
---| "nil"
---| "boolean"
---| "number"
---| "string"
---| "table"
---| "function"
---| "thread"
---| "userdata"
---| "cdata" # A C value of LuaJIT's FFI.

---@alias std.type type

---The fields of a metatable that Lua itself looks at.
---@class metatable
---@field __index? table|userdata|(fun(self: any, key: any): any) Supplies the keys that the value lacks.
---@field __newindex? table|userdata|(fun(self: any, key: any, value: any)) Receives assignments to absent keys.
---@field __call? fun(self: any, ...: any): any... Runs when the value is called.
---@field __tostring? fun(self: any): string Gives the text for `tostring` and `print`.
---@field __name? string Names the type in error messages and in `tostring`.
---@field __metatable? any What `getmetatable` shows instead. It also stops `setmetatable`.
---@field __mode? "k"|"v"|"kv"|"vk"|string Makes the keys, the values or both weak.
---@field __gc? fun(self: any) Runs before the value is collected.
---@field __close? fun(self: any, err: any) Runs when a `<close>` variable holding the value leaves scope.
---@field __pairs? fun(self: any): any... Gives the iterator for `pairs`.
---@field __ipairs? fun(self: any): any... Gives the iterator for `ipairs` in Lua 5.2.
---@field __len? fun(self: any): any `#a`
---@field __unm? fun(self: any): any `-a`
---@field __bnot? fun(self: any): any `~a`
---@field __add? fun(a: any, b: any): any `a + b`
---@field __sub? fun(a: any, b: any): any `a - b`
---@field __mul? fun(a: any, b: any): any `a * b`
---@field __div? fun(a: any, b: any): any `a / b`
---@field __idiv? fun(a: any, b: any): any `a // b`
---@field __mod? fun(a: any, b: any): any `a % b`
---@field __pow? fun(a: any, b: any): any `a ^ b`
---@field __band? fun(a: any, b: any): any `a & b`
---@field __bor? fun(a: any, b: any): any `a | b`
---@field __bxor? fun(a: any, b: any): any `a ~ b`
---@field __shl? fun(a: any, b: any): any `a << b`
---@field __shr? fun(a: any, b: any): any `a >> b`
---@field __concat? fun(a: any, b: any): any `a .. b`
---@field __eq? fun(a: any, b: any): any `a == b`
---@field __lt? fun(a: any, b: any): any `a < b`
---@field __le? fun(a: any, b: any): any `a <= b`
---@field [any] any

---@alias std.metatable metatable

---The parent of every attribute. A subclass's `@overload` gives the arguments of `---@[name(...)]`.
---@class Attribute

---Marks a declaration as one to stop using.
---@class deprecated: Attribute
---@overload fun(message?: string)

---Names an integer field in hints and completion.
---@class index_alias: Attribute
---@overload fun(name: string)

---Changes how a declaration is analysed. `skip_table_fields_check` leaves a table's fields unchecked;
---`delayed_definition` gives a local without a value the type of its first assignment.
---@class lsp_optimization: Attribute
---@overload fun(code: "skip_table_fields_check"|"check_table_field"|"delayed_definition")

---On the parameter that names a class factory's class: calling the class runs its method `name`.
---@class constructor: Attribute
---@overload fun(name: string, root_class?: string, strip_self?: boolean, return_mode?: "self"|"doc"|"default")

---On a field that is read as an object, but is assigned values of another type through `__newindex`.
---@class setter: Attribute
---@overload fun(taken: any)

---Ties a field to the methods that get and set it.
---@class field_accessor: Attribute
---@overload fun(convention?: "camelCase"|"PascalCase"|"snake_case", getter?: string, setter?: string)
