/* The cascade: from an element and its parent's style to its own computed style.
 * Values live in the styler's arena; a Style is just a row of pointers to them. */
#ifndef BURIN_STYLE_STYLE_H
#define BURIN_STYLE_STYLE_H

#include "document/files.h"
#include "style/parser.h"

typedef struct Styler Styler;
typedef struct Variables Variables;

struct Style {
    const Value *values[PROPERTY_COUNT];
    const Variables *variables;
    const Value *const *initial;
};

typedef struct {
    const char *url; /* one of the two is NULL */
    const char *local_name;
} FontSource;

/* One @font-face rule. Descriptors are as written, or NULL. */
typedef struct {
    const char *family;
    ARRAY(FontSource) sources;
    const char *weight, *style, *stretch, *unicode_range;
    const Document *document; /* with `folder`, for files_load */
    const char *folder;
    Location location;
} FontFaceRule;

typedef ARRAY(FontFaceRule) FontFaceRules;

/* Reads the style sheets of `document`. `user_css` may be NULL. */
Styler *styler_create(Arena *arena, Files *files, const Document *document,
                      const Environment *environment, const char *user_css);

/* Its viewport starts as the one given, and is the caller's to correct once the size is known. */
Environment *styler_environment(Styler *styler);

const FontFaceRules *styler_font_faces(const Styler *styler);

/* The style of `element` under `parent` (NULL at the root), which inside a `use` is not the style
 * of its own parent. The row is allocated in `arena`. */
const Style *style_compute(Styler *styler, Arena *arena, const Element *element,
                           const Style *parent);

/* The style of an element where it stands in its document. Computed once. */
const Style *style_in_tree(Styler *styler, const Element *element);

/* A parser for one of the element's attributes, or for other text that belongs to it. */
Parser style_parser(Styler *styler, const Element *element, const Style *style, const char *text);

/* The first descendant that select() names, or NULL. */
const Element *style_select(Job *job, const SelectorList *selectors, const Element *owner);

static inline bool style_is(const Style *style, Property property, const char *keyword)
{
    const char *word = style->values[property]->word;

    return word && strcmp(word, keyword) == 0;
}

/* The keyword's place in the property's list, or -1 for any other value. */
static inline int style_keyword(const Style *style, Property property)
{
    return style->values[property]->keyword;
}

/* False if nothing has set it, not even to its initial value. */
static inline bool style_is_set(const Style *style, Property property)
{
    return style->values[property] != style->initial[property];
}

/* Also font-size in px, font-weight, and font-stretch in percent. */
static inline double style_number(const Style *style, Property property)
{
    return style->values[property]->number;
}

/* Zero for a keyword. */
static inline Length style_length(const Style *style, Property property)
{
    return style->values[property]->length;
}

/* In px; `normal` is what that keyword comes to. */
static inline double style_line_height(const Style *style, double normal)
{
    const Value *given = style->values[PROP_LINE_HEIGHT];

    return given->word ? normal
                       : given->line_height.factor * style_number(style, PROP_FONT_SIZE) +
                             given->line_height.px;
}

static inline Color style_resolve_color(const Style *style, CssColor color)
{
    return color.is_current ? style->values[PROP_COLOR]->color.color : color.color;
}

static inline Color style_color(const Style *style, Property property)
{
    return style_resolve_color(style, style->values[property]->color);
}

#endif
