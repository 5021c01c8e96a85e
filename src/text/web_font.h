/* The faces that a document brings in @font-face rules. They are never shown to Fontconfig, so no
 * other document can meet them. Everything lives in the arena of the Files. */
#ifndef BURIN_TEXT_WEB_FONT_H
#define BURIN_TEXT_WEB_FONT_H

#include "style/style.h"
#include "text/installed.h"

typedef struct {
    const FontFaceRule *rule;
    FaceTraits traits;
    ARRAY(Range) characters; /* empty for all */
    bool was_opened;
    const Face *face;
} WebFace;

typedef ARRAY(WebFace *) WebFaces;

/* Reads the descriptors, but loads nothing yet. */
WebFaces web_faces_create(Arena *arena, const FontFaceRules *rules);

/* The faces of `family` that suit the request best, the last rule first. There are several when
 * unicode-range divides the characters among them. */
WebFaces web_faces_match(Arena *arena, const WebFaces *faces, const char *family,
                         const FaceRequest *request);

bool web_face_is_for(const WebFace *face, uint32_t character);

/* From the first of its sources that works; else NULL, after a warning. */
const Face *web_face_open(Files *files, InstalledFonts *installed, WebFace *web);

#endif
