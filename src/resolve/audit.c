#include "resolve/resolver.h"

/* The elements that have no tag of their own, and what to say of them. */
static const struct {
    const char *names;
    const char *remark; /* NULL if there is nothing to say */
} OTHERS[] = {
    {"view|cursor|mpath|font-face-src|font-face-uri|font-face-name|font-face-format|altGlyph",
     NULL},
    {"animate|animateColor|animateMotion|animateTransform|set|discard", "animation is ignored"},
    {"script|handler", "scripts are ignored"},
    {"font|font-face|altGlyphDef", "SVG fonts are not supported"},
    {"flowRoot", "flowed text is not supported; convert it to ordinary text in the editor"},
    {"mesh|meshgradient|hatch", "mesh gradients and hatches are not supported"},
};

static void audit_other(Job *job, const Element *element, bool said[COUNT_OF(OTHERS)])
{
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++) {
        if (str_keyword_index(str(element->name), OTHERS[i].names) < 0)
            continue;
        if (OTHERS[i].remark && !said[i])
            job_warn_skipped(job, element_location(element), "<%s>: %s", element->name,
                             OTHERS[i].remark);
        said[i] = true;
        return;
    }
    job_warn(job, element_location(element), "<%.*s> is not an SVG element; skipping it",
             STR_ARG(str(element->name)));
}

void audit_elements(Job *job, const Document *document)
{
    bool said[COUNT_OF(OTHERS)] = {false};

    for (const Element *element = document->root; element;) {
        /* A filter's children are the filter's to judge. */
        bool is_opaque = element->tag == TAG_METADATA || element->tag == TAG_FOREIGN ||
                         element->tag == TAG_FILTER || element->tag == TAG_DESC ||
                         element->tag == TAG_TITLE || element->tag == TAG_OTHER;

        job_poll(job);
        if (element->tag == TAG_OTHER)
            audit_other(job, element, said);
        element = (is_opaque ? element_after : element_following)(element, document->root);
    }
}
