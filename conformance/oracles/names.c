/* Prints the nine name arrays, one to a line. */
#include <curses.h>
#include <stdio.h>
#include <term.h>

#define PRINT(array) do { \
    printf(#array); \
    for (int i = 0; array[i]; i++) printf(" %s", array[i]); \
    printf("\n"); \
  } while (0)

int main(void) {
  PRINT(boolnames); PRINT(boolcodes); PRINT(boolfnames);
  PRINT(numnames); PRINT(numcodes); PRINT(numfnames);
  PRINT(strnames); PRINT(strcodes); PRINT(strfnames);
  return 0;
}
