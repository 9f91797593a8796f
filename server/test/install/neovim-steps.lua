-- Uses Neovim's own LSP client on the example book, and prints what it saw as JSON.
local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  return select(2, next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 20000))).result
end

local function steps()
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic came')
  local failure = vim.diagnostic.get(0)[1]
  local seen = { failure = { line = failure.lnum + 1, code = failure.code } }
  seen.hover = ask('hover', { position = { line = 3, character = 10 } }).contents.value
  seen.goal = ask('documentSymbol', {})[5].children[1].name

  local place = { line = failure.lnum, character = 0 }
  for _, action in ipairs(ask('codeAction', { range = { start = place, ['end'] = place }, context = { diagnostics = {} } })) do
    if action.title == [[Add hint ("Subgoal *1/4'" :use ...)]] then vim.lsp.util.apply_workspace_edit(action.edit, 'utf-16') end
  end
  vim.cmd([[silent %s/:use ()/:use (square-step)/ | silent write]])
  seen.proved = vim.wait(20000, function()
    return ask('documentSymbol', {})[5].detail == 'defthm' and #vim.diagnostic.get(0) == 0
  end, 100)
  return seen
end

local ok, seen = pcall(steps)
if ok then io.stdout:write(vim.json.encode(seen)) else io.stderr:write(seen) end
vim.cmd('qall!')
