-- Runs a program in Neovim's terminal, and answers the questions of editors.ts.
local driver = vim.json.decode(vim.env.DRIVER)
vim.env.DRIVER = nil
vim.o.laststatus = 0
vim.o.termguicolors = true
vim.fn.jobstart({ driver.program }, { term = true })
vim.cmd.startinsert()
-- The first call changes how styles are kept, so it must come before any is drawn.
vim.api.nvim__inspect_cell(1, 0, 0)

-- The API gives an indexed colour as libvterm's own RGB, in which 16 and 232 are both black. This gives the index.
local ffi = require("ffi")
ffi.cdef([[
  typedef struct { int32_t flags_and_rgb[5]; int16_t foreground, background; int32_t blend, url; } HlAttrs;
  HlAttrs syn_attr2entry(int attr);
]])

local function color(style, side, y, x)
  if not style[side == "foreground" and "fg_indexed" or "bg_indexed"] then
    return style[side] and ("#%06x"):format(style[side]) or -1
  end
  return ffi.C.syn_attr2entry(vim.fn.screenattr(y + 1, x + 1))[side] - 1
end

local function cells()
  vim.cmd.redraw()
  local rows = {}
  for y = 0, vim.fn.winheight(0) - 1 do
    local row = {}
    for x = 0, vim.o.columns - 1 do
      local text, style = unpack(vim.api.nvim__inspect_cell(1, y, x))
      if text == "" then
        row[#row][2] = 2
      else
        local ink, paper = color(style, "foreground", y, x), color(style, "background", y, x)
        table.insert(row, { text, 1, ink, paper, unpack(vim.tbl_keys(style)) })
      end
    end
    table.insert(rows, row)
  end
  return rows
end

local answers = {
  title = function() return vim.b.term_title or "" end,
  cells = cells,
  scrollback = function() return vim.fn.getline(1, vim.fn.line("$") - vim.fn.winheight(0)) end,
}
-- Neovim copies the terminal's cells to the buffer on a timer of 10 ms. Timers fire in order, so ours comes after it.
local AFTER_REFRESH = 11
vim.fn.sockconnect("pipe", driver.socket, {
  on_data = function(channel, lines)
    for what in table.concat(lines, " "):gmatch("%a+") do
      vim.defer_fn(function() vim.fn.chansend(channel, { vim.json.encode(answers[what]()), "" }) end, AFTER_REFRESH)
    end
  end,
})
