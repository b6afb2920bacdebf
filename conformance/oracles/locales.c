/* Reads a line of keys in the locale of the environment, draws it, and then prints its code points. */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <locale.h>

int main(void) {
  wchar_t line[200] = {0};
  wint_t key;
  if (!setlocale(LC_ALL, "") || !newterm("xterm", stdout, stdin)) return 2;
  noecho();
  WINDOW *keys = newpad(1, 1);
  for (int length = 0; length < 199 && wget_wch(keys, &key) == OK && key != '\n'; length++) line[length] = key;
  addwstr(line);
  refresh();
  endwin();
  printf("\nkeys:");
  for (wchar_t *character = line; *character; character++) printf(" %d", *character);
  return 0;
}
