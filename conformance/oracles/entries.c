/* Prints what ncurses knows of the terminal named in argv[1]: setupterm's result, then every capability. */
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>
#include <term.h>

static void print_flag(const char *name) { printf("flag %s %d\n", name, tigetflag(name)); }
static void print_number(const char *name) { printf("number %s %d\n", name, tigetnum(name)); }

static void print_string(const char *name) {
  const char *value = tigetstr(name);
  printf("string %s ", name);
  if (value == NULL) printf("null");
  else if (value == (char *)-1) printf("-1");
  else while (*value) printf("%02x", (unsigned char)*value++);
  printf("\n");
}

int main(int argc, char **argv) {
  int errret = 9;
  if (argc > 2) use_env(atoi(argv[2]));
  int result = setupterm(argv[1], 1, &errret);
  printf("setupterm %d %d\n", result, errret);
  if (cur_term == NULL) return 0;
  printf("ttytype %s\n", ttytype);
  for (int i = 0; boolnames[i]; i++) print_flag(boolnames[i]);
  for (int i = 0; numnames[i]; i++) print_number(numnames[i]);
  for (int i = 0; strnames[i]; i++) print_string(strnames[i]);
  /* Each extended name is asked of all three, so that the answers for a wrong kind are compared too. */
  const TERMTYPE *type = &cur_term->type;
  for (int i = 0; i < type->ext_Booleans + type->ext_Numbers + type->ext_Strings; i++) {
    print_flag(type->ext_Names[i]);
    print_number(type->ext_Names[i]);
    print_string(type->ext_Names[i]);
  }
  return 0;
}
