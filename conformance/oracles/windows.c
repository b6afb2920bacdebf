/* Applies window operations to ncursesw, and prints the result and the cells after each.
   A line of input: NAME WINDOW A B C D TEXT, where TEXT is UTF-8 in hex or "-", and WINDOW is 0, or 1 for its
   subwindow. "new" starts again with a window of A by B, and a subwindow from line C, column D to one short of the edges. */
#define _XOPEN_SOURCE_EXTENDED
#include <curses.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define IS(wanted) (strcmp(name, wanted) == 0)

static WINDOW *windows[2];

static int apply(const char *name, WINDOW *w, int a, int b, int c, int d, const wchar_t *text) {
  if (IS("new")) {
    if (windows[0]) delwin(windows[1]), delwin(windows[0]);
    windows[0] = newwin(a, b, 0, 0);
    windows[1] = derwin(windows[0], a - c - 1, b - d - 1, c, d);
    return OK;
  }
  if (IS("enter_region")) {
    int top = 0, bottom = 0;
    wgetscrreg(w, &top, &bottom);
    return getcury(w) > bottom ? wmove(w, bottom, getcurx(w)) : OK;
  }
  if (IS("move")) return wmove(w, a, b);
  if (IS("addch")) return waddch(w, a);
  if (IS("addstr")) return waddwstr(w, text);
  if (IS("addnstr")) return waddnwstr(w, text, a);
  if (IS("insch")) return winsch(w, a);
  if (IS("insstr") || IS("insnstr")) {
    char narrow[1024];
    if (wcstombs(narrow, text, sizeof narrow) > wcslen(text)) return wins_nwstr(w, text, a);
    return IS("insstr") ? winsstr(w, narrow) : winsnstr(w, narrow, a);
  }
  if (IS("inch")) return mvwinch(w, a, b);
  if (IS("getbkgd")) return getbkgd(w);
  if (IS("resize")) return wresize(w, a, b);
  if (IS("mvderwin")) return mvderwin(w, a, b);
  if (IS("border")) return wborder(w, a, b, c, d, d, c, b, a);
  if (IS("delch")) return wdelch(w);
  if (IS("insdelln")) return winsdelln(w, a);
  if (IS("erase")) return werase(w);
  if (IS("clrtoeol")) return wclrtoeol(w);
  if (IS("clrtobot")) return wclrtobot(w);
  if (IS("scrollok")) return scrollok(w, a);
  if (IS("setscrreg")) return wsetscrreg(w, a, b);
  if (IS("scroll")) return wscrl(w, a);
  if (IS("attrset")) return wattrset(w, a), OK;
  if (IS("attron")) return wattron(w, a);
  if (IS("attroff")) return wattroff(w, a);
  if (IS("standout")) return wstandout(w), OK;
  if (IS("color_set")) return wcolor_set(w, a, NULL);
  if (IS("chgat")) return wchgat(w, a, b & ~A_COLOR, PAIR_NUMBER(b), NULL);
  if (IS("bkgdset")) return wbkgdset(w, a), OK;
  if (IS("bkgd")) return wbkgd(w, a);
  if (IS("box")) return box(w, a, b);
  if (IS("hline")) return whline(w, a, b);
  if (IS("vline")) return wvline(w, a, b);
  fprintf(stderr, "no operation is named %s\n", name);
  exit(2);
}

/* Each cell as its code points and its attribute word. It reads a copy, since reading moves the cursor. */
static void print_cells(WINDOW *original) {
  WINDOW *w = dupwin(original);
  for (int y = 0; y < getmaxy(w); y++) {
    for (int x = 0; x < getmaxx(w); x++) {
      cchar_t cell;
      wchar_t text[CCHARW_MAX + 1] = {0};
      attr_t attributes;
      short pair;
      mvwin_wch(w, y, x, &cell);
      getcchar(&cell, text, &attributes, &pair, NULL);
      printf(" %ls/%x", text, (attributes & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair));
    }
  }
  delwin(w);
}

int main(void) {
  char name[32], hex[2048], bytes[1024];
  wchar_t text[1024];
  int which, a, b, c, d;
  if (!setlocale(LC_ALL, "C.UTF-8") || !newterm("xterm-256color", fopen("/dev/null", "w"), stdin)) return 2;
  start_color();
  while (scanf("%31s %d %d %d %d %d %2047s", name, &which, &a, &b, &c, &d, hex) == 7) {
    size_t length = strlen(hex) / 2;
    for (size_t i = 0; i < length; i++) sscanf(hex + 2 * i, "%2hhx", &bytes[i]);
    bytes[length] = 0;
    mbstowcs(text, bytes, 1024);
    int result = apply(name, windows[which], a, b, c, d, text);
    printf("%d %d,%d", result, getcury(windows[which]), getcurx(windows[which]));
    print_cells(windows[0]);
    putchar('\n');
  }
  return 0;
}
