-- Asks the server one thing of each kind, through Neovim's own client, and writes what came of it to result.json.
local function wait_for(what, holds)
  assert(vim.wait(120000, holds, 20), 'waited in vain for ' .. what)
end

local function ask(method, line, word, more)
  local column = vim.fn.getline(line):find(word, 1, true) - 1
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 120000))
  return answer.result
end

local function run()
  local result = { filetype = vim.bo.filetype }
  wait_for('a message', function() return #vim.diagnostic.get(0) > 0 end)
  local message = vim.diagnostic.get(0)[1]
  result.marked = vim.fn.getline(message.lnum + 1):sub(message.col + 1, message.end_col)

  local line = { start = { line = 1, character = 0 }, ['end'] = { line = 1, character = 0 } }
  local fix = ask('codeAction', 2, 'digti', { range = line, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  wait_for('the message to go', function() return #vim.diagnostic.get(0) == 0 end)

  result.hover = ask('hover', 2, 'whole').contents.value
  result.references = #ask('references', 2, 'digit', { context = { includeDeclaration = true } })
  result.symbols = vim.tbl_map(function(symbol) return symbol.name end, ask('documentSymbol', 2, 'digit'))
  result.completions = vim.tbl_map(function(item) return item.label end, ask('completion', 2, 'digit'))
  local definition = vim.lsp.util.locations_to_items(ask('definition', 2, 'digit'), 'utf-16')[1]
  result.definition = definition.text:sub(definition.col)
  vim.lsp.util.apply_workspace_edit(ask('rename', 2, 'digit', { newName = 'one figure' }), 'utf-16')
  vim.cmd('silent write')
  vim.fn.writefile({ vim.fn.json_encode(result) }, 'result.json')
end

local succeeded, problem = pcall(run)
if not succeeded then io.stderr:write(problem .. '\n') end
vim.cmd(succeeded and 'quitall' or 'cquit')
