/* Applies operations on five windows to ncursesw and its panel library. Window 0 is stdscr, and the others have panels.
   A line of input: NAME WINDOW OTHER A B C D E F G. After each it prints the result, the order of the panels from the
   bottom, the cursor, the cells of OTHER and the screen's text. "keyname", "unctrl" and "key" print just a name. */
#define _XOPEN_SOURCE_EXTENDED
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define IS(wanted) (strcmp(name, wanted) == 0)
#define COUNT 5
#define NOT_TRIED -2

static WINDOW *windows[COUNT];
static PANEL *panels[COUNT];

static int replace(int which, WINDOW *window) {
  if (panels[which]) del_panel(panels[which]), delwin(windows[which]);
  windows[which] = window;
  /* A copy of an unchanged window counts as unchanged, and its panel would not appear. */
  touchwin(window);
  panels[which] = new_panel(window);
  return OK;
}

static int apply(const char *name, int which, int other, const int *n) {
  WINDOW *w = windows[which], *target = windows[other];
  if (IS("new")) return replace(which, newwin(n[0], n[1], n[2], n[3]));
  if (IS("dupwin")) return replace(other, dupwin(w));
  if (IS("show")) return show_panel(panels[which]);
  if (IS("hide")) return hide_panel(panels[which]);
  if (IS("top")) return top_panel(panels[which]);
  if (IS("bottom")) return bottom_panel(panels[which]);
  if (IS("move")) return move_panel(panels[which], n[0], n[1]);
  if (IS("erase")) return werase(w);
  if (IS("addch")) return mvwaddch(w, n[0], n[1], n[2]);
  if (IS("hline")) return mvwhline(w, n[0], n[1], n[2], n[3]);
  if (IS("bkgd")) return wbkgd(w, n[0]);
  if (IS("enclose")) return wenclose(w, n[0], n[1]);
  if (IS("overlay")) return overlay(w, target);
  if (IS("overwrite")) return overwrite(w, target);
  if (IS("copywin")) {
    /* ncurses accepts an area that ends one line or column beyond the source, and reads outside it. */
    int below = n[0] + n[4] - n[2] - getmaxy(w), beside = n[1] + n[5] - n[3] - getmaxx(w);
    if (below == 0 || beside == 0) return NOT_TRIED;
    return copywin(w, target, n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
  }
  fprintf(stderr, "no operation is named %s\n", name);
  exit(2);
}

/* It reads a copy, since reading moves the cursor. */
static void print_cells(WINDOW *original, int with_attributes) {
  WINDOW *w = dupwin(original);
  for (int y = 0; y < getmaxy(w); y++) {
    putchar('|');
    for (int x = 0; x < getmaxx(w); x++) {
      /* Not winch, whose pair after an overlay is not the one that is shown. */
      cchar_t cell;
      wchar_t text[CCHARW_MAX + 1];
      attr_t attributes;
      short pair;
      mvwin_wch(w, y, x, &cell);
      getcchar(&cell, text, &attributes, &pair, NULL);
      if (with_attributes) printf("%x,", text[0] | (attributes & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair));
      else putchar(text[0]);
    }
  }
  delwin(w);
}

static void print_state(int result, int other) {
  update_panels();
  doupdate();
  printf("%d ", result);
  for (PANEL *panel = panel_above(NULL); panel; panel = panel_above(panel)) {
    for (int i = 1; i < COUNT; i++) if (panel == panels[i]) printf("%d", i);
  }
  printf(" %d,%d ", getcury(curscr), getcurx(curscr));
  print_cells(windows[other], 1);
  print_cells(curscr, 0);
  putchar('\n');
}

int main(void) {
  char name[32], bytes[32];
  int which, other, n[7];
  if (!setlocale(LC_ALL, "C.UTF-8") || !newterm("xterm-256color", fopen("/dev/null", "w"), stdin)) return 2;
  typeahead(-1);
  start_color();
  keypad(windows[0] = stdscr, TRUE);
  meta(stdscr, TRUE);
  while (scanf("%31s", name) == 1) {
    if (IS("key") && scanf("%31s", bytes) == 1) puts(keyname(key_defined(bytes)));
    else if (IS("keyname") && scanf("%d", n) == 1) puts(keyname(n[0]));
    else if (IS("unctrl") && scanf("%d", n) == 1) puts(unctrl(n[0]));
    else if (scanf("%d %d %d %d %d %d %d %d %d", &which, &other, n, n + 1, n + 2, n + 3, n + 4, n + 5, n + 6) == 9)
      print_state(apply(name, which, other, n), other);
    else return 2;
  }
  return 0;
}
