/*
 * Answers questions about ncurses' tparm, one a line. Strings travel in hex, after an "x".
 *
 *   strings NAME         NAME=VALUE for each string of an entry that has a % in it
 *   kinds FORMAT         nine letters: "s" where ncurses reads a parameter as a string, or else "n"
 *   reset                zeroes the static variables
 *   expand FORMAT ARG... the result, or "trap" if the arithmetic raised SIGFPE
 */
#include <curses.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <term_entry.h>

/* From <tic.h>, which Debian installs without a header that it needs. */
int _nc_tparm_analyze(TERMINAL *, const char *, char **, int *);
void _nc_reset_tparm(TERMINAL *);

static sigjmp_buf trapped;

static void on_trap(int signal_number) { siglongjmp(trapped, signal_number); }

static char *next_word(void) { return strtok(NULL, " \n"); }

/* Decodes in place. */
static char *from_hex(char *word) {
  char *out = word;
  for (char *in = word + 1; *in; in += 2) *out++ = (char)strtol((char[]){in[0], in[1], 0}, NULL, 16);
  *out = 0;
  return word;
}

static void print_hex(const char *bytes) {
  putchar('x');
  while (*bytes) printf("%02x", (unsigned char)*bytes++);
}

static void strings(const char *name) {
  TERMINAL *previous = set_curterm(NULL);
  int status;
  /* For a hardcopy entry this reports failure, but loads it all the same. */
  setupterm(name, 1, &status);
  TERMTYPE *entry = (TERMTYPE *)cur_term;
  for (int index = 0; entry && index < entry->num_Strings; index++) {
    const char *value = entry->Strings[index];
    if (!value || value == (char *)-1 || !strchr(value, '%')) continue;
    printf("%s=", ExtStrname(entry, index, strnames));
    print_hex(value);
    putchar(' ');
  }
  if (entry) del_curterm(cur_term);
  else printf("refused");
  set_curterm(previous);
}

static void kinds(const char *format) {
  char *is_string[9] = {0};
  int highest;
  _nc_tparm_analyze(cur_term, format, is_string, &highest);
  for (int index = 0; index < 9; index++) putchar(is_string[index] ? 's' : 'n');
}

static void expand(const char *format) {
  long p[9] = {0};
  char *word;
  for (int index = 0; index < 9 && (word = next_word()); index++) {
    p[index] = *word == 'x' ? (long)from_hex(word) : atol(word);
  }
  if (sigsetjmp(trapped, 0)) {
    printf("trap");
    return;
  }
  const char *result = tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
  if (result) print_hex(result);
}

int main(void) {
  setupterm("dumb", 1, NULL);
  sigaction(SIGFPE, &(struct sigaction){.sa_handler = on_trap, .sa_flags = SA_NODEFER}, NULL);
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, stdin) > 0) {
    const char *question = strtok(line, " \n");
    if (!strcmp(question, "strings")) strings(next_word());
    else if (!strcmp(question, "kinds")) kinds(from_hex(next_word()));
    else if (!strcmp(question, "expand")) expand(from_hex(next_word()));
    else if (!strcmp(question, "reset")) _nc_reset_tparm(cur_term);
    else return 2;
    putchar('\n');
  }
  return 0;
}
