-- Uses the installed server as a person would, by keys and `vim.lsp.buf`, and prints what the buffers showed as JSON.
-- Its one argument is the folder that holds `lsp/perilune.lua`.
local PATIENCE_MS = 120000
local seen = {}

local function await(what, find)
  local found
  assert(vim.wait(PATIENCE_MS, function()
    found = find()
    return found ~= nil and found ~= false
  end, 10), "gave up waiting for " .. what)
  return found
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mtx", false)
end

local function line(number)
  return vim.fn.getline(number)
end

local function hover()
  vim.lsp.buf.hover()
  local window = await("a hover", function()
    return vim.iter(vim.api.nvim_list_wins()):find(function(id) return vim.api.nvim_win_get_config(id).relative ~= "" end)
  end)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
  vim.api.nvim_win_close(window, true)
  return table.concat(lines, "\n")
end

vim.opt.runtimepath:append(arg[1])
vim.cmd("filetype on")
vim.lsp.enable("perilune")
vim.cmd.edit("main.lua")
local client = await("the server", function() return vim.lsp.get_clients({ bufnr = 0 })[1] end)
seen.client = { name = client.name, root = client.root_dir }

press("Gopirnt(1)<Esc>")
seen.diagnostic = await("a diagnostic", function() return vim.diagnostic.get(0)[1] end)
press("dd")
await("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)

-- The menu fills while Insert mode lasts, so a mapping waits for it there.
vim.keymap.set("i", "<F2>", function() await("the menu", function() return vim.fn.pumvisible() == 1 end) end)
vim.o.completeopt = "menuone"
press("Goorbit.pe<C-x><C-o><F2><C-y><Esc>")
seen.completed = line(3)
press("dd")

press("2G0fe")
seen.hover = hover()
client.settings = { Lua = { doc = { strictTripleDash = true } } }
client:notify("workspace/didChangeConfiguration", { settings = client.settings })
seen.strict_hover = hover()

vim.lsp.buf.rename("lap")
await("the rename", function() return line(2):find("lap") end)
seen.renamed = { line(2), vim.fn.getbufoneline("orbit.lua", 4) }

vim.fn.append(2, { "print( 1+1 )", "print( 2+2 )", "print( 3+3 )", "print( 4+4 )" })
vim.keymap.set("x", "=", function() vim.lsp.buf.format({ timeout_ms = PATIENCE_MS }) end)
press("4GVj=<Esc>")
seen.formatted = vim.fn.getline(3, 6)

vim.cmd.buffer("orbit.lua")
await("the second buffer", function() return vim.lsp.buf_is_attached(0, client.id) end)
vim.lsp.codelens.refresh({ bufnr = 0 })
await("a lens", function() return vim.tbl_get(vim.lsp.codelens.get(0), 1, "command") end)
press("4G")
vim.lsp.codelens.run()
seen.references = vim.tbl_map(function(item) return item.text end, vim.fn.getqflist())

client:stop()
await("the server to exit", function() return client.rpc.is_closing() end)
io.write(vim.json.encode(seen))
