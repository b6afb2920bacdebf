/* Answers with the C library's printf. A question is a line of tab-separated fields: the type of the value (i, l, d or
 * s), the format, two numbers and the value. The format takes one of the numbers for each `*`, and then the value.
 * A double comes as its 64 bits in hexadecimal. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PRINT(value) \
  (stars == 0 ? printf(format, value) : stars == 1 ? printf(format, first, value) : printf(format, first, second, value))

int main(void) {
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, stdin) > 0) {
    char *rest = line;
    char type = *strsep(&rest, "\t");
    const char *format = strsep(&rest, "\t");
    int first = atoi(strsep(&rest, "\t"));
    int second = atoi(strsep(&rest, "\t"));
    const char *value = strsep(&rest, "\n");
    int stars = 0;
    for (const char *c = format; *c; c++) stars += *c == '*';

    if (type == 'i') PRINT((int)strtoll(value, NULL, 10));
    if (type == 'l') PRINT(strtoull(value, NULL, 10));
    if (type == 's') PRINT(value);
    if (type == 'd') {
      unsigned long long bits = strtoull(value, NULL, 16);
      double number;
      memcpy(&number, &bits, sizeof number);
      if (strchr(format, 'L')) PRINT((long double)number);
      else PRINT(number);
    }
    putchar('\n');
  }
  return 0;
}
