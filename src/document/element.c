#include "document/element.h"

static Attribute *find_attribute(const Element *element, const char *name)
{
    for (uint32_t i = 0; i < element->attribute_count; i++) {
        Attribute *attribute = &element->attributes[i];

        if (attribute->name[0] == name[0] && strcmp(attribute->name, name) == 0)
            return attribute;
    }
    return NULL;
}

const char *element_attribute(const Element *element, const char *name)
{
    const Attribute *attribute = find_attribute(element, name);

    return attribute ? attribute->value : NULL;
}

void element_set_attribute(Arena *arena, Element *element, const char *name, const char *value)
{
    Attribute changed = {str_copy(arena, str(name)), str_copy(arena, str(value))};
    Attribute *attribute = find_attribute(element, name);

    if (!attribute) {
        size_t count = element->attribute_count;

        element->attributes =
            arena_resize(arena, element->attributes, count, count + 1, sizeof *attribute);
        attribute = &element->attributes[element->attribute_count++];
    }
    *attribute = changed;
}

Location element_location(const Element *element)
{
    return (Location){element->document->file, element->line, element->column};
}

const Element *element_after(const Element *element, const Element *root)
{
    while (element != root && !element->next)
        element = element->parent;
    return element == root ? NULL : element->next;
}

const Element *element_following(const Element *element, const Element *root)
{
    return element->first_child ? element->first_child : element_after(element, root);
}

char *element_text(Arena *arena, const Element *element)
{
    Buffer text = {0};

    buffer_append(arena, &text, str(""));
    for (const Element *inner = element; inner; inner = element_following(inner, element)) {
        job_poll(arena->job);
        if (inner->tag == TAG_CHARACTERS)
            buffer_append(arena, &text, str(inner->text));
    }
    return text.items;
}

bool element_is_shape(const Element *element)
{
    switch (element->tag) {
    case TAG_CIRCLE:
    case TAG_ELLIPSE:
    case TAG_LINE:
    case TAG_PATH:
    case TAG_POLYGON:
    case TAG_POLYLINE:
    case TAG_RECT:
        return true;
    default:
        return false;
    }
}

bool element_is_drawable(const Element *element)
{
    switch (element->tag) {
    case TAG_A:
    case TAG_FOREIGN_OBJECT:
    case TAG_G:
    case TAG_IMAGE:
    case TAG_SVG:
    case TAG_SWITCH:
    case TAG_TEXT:
    case TAG_USE:
        return true;
    default:
        return element_is_shape(element);
    }
}

Element *document_find(const Document *document, Str id)
{
    return table_get(&document->ids, id);
}
