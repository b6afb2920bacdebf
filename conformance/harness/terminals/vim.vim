vim9script
# Runs a program in Vim's terminal, and answers the questions of editors.ts.
const driver = json_decode($DRIVER)
unlet $DRIVER
set laststatus=0 termguicolors ttimeout ttimeoutlen=30
execute $'highlight Terminal guifg={driver.foreground} guibg={driver.background}'
const terminal = term_start([driver.program], {curwin: true, ansi_colors: driver.palette})

# Vim's palette is xterm's, except for this grey.
const Color = (rgb: string) => rgb == '#818181' ? '#808080' : rgb

def Cells(row: number): list<list<any>>
  var cells: list<list<any>>
  for cell in term_scrape(terminal, row)
    var told: list<any> = [cell.chars, cell.width, Color(cell.fg), Color(cell.bg)]
    if cell.attr != 0
      told += ['bold', 'italic', 'underline', 'reverse']->filter((_, name) => term_getattr(cell.attr, name) != 0)
    endif
    cells->add(told)
  endfor
  return cells
enddef

const answers = {
  title: () => term_gettitle(terminal),
  cells: () => range(1, term_getsize(terminal)[0])->mapnew((_, row) => Cells(row)),
  scrollback: () => getbufline(terminal, 1, term_getscrolled(terminal)),
}
const channel = ch_open($'unix:{driver.socket}', {
  mode: 'nl',
  callback: (asker, what) => ch_sendraw(asker, json_encode(answers[what]()) .. "\n"),
})
