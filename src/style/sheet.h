/* Reading style sheets, at-rules and all, into a set of rules. */
#ifndef BURIN_STYLE_SHEET_H
#define BURIN_STYLE_SHEET_H

#include "style/rules.h"
#include "style/style.h"

typedef struct {
    const Vocabulary *vocabulary;
    Files *files;
    const Document *document;
    RuleSet rules;
    FontFaceRules font_faces;
    Table layers; /* their ranks, by name */
} Sheets;

/* `text` must live as long as the rules. */
void sheets_add_text(Sheets *sheets, Origin origin, Str text, Location start);

/* The document's <?xml-stylesheet?> instructions and style elements. */
void sheets_add_document(Sheets *sheets);

#endif
