/* Declarations, checked and parsed once. One that is wrong is kept, so that it can be warned about
 * if it ever applies to an element, and not otherwise. */
#ifndef BURIN_STYLE_DECLARATION_H
#define BURIN_STYLE_DECLARATION_H

#include "style/shorthand.h"

typedef enum {
    DECLARES_VALUE,
    DECLARES_INHERIT,
    DECLARES_INITIAL,
    DECLARES_WITH_VARIABLES, /* cannot be parsed until they are filled in */
    DECLARES_VARIABLE,
    DECLARES_INVALID,
    DECLARES_UNSUPPORTED,
    DECLARES_DISABLED_DRAFT,
} DeclarationKind;

typedef struct {
    DeclarationKind kind;
    Property property;
    bool is_important;
    Str name, text;             /* they point into the source */
    const Value *value;         /* NULL if it depends on the element */
    const Shorthand *shorthand; /* with variables: the text is this shorthand's */
    const char *draft_feature;
    const Document *document;
    Location location; /* NOWHERE in an attribute, as those are shared between elements */
} Declaration;

typedef ARRAY(Declaration) Declarations;

/* What a property's name stands for. With neither, it has no bearing on a still picture. */
typedef struct {
    const Shorthand *shorthand;
    Property property; /* or PROPERTY_COUNT */
    bool is_attribute;
} Meaning;

typedef struct {
    Arena *arena;
    Environment environment;
    Table meanings; /* by name */
} Vocabulary;

void vocabulary_init(Vocabulary *vocabulary, Arena *arena, const Environment *environment);

/* NULL if the name is unknown. */
const Meaning *vocabulary_find(const Vocabulary *vocabulary, Str name);

Parser vocabulary_parser(const Vocabulary *vocabulary, const Document *document, Str text);

/* Adds what `source` (its name, text, importance, document and location) declares. */
void declarations_add(const Vocabulary *vocabulary, Declarations *list, Declaration source);

/* The same for "name: value !important". */
void declarations_add_text(const Vocabulary *vocabulary, Declarations *list, Str text,
                           const Document *document, Location location);

/* DECLARES_VALUE unless the text is a keyword that all properties have. */
DeclarationKind declaration_kind_of(Str text, Property property);

Location declaration_location(const Declaration *declaration, const Element *element);

/* Warns of a declaration that is wrong, notes one that is a draft, and says whether it counts. */
bool declaration_report(Job *job, const Declaration *declaration, const Element *element);

#endif
