/* The faces that Fontconfig knows of. Everything returned lives as long as the InstalledFonts,
 * which any number of threads may use at once. */
#ifndef BURIN_TEXT_INSTALLED_H
#define BURIN_TEXT_INSTALLED_H

#include "text/face.h"
#include "text/library.h"

typedef struct InstalledFonts InstalledFonts;
typedef struct InstalledFace InstalledFace;
typedef ARRAY(InstalledFace *) InstalledFaces;

typedef struct {
    const char *const *families;
    size_t family_count;
    const char *language; /* or NULL */
    FaceRequest request;
} FontQuery;

/* The system's fonts and those under `dirs`. NULL when memory runs out. */
InstalledFonts *installed_fonts_load(char *const *dirs, size_t dir_count);
void installed_fonts_destroy(InstalledFonts *fonts);

/* Loads the library's fonts on the first call. */
InstalledFonts *font_library_installed(Job *job, FontLibrary *library);

/* The best face of a family asked for, or of one that Fontconfig knows to have the same metrics.
 * With `any_likeness`, of whichever family it would use instead. NULL if there is none. */
InstalledFace *installed_match(InstalledFonts *fonts, const FontQuery *query, bool any_likeness);

/* By full name or PostScript name; or NULL. */
InstalledFace *installed_by_name(InstalledFonts *fonts, const char *name);

/* Enough faces to cover all that can be covered, most alike first. */
InstalledFaces installed_fallbacks(Arena *arena, InstalledFonts *fonts, const FontQuery *query);

/* Answers without opening the file. */
bool installed_face_has(const InstalledFace *face, uint32_t character);

/* NULL if the file cannot be read. */
const Face *installed_face_open(InstalledFonts *fonts, InstalledFace *face);

#endif
