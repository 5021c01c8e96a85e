/* From font properties to the font for each character: the family list, @font-face and fallback.
 * Everything lives in the arena of the Files, which is the scene's. */
#ifndef BURIN_TEXT_FONT_SET_H
#define BURIN_TEXT_FONT_SET_H

#include "style/style.h"
#include "text/font.h"
#include "text/library.h"

/* The fonts that one drawing has used so far. */
typedef struct DocumentFonts DocumentFonts;

/* The fonts that one style asks for, in order of preference. */
typedef struct FontSet FontSet;

typedef struct {
    const FontFaceRules *rules;
    const Value *families;
    FaceRequest face;
    const char *variations; /* as in FontOptions */
    const char *language;   /* or NULL */
} FontRequest;

DocumentFonts *document_fonts_create(Files *files, FontLibrary *library);

/* Warns at `where` if none of the families is there. NULL if there is no font at all. */
FontSet *font_set_find(DocumentFonts *fonts, Arena *scratch, const FontRequest *request,
                       Location where);

/* The font whose metrics count. */
Font *font_set_primary(const FontSet *set);

/* The font for one grapheme. If none has it, warns at `where` and returns the primary one. */
Font *font_set_choose(FontSet *set, const uint32_t *grapheme, size_t length, Location where);

#endif
