/* The fonts of the system and of the caller's folders. One library serves any number of documents
 * and threads. Fontconfig starts only when the first of them has text. */
#ifndef BURIN_TEXT_LIBRARY_H
#define BURIN_TEXT_LIBRARY_H

typedef struct FontLibrary FontLibrary;

/* Both return NULL when memory runs out. The second makes a new library with one more folder. */
FontLibrary *font_library_create(void);
FontLibrary *font_library_with_dir(const FontLibrary *library, const char *dir);

FontLibrary *font_library_ref(FontLibrary *library);

/* Accepts NULL. */
void font_library_unref(FontLibrary *library);

#endif
