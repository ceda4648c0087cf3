---@meta _

---The bridge to modules that are built on the Nginx Development Kit.
---[Manual](https://github.com/openresty/lua-nginx-module#ndkset_vardirective)
---@class ndk
---@field set_var table<string, fun(...: string|number): string> # Their directives that set a variable, as functions: `ndk.set_var.set_md5(text)`.
ndk = {}
