---@meta luv

-- A function that fails returns nil, a message and the error's name. These definitions say so only where working code
-- has to expect it: `new_timer` and `cwd`, for example, are taken to succeed. A callback's values are typed as they are
-- on success, since checking its first parameter, the error, is the usual way to guard them.

---The binding of libuv, which Neovim offers as `vim.uv`.
---@class (partial) uv
---@field constants uv.constants
---@field errno table<string, integer> The number of each error, by its name.
local uv = {}

---The name of an error, such as `ENOENT`.
---@alias uv.error_name string

---Told that an operation has ended, and why if it failed.
---@alias uv.callback fun(err: string?)

---Bytes to write, whole or in pieces.
---@alias uv.buffer string|string[]

---The system's numbers for flags and signals. Which exist depends on the system.
---@class uv.constants
---@field [string] integer
local constants = {}

-- Assigned, not listed as fields: a project that adds to them with `uv.constants = {}` would have to repeat every field.
constants.AF_APPLETALK = ... ---@type integer
constants.AF_ATMPVC = ... ---@type integer
constants.AF_AX25 = ... ---@type integer
constants.AF_INET = ... ---@type integer
constants.AF_INET6 = ... ---@type integer
constants.AF_IPX = ... ---@type integer
constants.AF_NETLINK = ... ---@type integer
constants.AF_PACKET = ... ---@type integer
constants.AF_UNIX = ... ---@type integer
constants.AF_X25 = ... ---@type integer
constants.AI_ADDRCONFIG = ... ---@type integer
constants.AI_ALL = ... ---@type integer
constants.AI_NUMERICHOST = ... ---@type integer
constants.AI_NUMERICSERV = ... ---@type integer
constants.AI_PASSIVE = ... ---@type integer
constants.AI_V4MAPPED = ... ---@type integer
constants.F_OK = ... ---@type integer
constants.O_APPEND = ... ---@type integer
constants.O_CREAT = ... ---@type integer
constants.O_DSYNC = ... ---@type integer
constants.O_EXCL = ... ---@type integer
constants.O_NOCTTY = ... ---@type integer
constants.O_NONBLOCK = ... ---@type integer
constants.O_RDONLY = ... ---@type integer
constants.O_RDWR = ... ---@type integer
constants.O_RSYNC = ... ---@type integer
constants.O_SYNC = ... ---@type integer
constants.O_TRUNC = ... ---@type integer
constants.O_WRONLY = ... ---@type integer
constants.PIPE_NO_TRUNCATE = ... ---@type integer
constants.R_OK = ... ---@type integer
constants.SIGABRT = ... ---@type integer
constants.SIGALRM = ... ---@type integer
constants.SIGBUS = ... ---@type integer
constants.SIGCHLD = ... ---@type integer
constants.SIGCONT = ... ---@type integer
constants.SIGFPE = ... ---@type integer
constants.SIGHUP = ... ---@type integer
constants.SIGILL = ... ---@type integer
constants.SIGINT = ... ---@type integer
constants.SIGIO = ... ---@type integer
constants.SIGIOT = ... ---@type integer
constants.SIGKILL = ... ---@type integer
constants.SIGPIPE = ... ---@type integer
constants.SIGPOLL = ... ---@type integer
constants.SIGPROF = ... ---@type integer
constants.SIGPWR = ... ---@type integer
constants.SIGQUIT = ... ---@type integer
constants.SIGSEGV = ... ---@type integer
constants.SIGSTKFLT = ... ---@type integer
constants.SIGSTOP = ... ---@type integer
constants.SIGSYS = ... ---@type integer
constants.SIGTERM = ... ---@type integer
constants.SIGTRAP = ... ---@type integer
constants.SIGTSTP = ... ---@type integer
constants.SIGTTIN = ... ---@type integer
constants.SIGTTOU = ... ---@type integer
constants.SIGURG = ... ---@type integer
constants.SIGUSR1 = ... ---@type integer
constants.SIGUSR2 = ... ---@type integer
constants.SIGVTALRM = ... ---@type integer
constants.SIGWINCH = ... ---@type integer
constants.SIGXCPU = ... ---@type integer
constants.SIGXFSZ = ... ---@type integer
constants.SOCK_DGRAM = ... ---@type integer
constants.SOCK_RAW = ... ---@type integer
constants.SOCK_RDM = ... ---@type integer
constants.SOCK_SEQPACKET = ... ---@type integer
constants.SOCK_STREAM = ... ---@type integer
constants.TCP_IPV6ONLY = ... ---@type integer
constants.THREAD_PRIORITY_ABOVE_NORMAL = ... ---@type integer
constants.THREAD_PRIORITY_BELOW_NORMAL = ... ---@type integer
constants.THREAD_PRIORITY_HIGHEST = ... ---@type integer
constants.THREAD_PRIORITY_LOWEST = ... ---@type integer
constants.THREAD_PRIORITY_NORMAL = ... ---@type integer
constants.TTY_MODE_IO = ... ---@type integer
constants.TTY_MODE_NORMAL = ... ---@type integer
constants.TTY_MODE_RAW = ... ---@type integer
constants.UDP_IPV6ONLY = ... ---@type integer
constants.UDP_MMSG_CHUNK = ... ---@type integer
constants.UDP_MMSG_FREE = ... ---@type integer
constants.UDP_PARTIAL = ... ---@type integer
constants.UDP_RECVMMSG = ... ---@type integer
constants.UDP_REUSEADDR = ... ---@type integer
constants.W_OK = ... ---@type integer
constants.X_OK = ... ---@type integer

return uv
