/*
 * The termcap interface. One request a line, and one line in answer. Strings are "x" and hex, or "-" for NULL.
 *   ent NAME              tgetent's result, and on success PC, UP and BC
 *   env 0|1               use_env
 *   get ID                tgetflag, tgetnum and tgetstr
 *   goto STRING COL ROW   tgoto
 *   puts STRING AFFECTED PC OSPEED
 */
#include <stdio.h>
#include <string.h>
#include <termcap.h>

/* Declared by curses.h, which termcap programs do without. */
void use_env(_Bool);

static void show(const char *bytes) {
  putchar(bytes ? 'x' : '-');
  for (; bytes && *bytes; bytes++) printf("%02x", *bytes & 0xff);
}

static char *from_hex(const char *word) {
  static char bytes[4096];
  memset(bytes, 0, sizeof bytes);
  for (int i = 0; word[1 + 2 * i]; i++) sscanf(word + 1 + 2 * i, "%2hhx", &bytes[i]);
  return bytes;
}

static int put(int byte) { return printf("%02x", byte & 0xff); }

int main(void) {
  static char request[8], word[8192], buffer[4096];
  int first, second, third;
  while (scanf("%7s %8191s", request, word) == 2) {
    if (strcmp(request, "ent") == 0) {
      int result = tgetent(buffer, word);
      printf("%d", result);
      if (result == 1) {
        printf(" %d ", PC & 0xff);
        show(UP);
        putchar(' ');
        show(BC);
      }
    } else if (strcmp(request, "env") == 0) {
      use_env(word[0] == '1');
    } else if (strcmp(request, "get") == 0) {
      char *id = from_hex(word);
      printf("%d %d ", tgetflag(id), tgetnum(id));
      show(tgetstr(id, NULL));
    } else if (strcmp(request, "goto") == 0 && scanf("%d %d", &first, &second) == 2) {
      show(tgoto(from_hex(word), first, second));
    } else if (strcmp(request, "puts") == 0 && scanf("%d %d %d", &first, &second, &third) == 3) {
      PC = (char)second;
      ospeed = (short)third;
      tputs(from_hex(word), first, put);
    }
    putchar('\n');
  }
  return 0;
}
