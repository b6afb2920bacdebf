/* widths METHOD INPUT OUTPUT: writes the columns of each line of the input, one to a line.
   The method `wcwidth` asks the C library. `terminal` writes the text after a letter and asks where the cursor went. */
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <wchar.h>

/* Vim passes on at most 200 bytes of replies for each read. */
#define BATCH 24

static int ask_library(FILE *input, FILE *output) {
  int columns = 0;
  for (wint_t code; (code = fgetwc(input)) != WEOF;) {
    /* tmux and mosh drop a character that has no width. */
    if (wcwidth(code) > 0) columns += wcwidth(code);
    if (code != '\n') continue;
    fprintf(output, "%d\n", columns);
    columns = 0;
  }
  return 1;
}

static int ask_terminal(FILE *input, FILE *output) {
  struct termios modes;
  tcgetattr(0, &modes);
  cfmakeraw(&modes);
  tcsetattr(0, TCSAFLUSH, &modes);
  setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
  while (!feof(input)) {
    char line[256];
    int asked = 0;
    for (; asked < BATCH && fgets(line, sizeof line, input); asked++) {
      printf("\r\033[Ka%.*s\033[6n", (int)strlen(line) - 1, line);
    }
    fflush(stdout);
    for (int column; asked > 0; asked--) {
      if (scanf("\033[%*d;%dR", &column) != 1) return 0;
      fprintf(output, "%d\n", column - 2);
    }
  }
  return 1;
}

int main(int count, char **arguments) {
  if (count != 4 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  FILE *input = fopen(arguments[2], "r"), *output = fopen(arguments[3], "w");
  if (!input || !output) return 2;
  int is_done = strcmp(arguments[1], "terminal") == 0 ? ask_terminal(input, output) : ask_library(input, output);
  return fclose(output) != 0 || !is_done;
}
