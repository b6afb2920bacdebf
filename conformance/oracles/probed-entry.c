/* Draws with the entry that `tinfo probe` made, as any C program would. */
#include <curses.h>
#include <term.h>

int main(void) {
  short red, green, blue;
  initscr();
  cbreak();
  keypad(stdscr, TRUE);
  start_color();
  init_pair(1, 200, COLOR_BLACK);
  color_content(COLOR_RED, &red, &green, &blue);
  attron(COLOR_PAIR(1));
  mvprintw(3, 5, "%d colours, red is %s, Smulx is %s", COLORS, red > 0 && !green && !blue ? "red" : "wrong",
           tigetstr("Smulx") == NULL || tigetstr("Smulx") == (char *)-1 ? "absent" : "there");
  refresh();
  int key = getch();
  endwin();
  return key != KEY_UP;
}
