-- Perilune for Neovim 0.11 and later. Put this file in `lsp/` on the runtime path and call `vim.lsp.enable("perilune")`.

---Lists the references that a lens counts.
---@param command lsp.Command
---@param context { client_id: integer }
local function show_references(command, context)
  local client = assert(vim.lsp.get_client_by_id(context.client_id))
  local locations = assert(command.arguments)[3] --[[@as lsp.Location[] ]]
  local items = vim.lsp.util.locations_to_items(locations, client.offset_encoding)
  vim.fn.setqflist({}, " ", { title = command.title, items = items })
  vim.cmd("botright copen")
end

-- Without this, accepting an item of `<C-x><C-o>` neither expands its snippet nor adds its `require`. It waits for the
-- user's own handlers, since only the first call's options count.
vim.api.nvim_create_autocmd("LspAttach", {
  group = vim.api.nvim_create_augroup("perilune", {}),
  callback = vim.schedule_wrap(function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.server_info and client.server_info.name == "perilune" and client.attached_buffers[event.buf] then
      vim.lsp.completion.enable(true, client.id, event.buf)
    end
  end),
})

---@type vim.lsp.Config
return {
  cmd = { "perilune", "--stdio" },
  filetypes = { "lua" },
  -- The first of these that any folder above the file has marks the root. With none, the server looks for it.
  root_markers = {
    ".emmyrc.json",
    ".luarc.json",
    ".luarc.jsonc",
    ".emmyrc.lua",
    ".luacheckrc",
    ".stylua.toml",
    "stylua.toml",
    "selene.toml",
    "lazy-lock.json",
    "nvim-pack-lock.json",
    ".git",
  },
  commands = { ["editor.action.showReferences"] = show_references },
}
