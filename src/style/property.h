/* The property table. One row says everything about a property: a value is one of its keywords,
 * or else what its parser reads. Enums that mirror a keyword list keep its order. */
#ifndef BURIN_STYLE_PROPERTY_H
#define BURIN_STYLE_PROPERTY_H

#include "style/value.h"

enum {
    INH = 1, /* inherits */
    ATT = 2, /* is also a presentation attribute */
    DRA = 4, /* is a draft feature */
};

#define BASELINES                                                                  \
    "alphabetic|ideographic|hanging|mathematical|central|middle|text-before-edge|" \
    "text-after-edge|text-top|text-bottom"
#define BLEND_MODES                                                                    \
    "normal|multiply|screen|overlay|darken|lighten|color-dodge|color-burn|hard-light|" \
    "soft-light|difference|exclusion|hue|saturation|color|luminosity"
#define BORDER_STYLES "none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset"
#define DISPLAYS                                                                         \
    "inline|none|block|inline-block|flex|inline-flex|list-item|table|inline-table|"      \
    "table-row-group|table-header-group|table-footer-group|table-row|table-cell|"        \
    "table-caption|table-column|table-column-group|grid|inline-grid|flow-root|contents|" \
    "run-in|compact|marker"
#define POINTER_EVENTS                                                                 \
    "auto|bounding-box|visiblePainted|visibleFill|visibleStroke|visible|painted|fill|" \
    "stroke|all|none"

/* The first four come first because the values of others depend on them. */
/* clang-format off */
#define PROPERTIES(X) \
/*    id                      name                           flags        parser                 initial     keywords */ \
    X(COLOR_SCHEME,           "color-scheme",                INH,         parse_color_scheme,    "normal",   "normal|light|dark") \
    X(FONT_SIZE,              "font-size",                   INH|ATT,     parse_font_size,       "medium",   "") \
    X(LINE_HEIGHT,            "line-height",                 INH,         parse_line_height,     "normal",   "normal") \
    X(COLOR,                  "color",                       INH|ATT,     parse_foreground,      "black",    "") \
    /* Fill, stroke and markers */ \
    X(FILL,                   "fill",                        INH|ATT,     parse_paint,           "black",    "") \
    X(FILL_OPACITY,           "fill-opacity",                INH|ATT,     parse_opacity,         "1",        "") \
    X(FILL_RULE,              "fill-rule",                   INH|ATT,     NULL,                  "nonzero",  "nonzero|evenodd") \
    X(STROKE,                 "stroke",                      INH|ATT,     parse_paint,           "none",     "") \
    X(STROKE_OPACITY,         "stroke-opacity",              INH|ATT,     parse_opacity,         "1",        "") \
    X(STROKE_WIDTH,           "stroke-width",                INH|ATT,     parse_size,            "1",        "") \
    X(STROKE_LINECAP,         "stroke-linecap",              INH|ATT,     NULL,                  "butt",     "butt|round|square") \
    X(STROKE_LINEJOIN,        "stroke-linejoin",             INH|ATT,     NULL,                  "miter",    "miter|round|bevel|miter-clip|arcs") \
    X(STROKE_MITERLIMIT,      "stroke-miterlimit",           INH|ATT,     parse_miter_limit,     "4",        "") \
    X(STROKE_DASHARRAY,       "stroke-dasharray",            INH|ATT,     parse_dash_array,      "none",     "none") \
    X(STROKE_DASHOFFSET,      "stroke-dashoffset",           INH|ATT,     parse_length,          "0",        "") \
    X(VECTOR_EFFECT,          "vector-effect",               ATT,         NULL,                  "none",     "none|non-scaling-stroke") \
    X(PAINT_ORDER,            "paint-order",                 INH|ATT,     parse_paint_order,     "normal",   "") \
    X(MARKER_START,           "marker-start",                INH|ATT,     parse_marker,          "none",     "") \
    X(MARKER_MID,             "marker-mid",                  INH|ATT,     parse_marker,          "none",     "") \
    X(MARKER_END,             "marker-end",                  INH|ATT,     parse_marker,          "none",     "") \
    X(MARKER_SEGMENT,         "marker-segment",              INH|ATT|DRA, parse_marker,          "none",     "") \
    X(MARKER_PATTERN,         "marker-pattern",              INH|ATT|DRA, parse_marker_pattern,  "none",     "none") \
    X(MARKER_KNOCKOUT_LEFT,   "marker-knockout-left",        ATT|DRA,     parse_knockout,        "0",        "") \
    X(MARKER_KNOCKOUT_RIGHT,  "marker-knockout-right",       ATT|DRA,     parse_knockout,        "0",        "") \
    /* Paint servers and colour */ \
    X(STOP_COLOR,             "stop-color",                  ATT,         parse_svg_color,       "black",    "") \
    X(STOP_OPACITY,           "stop-opacity",                ATT,         parse_opacity,         "1",        "") \
    X(SOLID_COLOR,            "solid-color",                 ATT,         parse_svg_color,       "black",    "") \
    X(SOLID_OPACITY,          "solid-opacity",               ATT,         parse_opacity,         "1",        "") \
    X(VIEWPORT_FILL,          "viewport-fill",               ATT|DRA,     parse_color,           "none",     "none") \
    X(VIEWPORT_FILL_OPACITY,  "viewport-fill-opacity",       ATT|DRA,     parse_opacity,         "1",        "") \
    X(BACKGROUND_COLOR,       "background-color",            0,           parse_color,           "transparent", "") \
    X(BACKGROUND_IMAGE,       "background-image",            0,           parse_layers,          "none",     "none") \
    X(COLOR_INTERPOLATION,    "color-interpolation",         INH|ATT,     NULL,                  "sRGB",     "auto|sRGB|linearRGB") \
    /* Compositing, clipping and filters */ \
    X(DISPLAY,                "display",                     ATT,         NULL,                  "inline",   DISPLAYS) \
    X(VISIBILITY,             "visibility",                  INH|ATT,     NULL,                  "visible",  "visible|hidden|collapse") \
    X(OVERFLOW,               "overflow",                    ATT,         NULL,                  "visible",  "visible|auto|hidden|scroll|clip") \
    X(OPACITY,                "opacity",                     ATT,         parse_opacity,         "1",        "") \
    X(MIX_BLEND_MODE,         "mix-blend-mode",              0,           NULL,                  "normal",   BLEND_MODES "|plus-lighter") \
    X(ISOLATION,              "isolation",                   0,           NULL,                  "auto",     "auto|isolate") \
    X(CLIP,                   "clip",                        ATT,         parse_clip_rect,       "auto",     "auto") \
    X(CLIP_PATH,              "clip-path",                   ATT,         parse_clip_path,       "none",     "none") \
    X(CLIP_RULE,              "clip-rule",                   INH|ATT,     NULL,                  "nonzero",  "nonzero|evenodd") \
    X(MASK,                   "mask",                        ATT,         parse_mask,            "none",     "none") \
    X(MASK_MODE,              "mask-mode",                   0,           NULL,                  "match-source", "match-source|luminance|alpha") \
    X(MASK_TYPE,              "mask-type",                   ATT,         NULL,                  "luminance", "luminance|alpha") \
    X(FILTER,                 "filter",                      ATT,         parse_filters,         "none",     "none") \
    X(ENABLE_BACKGROUND,      "enable-background",           ATT,         parse_any,             "accumulate", "accumulate|new") \
    X(FLOOD_COLOR,            "flood-color",                 ATT,         parse_svg_color,       "black",    "") \
    X(FLOOD_OPACITY,          "flood-opacity",               ATT,         parse_opacity,         "1",        "") \
    X(LIGHTING_COLOR,         "lighting-color",              ATT,         parse_svg_color,       "white",    "") \
    X(COLOR_INTERPOLATION_FILTERS, "color-interpolation-filters", INH|ATT, NULL,                 "linearRGB", "auto|sRGB|linearRGB") \
    /* Hints */ \
    X(SHAPE_RENDERING,        "shape-rendering",             INH|ATT,     NULL,                  "auto",     "auto|optimizeSpeed|crispEdges|geometricPrecision") \
    X(TEXT_RENDERING,         "text-rendering",              INH|ATT,     NULL,                  "auto",     "auto|optimizeSpeed|optimizeLegibility|geometricPrecision") \
    X(IMAGE_RENDERING,        "image-rendering",             INH|ATT,     NULL,                  "auto",     "auto|optimizeQuality|smooth|high-quality|optimizeSpeed|crisp-edges|pixelated") \
    X(COLOR_RENDERING,        "color-rendering",             INH|ATT,     NULL,                  "auto",     "auto|optimizeSpeed|optimizeQuality") \
    X(BUFFERED_RENDERING,     "buffered-rendering",          ATT,         NULL,                  "auto",     "auto|dynamic|static") \
    X(POINTER_EVENTS,         "pointer-events",              INH|ATT,     NULL,                  "auto",     POINTER_EVENTS) \
    /* Geometry. The attributes of the same names have their own grammars; resolve reads them. */ \
    X(TRANSFORM,              "transform",                   0,           parse_transform,       "none",     "none") \
    X(TRANSLATE,              "translate",                   0,           parse_translate,       "none",     "none") \
    X(ROTATE,                 "rotate",                      0,           parse_rotate,          "none",     "none") \
    X(SCALE,                  "scale",                       0,           parse_scale,           "none",     "none") \
    X(TRANSFORM_ORIGIN,       "transform-origin",            ATT,         parse_origin,          "0 0",      "") \
    X(TRANSFORM_BOX,          "transform-box",               0,           NULL,                  "view-box", "view-box|fill-box|content-box|stroke-box|border-box") \
    X(D,                      "d",                           0,           parse_path_string,     "none",     "none") \
    X(X,                      "x",                           0,           parse_length,          "0",        "") \
    X(Y,                      "y",                           0,           parse_length,          "0",        "") \
    X(CX,                     "cx",                          0,           parse_length,          "0",        "") \
    X(CY,                     "cy",                          0,           parse_length,          "0",        "") \
    X(R,                      "r",                           0,           parse_size,            "0",        "") \
    X(RX,                     "rx",                          0,           parse_size,            "auto",     "auto") \
    X(RY,                     "ry",                          0,           parse_size,            "auto",     "auto") \
    X(WIDTH,                  "width",                       0,           parse_size,            "auto",     "auto|fit-content|max-content|min-content") \
    X(HEIGHT,                 "height",                      0,           parse_size,            "auto",     "auto|fit-content|max-content|min-content") \
    /* Fonts */ \
    X(FONT_FAMILY,            "font-family",                 INH|ATT,     parse_font_family,     "serif",    "") \
    X(FONT_STYLE,             "font-style",                  INH|ATT,     parse_oblique_angle,   "normal",   "normal|italic|oblique") \
    X(FONT_WEIGHT,            "font-weight",                 INH|ATT,     parse_font_weight,     "normal",   "") \
    X(FONT_STRETCH,           "font-stretch",                INH|ATT,     parse_font_stretch,    "normal",   "") \
    X(FONT_VARIANT,           "font-variant",                INH|ATT,     parse_any,             "normal",   "normal|none|small-caps") \
    X(FONT_VARIANT_CAPS,      "font-variant-caps",           INH,         parse_any,             "normal",   "normal|small-caps") \
    X(FONT_VARIANT_LIGATURES, "font-variant-ligatures",      INH,         parse_any,             "normal",   "normal|none") \
    X(FONT_VARIANT_NUMERIC,   "font-variant-numeric",        INH,         parse_any,             "normal",   "normal") \
    X(FONT_FEATURE_SETTINGS,  "font-feature-settings",       INH,         parse_font_settings,   "normal",   "normal") \
    X(FONT_VARIATION_SETTINGS, "font-variation-settings",    INH,         parse_font_settings,   "normal",   "normal") \
    X(FONT_KERNING,           "font-kerning",                INH,         NULL,                  "auto",     "auto|normal|none") \
    X(FONT_SIZE_ADJUST,       "font-size-adjust",            INH|ATT,     parse_number,          "none",     "none") \
    X(KERNING,                "kerning",                     INH|ATT,     parse_length,          "auto",     "auto") \
    /* Text */ \
    X(TEXT_ANCHOR,            "text-anchor",                 INH|ATT,     NULL,                  "start",    "start|middle|end") \
    X(LETTER_SPACING,         "letter-spacing",              INH|ATT,     parse_length,          "normal",   "normal") \
    X(WORD_SPACING,           "word-spacing",                INH|ATT,     parse_length,          "normal",   "normal") \
    X(DOMINANT_BASELINE,      "dominant-baseline",           INH|ATT,     NULL,                  "auto",     "auto|use-script|no-change|reset-size|" BASELINES) \
    X(ALIGNMENT_BASELINE,     "alignment-baseline",          ATT,         NULL,                  "auto",     "auto|baseline|before-edge|after-edge|" BASELINES) \
    X(BASELINE_SHIFT,         "baseline-shift",              ATT,         parse_length,          "baseline", "baseline|sub|super") \
    X(DIRECTION,              "direction",                   INH|ATT,     NULL,                  "ltr",      "ltr|rtl") \
    X(UNICODE_BIDI,           "unicode-bidi",                ATT,         NULL,                  "normal",   "normal|embed|isolate|bidi-override|isolate-override|plaintext") \
    X(WRITING_MODE,           "writing-mode",                INH|ATT,     NULL,                  "horizontal-tb", "horizontal-tb|lr|lr-tb|rl|rl-tb|vertical-rl|vertical-lr|tb|tb-rl") \
    X(TEXT_ORIENTATION,       "text-orientation",            INH,         NULL,                  "mixed",    "mixed|upright|sideways") \
    X(GLYPH_ORIENTATION_VERTICAL, "glyph-orientation-vertical", INH|ATT,  parse_angle,           "auto",     "auto") \
    X(TEXT_DECORATION_LINE,   "text-decoration-line",        0,           parse_decoration_line, "none",     "") \
    X(TEXT_DECORATION_STYLE,  "text-decoration-style",       0,           NULL,                  "solid",    "solid|double|dotted|dashed|wavy") \
    X(TEXT_DECORATION_COLOR,  "text-decoration-color",       0,           parse_color,           "currentColor", "") \
    X(TEXT_DECORATION_THICKNESS, "text-decoration-thickness", 0,          parse_size,            "auto",     "auto|from-font") \
    X(TEXT_UNDERLINE_OFFSET,  "text-underline-offset",       INH,         parse_length,          "auto",     "auto") \
    X(TEXT_SHADOW,            "text-shadow",                 INH,         parse_shadows,         "none",     "none") \
    X(TEXT_TRANSFORM,         "text-transform",              INH,         NULL,                  "none",     "none|uppercase|lowercase|capitalize") \
    X(WHITE_SPACE,            "white-space",                 INH|ATT,     NULL,                  "normal",   "normal|nowrap|pre|pre-wrap|pre-line|break-spaces") \
    /* HTML labels */ \
    X(TEXT_ALIGN,             "text-align",                  INH,         NULL,                  "start",    "start|end|left|right|center|justify|-webkit-center") \
    X(VERTICAL_ALIGN,         "vertical-align",              0,           parse_length,          "baseline", "baseline|sub|super|top|middle|bottom|text-top|text-bottom") \
    X(OVERFLOW_WRAP,          "overflow-wrap",               INH,         NULL,                  "normal",   "normal|break-word|anywhere") \
    X(WORD_BREAK,             "word-break",                  INH,         NULL,                  "normal",   "normal|break-all|keep-all|break-word") \
    X(LIST_STYLE_TYPE,        "list-style-type",             INH,         parse_any,             "disc",     "none|disc|circle|square|decimal") \
    X(POSITION,               "position",                    0,           NULL,                  "static",   "static|relative|absolute|fixed|sticky") \
    X(FLOAT,                  "float",                       0,           NULL,                  "none",     "none|left|right") \
    X(BOX_SIZING,             "box-sizing",                  0,           NULL,                  "content-box", "content-box|border-box") \
    X(MIN_WIDTH,              "min-width",                   0,           parse_size,            "auto",     "auto") \
    X(MIN_HEIGHT,             "min-height",                  0,           parse_size,            "auto",     "auto") \
    X(MAX_WIDTH,              "max-width",                   0,           parse_size,            "none",     "none") \
    X(MAX_HEIGHT,             "max-height",                  0,           parse_size,            "none",     "none") \
    X(MARGIN_TOP,             "margin-top",                  0,           parse_length,          "0",        "auto") \
    X(MARGIN_RIGHT,           "margin-right",                0,           parse_length,          "0",        "auto") \
    X(MARGIN_BOTTOM,          "margin-bottom",               0,           parse_length,          "0",        "auto") \
    X(MARGIN_LEFT,            "margin-left",                 0,           parse_length,          "0",        "auto") \
    X(PADDING_TOP,            "padding-top",                 0,           parse_size,            "0",        "") \
    X(PADDING_RIGHT,          "padding-right",               0,           parse_size,            "0",        "") \
    X(PADDING_BOTTOM,         "padding-bottom",              0,           parse_size,            "0",        "") \
    X(PADDING_LEFT,           "padding-left",                0,           parse_size,            "0",        "") \
    X(BORDER_TOP_WIDTH,       "border-top-width",            0,           parse_size,            "medium",   "thin|medium|thick") \
    X(BORDER_RIGHT_WIDTH,     "border-right-width",          0,           parse_size,            "medium",   "thin|medium|thick") \
    X(BORDER_BOTTOM_WIDTH,    "border-bottom-width",         0,           parse_size,            "medium",   "thin|medium|thick") \
    X(BORDER_LEFT_WIDTH,      "border-left-width",           0,           parse_size,            "medium",   "thin|medium|thick") \
    X(BORDER_TOP_STYLE,       "border-top-style",            0,           NULL,                  "none",     BORDER_STYLES) \
    X(BORDER_RIGHT_STYLE,     "border-right-style",          0,           NULL,                  "none",     BORDER_STYLES) \
    X(BORDER_BOTTOM_STYLE,    "border-bottom-style",         0,           NULL,                  "none",     BORDER_STYLES) \
    X(BORDER_LEFT_STYLE,      "border-left-style",           0,           NULL,                  "none",     BORDER_STYLES) \
    X(BORDER_TOP_COLOR,       "border-top-color",            0,           parse_color,           "currentColor", "") \
    X(BORDER_RIGHT_COLOR,     "border-right-color",          0,           parse_color,           "currentColor", "") \
    X(BORDER_BOTTOM_COLOR,    "border-bottom-color",         0,           parse_color,           "currentColor", "") \
    X(BORDER_LEFT_COLOR,      "border-left-color",           0,           parse_color,           "currentColor", "") \
    X(BORDER_RADIUS,          "border-radius",               0,           parse_size,            "0",        "") \
    X(BORDER_COLLAPSE,        "border-collapse",             INH,         NULL,                  "separate", "separate|collapse") \
    X(BORDER_SPACING,         "border-spacing",              INH,         parse_size,            "0",        "") \
    X(FLEX_DIRECTION,         "flex-direction",              0,           NULL,                  "row",      "row|column") \
    X(ALIGN_ITEMS,            "align-items",                 0,           parse_alignment,       "normal",   "normal|stretch|baseline|start|center|end") \
    X(JUSTIFY_CONTENT,        "justify-content",             0,           parse_alignment,       "normal",   "normal|space-between|space-around|space-evenly|start|center|end")
/* clang-format on */

typedef enum {
#define X(id, name, flags, parser, initial, keywords) PROP_##id,
    PROPERTIES(X)
#undef X
        PROPERTY_COUNT
} Property;

const char *property_name(Property property);
unsigned property_flags(Property property);

#endif
