#include "resolve/resolver.h"

/* A knockout cuts this many pixels past the stroke's edges, which antialiasing has blurred. */
static const double KNOCKOUT_BLEED = 0.75;

/* A marker as one shape uses it, and what it takes to resolve its content for one place. */
typedef struct {
    Marker marker; /* first, so that a Marker leads back here */
    const Element *element;
    bool differs_by_place;
    Path hole; /* in the marker's frame */
} MarkerUse;

static bool is_marker(const Element *element)
{
    return element->tag == TAG_MARKER;
}

static double stroke_width(const Scope *shape)
{
    return scope_length(shape, style_length(shape->style, PROP_STROKE_WIDTH), AXIS_DIAGONAL);
}

/* In user units, where a non-scaling stroke is wider or narrower than it says. */
static double user_stroke_width(const Scope *shape)
{
    if (!style_is(shape->style, PROP_VECTOR_EFFECT, "non-scaling-stroke"))
        return stroke_width(shape);
    shape->resolver->used_transform = true;
    return stroke_width(shape) / sqrt(fabs(matrix_determinant(&shape->transform)));
}

/* A marker inherits from its ancestors, but never from the shape that it is inside. */
static const Style *inherited_style(Resolver *resolver, const Element *element,
                                    const Element *shape)
{
    Styler *styler = resolver_styler(resolver, element->document);

    if (element == shape)
        return shape->parent ? style_in_tree(styler, shape->parent) : NULL;
    return style_compute(styler, resolver->scratch, element,
                         inherited_style(resolver, element->parent, shape));
}

static const Element *enclosing_shape(const Element *element)
{
    while (element && !element_is_shape(element))
        element = element->parent;
    return element;
}

static void read_orient(const Scope *scope, Marker *marker)
{
    Parser parser;
    double angle = 0;

    marker->axis = vec(1, 0);
    if (!attribute_parser(scope, "orient", &parser))
        return;

    int keyword = read_keyword_among(&parser, "auto|auto-start-reverse");

    if ((keyword < 0 && !read_angle(&parser, &angle)) || !parser_is_done(&parser)) {
        attribute_warn_invalid(scope, "orient");
        return;
    }
    marker->orient = (Orient)(ORIENT_AUTO + keyword);
    marker->axis = vec_from_degrees(angle);
}

static KnockoutSide read_knockout_side(const Scope *inner, Property property)
{
    static const KnockoutShape SHAPES[] = {
        [CSS_KNOCKOUT_OFFSET] = KNOCKOUT_STRAIGHT, [CSS_CIRCLE] = KNOCKOUT_ELLIPSE,
        [CSS_ELLIPSE] = KNOCKOUT_ELLIPSE,          [CSS_RECTANGLE] = KNOCKOUT_RECTANGLE,
        [CSS_TRIANGLE] = KNOCKOUT_TRIANGLE,
    };
    const CssKnockout *css = &inner->style->values[property]->knockout;
    bool is_circle = css->shape == CSS_CIRCLE;
    KnockoutSide side = {
        .shape = SHAPES[css->shape],
        .inverted = css->inverted,
        .offset = scope_length(inner, css->offset, AXIS_X),
        .width = scope_length(inner, css->sizes[0], is_circle ? AXIS_DIAGONAL : AXIS_X),
        .height = css->size_count == 2 ? scope_length(inner, css->sizes[1], AXIS_Y) : -1};

    if (side.shape == KNOCKOUT_ELLIPSE)
        side.height = 2 * (is_circle ? side.width : side.height);
    return side;
}

/* The marker's viewport is scope->given_size. */
static const Node *resolve_marker_content(const Scope *scope)
{
    Box viewport = box_at(0, 0, scope->given_size.x, scope->given_size.y);
    Scope inner;
    Matrix fit;

    if (!viewport_enter(scope, viewport, &inner, &fit))
        return NULL;
    inner.transform = scope->transform;

    Matrix from_viewport = matrix_inverse(&fit);

    return viewport_wrap(scope, resolve_children(&inner), MATRIX_IDENTITY,
                         box_transform(viewport, &from_viewport));
}

static Scope marker_scope(const Scope *shape, Box object_box, const Element *element)
{
    Scope scope = scope_of_resource(shape, element);
    const Element *owner = enclosing_shape(element);

    if (owner)
        scope.style = inherited_style(shape->resolver, element, owner);
    scope.context = shape;
    scope.context_box = object_box;
    scope.given_size = vec(attribute_distance(&scope, "markerWidth", AXIS_X, 3),
                           attribute_distance(&scope, "markerHeight", AXIS_Y, 3));
    if (scope.given_size.x < 0 || scope.given_size.y < 0)
        scope_warn(&scope, "the size of a marker may not be negative");
    return scope;
}

/* Returns whether the content looked at `to_user`. */
static bool resolve_symbol(Scope scope, Matrix to_user, Marker *marker)
{
    Resolver *resolver = scope.resolver;
    bool outer_used_transform = resolver->used_transform;
    bool outer_used_context = resolver->used_context;

    scope.transform = matrix_multiply(scope.transform, to_user);
    resolver->used_transform = false;
    marker->symbol =
        scope_visit(&scope) ? share_content(&scope, NULL, resolve_marker_content) : NULL;

    bool used_transform = resolver->used_transform;

    resolver->used_transform |= outer_used_transform;
    resolver->used_context = outer_used_context;
    return used_transform;
}

static bool place_content(const Scope *shape, const Scope *scope, Marker *marker)
{
    Box viewport = box_at(0, 0, scope->given_size.x, scope->given_size.y);
    bool scales = attribute_keyword(scope, "markerUnits", "strokeWidth|userSpaceOnUse", 0) == 0;
    double scale = scales ? user_stroke_width(shape) : 1;
    Scope inner;
    Matrix fit;

    if (!viewport_enter(scope, viewport, &inner, &fit))
        return false;

    Vec reference = matrix_apply(
        &fit, vec(viewport_reference(&inner, AXIS_X), viewport_reference(&inner, AXIS_Y)));
    Matrix to_frame = {scale, 0, 0, scale, -scale * reference.x, -scale * reference.y};

    marker->content = matrix_multiply(to_frame, fit);
    marker->viewport = box_transform(viewport, &to_frame);
    marker->knockout.left = read_knockout_side(&inner, PROP_MARKER_KNOCKOUT_LEFT);
    marker->knockout.right = read_knockout_side(&inner, PROP_MARKER_KNOCKOUT_RIGHT);
    marker->has_knockout = style_is_set(scope->style, PROP_MARKER_KNOCKOUT_LEFT) ||
                           style_is_set(scope->style, PROP_MARKER_KNOCKOUT_RIGHT);
    return matrix_is_invertible(&marker->content);
}

static Path knockout_hole(const Scope *shape, Marker *marker)
{
    Resolver *resolver = shape->resolver;
    Vec scale = matrix_axis_scales(&marker->content);
    Matrix to_frame = matrix_scaling(scale.x, scale.y);
    double width = user_stroke_width(shape);
    double pixel =
        matrix_max_scale(&shape->transform) / fabs(matrix_determinant(&shape->transform));

    marker->knockout.bleed = lesser(KNOCKOUT_BLEED * pixel, width) / scale.y;

    Path outline = knockout_outline(resolver->scratch, &marker->knockout, width / scale.y);
    Path hole = {0};

    path_append(resolver->arena, &hole, &outline, &to_frame);
    return hole;
}

/* A marker with an href stands for the marker that it names. */
static const Element *definition_of(const Scope *shape, const Element *element)
{
    Scope scope = scope_of_resource(shape, element);

    if (!element_attribute(element, "href") || !scope_allows_draft(&scope, "href on a marker"))
        return element;

    Templates templates = templates_of(&scope, is_marker);

    return ARRAY_LAST(&templates).element;
}

static const Marker *resolve_marker(const Scope *shape, Box object_box, const Element *element)
{
    if (!element)
        return NULL;

    MarkerUse use = {.element = definition_of(shape, element)};
    Scope scope = marker_scope(shape, object_box, use.element);

    use.marker.id = element_attribute(use.element, "id");
    read_orient(&scope, &use.marker);
    if (!place_content(shape, &scope, &use.marker))
        return NULL;
    if (use.marker.has_knockout)
        use.hole = knockout_hole(shape, &use.marker);
    use.differs_by_place = resolve_symbol(scope, use.marker.content, &use.marker);
    return ARENA_COPY(shape->resolver->arena, &use);
}

static const Marker *follow(const Scope *shape, Box object_box, const Reference *reference)
{
    return resolve_marker(shape, object_box,
                          reference_follow(shape, reference, is_marker, "marker"));
}

static MarkerStep step_to(const Marker *marker, Length distance, double path_scale)
{
    return (MarkerStep){marker, distance.px == 0 ? 0 : distance.px * path_scale,
                        distance.percent / 100};
}

static bool is_positioned(const Element *child)
{
    return is_marker(child) && element_attribute(child, "position");
}

static void add_steps(const Scope *scope, const Shape *shape, MarkerSet *set)
{
    Arena *scratch = scope->resolver->scratch;
    const Value *pattern = scope->style->values[PROP_MARKER_PATTERN];
    const Element *positioned = scope->element->first_child;

    while (positioned && !is_positioned(positioned))
        positioned = positioned->next;
    if (pattern->marker_steps.count == 0 && !positioned)
        return;

    double scale = resolve_path_scale(scope, &shape->path);

    ARRAY_EACH (step, &pattern->marker_steps)
        ARRAY_PUSH(scratch, &set->pattern,
                   step_to(follow(scope, shape->fill_bounds, &step->marker), step->gap, scale));
    EACH_CHILD (child, scope->element) {
        if (!is_positioned(child))
            continue;

        Scope own = scope_of_resource(scope, child);
        Length position;

        if (scope_allows_draft(&own, "a positioned marker") &&
            attribute_length(&own, "position", AXIS_X, &position))
            ARRAY_PUSH(scratch, &set->positioned,
                       step_to(resolve_marker(scope, shape->fill_bounds, child), position, scale));
    }
}

/* A gradient as context paint, or a non-scaling stroke, is not the same in any two places. */
static void resolve_for_place(const Scope *scope, const Shape *shape, MarkerPlace *place)
{
    const MarkerUse *use = (const MarkerUse *)place->marker;

    if (!use->differs_by_place)
        return;

    ArenaMark mark = arena_mark(scope->resolver->scratch);
    Marker *own = ARENA_COPY(scope->resolver->arena, place->marker);

    resolve_symbol(marker_scope(scope, shape->fill_bounds, use->element), marker_transform(place),
                   own);
    place->marker = own;
    arena_release(scope->resolver->scratch, mark);
}

static void cut_knockouts(const Resolver *resolver, const Shape *shape, Stroke *stroke)
{
    ARRAY(Path) holes = {0};

    ARRAY_EACH (place, &shape->markers) {
        const MarkerUse *use = (const MarkerUse *)place->marker;

        if (use->hole.count == 0)
            continue;

        Matrix frame = marker_frame(place);

        ARRAY_PUSH(resolver->scratch, &holes, (Path){0});
        path_append(resolver->scratch, &ARRAY_LAST(&holes), &use->hole, &frame);
    }
    if (holes.count)
        stroke->holes =
            knockout_layers(resolver->arena, resolver->scratch, holes.items, holes.count);
}

void resolve_markers(const Scope *scope, Shape *shape, Stroke *stroke)
{
    const Resolver *resolver = scope->resolver;
    const Value *const *values = scope->style->values;
    Box box = shape->fill_bounds;
    MarkerSet set = {.start = follow(scope, box, &values[PROP_MARKER_START]->reference),
                     .mid = follow(scope, box, &values[PROP_MARKER_MID]->reference),
                     .segment = follow(scope, box, &values[PROP_MARKER_SEGMENT]->reference),
                     .end = follow(scope, box, &values[PROP_MARKER_END]->reference)};

    add_steps(scope, shape, &set);
    if (!set.start && !set.mid && !set.segment && !set.end && !set.pattern.count &&
        !set.positioned.count)
        return;
    shape->markers = marker_place_all(resolver->arena, resolver->scratch, &shape->path, &set);
    if (stroke)
        cut_knockouts(resolver, shape, stroke);
    ARRAY_EACH (place, &shape->markers)
        resolve_for_place(scope, shape, place);
}
