/* Numbers and the document's own text, made fit for people to read. Results are in the arena. */
#ifndef BURIN_INSPECT_WORDS_H
#define BURIN_INSPECT_WORDS_H

#include "base/str.h"

/* With at most that many decimals, whatever the locale. One that would round to nothing, and is
 * more than noise, keeps two digits. */
const char *words_number(Arena *arena, double number, int decimals);

/* Valid UTF-8 of at most `longest` characters, with "?" for those that are unsafe. */
const char *words_printable(Arena *arena, const char *text, size_t longest);

/* Takes the next character; a byte that is not UTF-8 gives U+FFFD. */
uint32_t words_next_character(Str *text);
void words_append_character(Arena *arena, Buffer *buffer, uint32_t character);

#endif
