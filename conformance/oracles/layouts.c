/* Prints each character that a key of an XKB layout types without modifiers, after the same key's on a US keyboard. */
#include <stdio.h>
#include <xkbcommon/xkbcommon.h>

static struct xkb_state *keyboard(const char *layout) {
  struct xkb_rule_names names = {.layout = layout};
  return xkb_state_new(xkb_keymap_new_from_names(xkb_context_new(0), &names, 0));
}

int main(int argc, char **argv) {
  struct xkb_state *us = keyboard("us"), *other = keyboard(argv[1]);
  /* From the key 1 to the key /. */
  for (xkb_keycode_t key = 10; key <= 61; key++) {
    unsigned base = xkb_state_key_get_utf32(us, key), code = xkb_state_key_get_utf32(other, key);
    if (base > ' ' && code > ' ') printf("%u %u\n", base, code);
  }
  return 0;
}
