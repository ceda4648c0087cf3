/** C declarations, and the type of reading each. `test/external` holds the same table against LuaJIT. */
export const DECLARATIONS = `
#pragma pack(4)
typedef unsigned short port_t; // a comment; with a semicolon
typedef enum { SLOW = 1 << 2, FAST = (SLOW | 1), } pace_t;
typedef struct { double x, y; } point_t;
typedef int (*compare_t)(const void *, const void *);
static const int LIMIT = 8;
struct node;
typedef struct node node_t;
struct __attribute__((packed)) node {
  char c; unsigned char uc; short int s; unsigned u; signed i; int8_t i8; uint32_t u32; wchar_t w;
  long l; long unsigned int ul; long long ll; int64_t i64; size_t size; intptr_t address; __int32 ms;
  float f; const double d; bool b; _Bool b2; unsigned flag : 1, wide : 7; bool bit : 1;
  port_t port; pace_t pace; point_t at, path[LIMIT * 2]; node_t *next, **slots; const char *name; int grid[2][3];
  /* nameless */ union { int whole; float part; };
  struct { short depth; } inner;
  compare_t compare; void (*done)(int code);
  static const int KIND = 3;
};
int abs(int); extern double fabs(double x); size_t strlen(const char *__restrict s) __attribute__((pure));
char *home(const char *name) asm("getenv");
int snprintf(char *, size_t, const char *, ...);
static inline int twice(int x) { return x * 2; }
void srand(unsigned seed);
`;

export const SETUP = `
local ffi = require("ffi")
ffi.cdef([[${DECLARATIONS}]])
local Point = ffi.metatype("point_t", {
  __index = { norm = function() return 1.5 end },
  __add = function() return true end,
})
local C, node = ffi.C, ffi.new("node_t")
`;

export const CONVERSIONS: Record<string, string[]> = {
  integer: [
    ...["c", "uc", "s", "u", "i", "i8", "u32", "w", "ms", "flag", "wide", "port", "whole", "KIND"].map(
      (f) => `node.${f}`,
    ),
    ...["node.grid[1][2]", "node.inner.depth", "C.LIMIT", "C.FAST", "C.abs(-1)", 'C.snprintf(nil, 0, "%d", 1)'],
    ...['ffi.new("int[?]", 2)[0]', 'ffi.cast("node_t *", node).port', "node.name - node.name", "ffi.typeof(node).KIND"],
    'ffi.cast("compare_t", function() return 1 end)(nil, nil)',
  ],
  number: [
    ...[
      "node.f",
      "node.d",
      "node.part",
      "node.at.x",
      "node.path[3].y",
      "(node.path + 1).x",
      "C.fabs(1)",
      "Point(1, 2).x",
    ],
    ...["Point():norm()", 'ffi.new("point_t"):norm()', "(node.path + 1):norm()", "Point.norm()"],
    ...['ffi.new("struct { float a; }").a', 'ffi.typeof("$[2]", Point)()[1].x', "ffi.new(Point).y"],
  ],
  boolean: ["node.b", "node.b2", "node.bit", "node.at + node.at"],
  nil: ["C.srand(1)"],
  "cdata<long>": ["node.l"],
  "cdata<unsigned long>": ["node.ul"],
  "cdata<long long>": ["node.ll"],
  "cdata<int64_t>": ["node.i64"],
  "cdata<size_t>": ["node.size", 'C.strlen("a")'],
  "cdata<intptr_t>": ["node.address"],
  "cdata<pace_t>": ["node.pace"],
  "cdata<point_t>": ["node.at", "ffi.gc(Point(), nil)"],
  "cdata<point_t *>": ["node.path + 1"],
  "cdata<node_t **>": ["node.slots"],
  "cdata<char *>": ["node.name", 'C.home("A")'],
  "cdata<int[]>": ["node.grid[0]"],
  "cdata<void (*)(int code)>": ["node.done"],
  "cdata<int>": ['ffi.new("int")', 'ffi.cast("int", 1.5)'],
  "ctype<point_t>": ["Point", "ffi.typeof(Point())"],
};
