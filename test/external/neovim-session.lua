-- Drives the server from a headless Neovim and prints what happened as JSON. Its one argument is a scenario, as JSON.
local scenario = vim.json.decode(arg[1])
local PATIENCE_MS = 120000

vim.cmd.edit(vim.fn.fnameescape(scenario.root .. "/" .. scenario.file))
local buffer = vim.api.nvim_get_current_buf()
local id = assert(vim.lsp.start({ name = "perilune", cmd = scenario.command, root_dir = scenario.root }))
local client = vim.lsp.get_client_by_id(id)
assert(vim.wait(PATIENCE_MS, function() return client.initialized end, 5), "the server did not start")

local function type_line(text)
  vim.api.nvim_buf_set_lines(buffer, scenario.line, scenario.line, true, { text })
end

local function ask(method, column)
  local position = { line = scenario.line, character = column }
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = position }
  local response = assert(client:request_sync(method, params, PATIENCE_MS, buffer))
  return assert(response.result, vim.inspect(response.err))
end

local seen = {}
local prefix = "local _ = " .. scenario.module .. "."

type_line(prefix .. scenario.member)
seen.hover = ask("textDocument/hover", #prefix + 1).contents.value
local place = ask("textDocument/definition", #prefix + 1)[1]
seen.definition = vim.uri_to_fname(place.targetUri or place.uri)

type_line(prefix)
local completions = ask("textDocument/completion", #prefix)
seen.completions = vim.tbl_map(function(item) return item.label end, completions.items or completions)
vim.api.nvim_buf_set_lines(buffer, scenario.line, scenario.line + 1, true, {})

type_line("tostirng(1)")
vim.wait(PATIENCE_MS, function()
  seen.diagnostic = vim.iter(vim.diagnostic.get(buffer, { lnum = scenario.line })):find(function(diagnostic)
    return diagnostic.code == "undefined-global"
  end)
  return seen.diagnostic ~= nil
end, 5)

type_line("print( 1+2 )")
vim.lsp.buf.format({ range = { start = { scenario.line + 1, 0 }, ["end"] = { scenario.line + 1, 11 } }, timeout_ms = PATIENCE_MS })
seen.formatted = vim.api.nvim_buf_get_lines(buffer, scenario.line, scenario.line + 1, true)[1]

client:stop()
assert(vim.wait(PATIENCE_MS, function() return client.rpc.is_closing() end, 5), "the server did not exit")
io.write(vim.json.encode(seen))
