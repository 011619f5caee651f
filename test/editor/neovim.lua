-- Works the open shop.jes through Neovim's own client, and prints what it saw as JSON.
local PATIENCE = 30000

local function wait_for(what, condition)
  assert(vim.wait(PATIENCE, condition, 10), 'gave up waiting for ' .. what)
end

local function set_lines(lines)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
end

local function ask(method, line, character)
  local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = line, character = character } }
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return answer.result
end

local function work()
  local seen = { filetype = vim.bo.filetype }
  wait_for('the first diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.diagnostic.get(0)

  set_lines({ 'port   =   80', '' })
  wait_for('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)
  seen.hover = ask('textDocument/hover', 0, 1)
  local completions = ask('textDocument/completion', 1, 0)
  seen.completions = vim.tbl_map(function(item) return item.label end, completions.items or completions)

  local format = vim.lsp.buf.format or vim.lsp.buf.formatting_sync
  format(nil, PATIENCE)
  seen.formatted = vim.api.nvim_buf_get_lines(0, 0, -1, false)
  return seen
end

local worked, seen = pcall(work)
io.stdout:write(vim.json.encode(worked and seen or { failure = seen }))
vim.cmd('qall!')
