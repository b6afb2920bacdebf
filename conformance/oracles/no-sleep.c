/* Preloaded into reset(1), which would wait a second for each terminal. */
#include <time.h>

int nanosleep(const struct timespec *wanted, struct timespec *left) { return 0; }
