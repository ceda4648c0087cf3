-- Starts a Neovim with this script's arguments and calls its API: one line of JSON in, one line of JSON out.
local command = vim.list_extend({ vim.v.progpath, "--embed", "--headless", "-n", "-i", "NONE" }, arg)
local editor = vim.fn.jobstart(command, { rpc = true })

for line in io.lines() do
  local succeeded, result = pcall(vim.rpcrequest, editor, unpack(vim.json.decode(line)))
  io.write(vim.json.encode({ succeeded = succeeded, result = result }), "\n")
  io.flush()
end

vim.fn.jobstop(editor)
