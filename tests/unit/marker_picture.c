/* The draft markers and knockouts, against twins in plain SVG. */
#include "support/picture.h"

/* Arrowheads in four colours, as markers and as plain shapes. */
#define HEAD "d='M-5,-4 L7,0 -5,4 z'"
#define MARKER(color)                                                                       \
    "<marker id='" color "' markerUnits='userSpaceOnUse' overflow='visible' orient='auto'>" \
    "<path " HEAD " fill='" color "'/></marker>"
#define MARKERS MARKER("red") MARKER("lime") MARKER("blue") MARKER("gold")
#define AT(color, x, y, angle) \
    "<path " HEAD " fill='" color "' transform='translate(" #x " " #y ") rotate(" #angle ")'/>"

#define ELBOW "<path d='M10,10 H70 V90' fill='none' "

static const char *const MARKER_TWINS[][2] = {
    /* Segments */
    {"<path d='M10,10 H90 h0 V70 z' fill='none' marker-segment='url(#red)'/>",
     AT("red", 50, 10, 0) AT("red", 90, 40, 90) AT("red", 50, 40, 216.87)},
    {"<path d='M20,80 A30,30 0 1 1 80,80' fill='none' marker-segment='url(#red)'/>",
     AT("red", 50, 50, 0)},
    {"<rect x='20' y='20' width='60' height='40' fill='none' marker-segment='url(#red)'/>",
     AT("red", 50, 20, 0) AT("red", 80, 40, 90) AT("red", 50, 60, 180) AT("red", 20, 40, 270)},
    {"<path d='M0,50 R20,50 40,50 60,50 80,50' fill='none' marker-segment='url(#red)'/>",
     AT("red", 30, 50, 0) AT("red", 50, 50, 0)},

    /* Patterns */
    {ELBOW "marker-pattern='url(#red) 60 url(#blue) 10'/>",
     AT("red", 10, 10, 0) AT("blue", 70, 10, 90) AT("red", 70, 20, 90) AT("blue", 70, 80, 90)
         AT("red", 70, 90, 90)},
    {ELBOW "pathLength='7' marker-pattern='25% none 1 url(#red)'/>",
     AT("red", 65, 10, 0) AT("red", 70, 60, 90)},
    {ELBOW "marker-pattern='40 url(#missing) 40 url(#red)'/>", AT("red", 70, 30, 90)},
    {ELBOW "marker-end='url(#red)' marker-pattern='0 url(#blue)'/>", AT("red", 70, 90, 90)},
    {"<g marker-pattern='30 url(#red)'><path d='M10,10 h20 M10,50 h40'/></g>",
     AT("red", 20, 50, 0) AT("red", 50, 50, 0)},
    {"<circle cx='50' cy='50' r='30' fill='none' marker-pattern='25% url(#red) 25%'/>",
     AT("red", 50, 80, 180) AT("red", 50, 20, 0)},

    /* Positioned markers */
    {ELBOW "><marker href='#red' position='calc(100% - 20px)'/><marker href='#blue' position='-1'/>"
           "<marker href='#blue' position='141'/><marker href='#gold' position='0'/></path>",
     AT("red", 70, 70, 90) AT("gold", 10, 10, 0)},
    {ELBOW "pathLength='14'><marker xlink:href='#red' position='2'/>"
           "<marker href='#blue' position='50%'/></path>",
     AT("red", 30, 10, 0) AT("blue", 70, 20, 90)},
    {ELBOW
     "><marker href='#red' position='30' orient='45' refX='9'><circle r='9'/></marker></path>",
     AT("red", 40, 10, 0)},
    {ELBOW "stroke-width='2'><marker position='30' overflow='visible' orient='90' fill='red'>"
           "<path transform='scale(.5)' " HEAD "/></marker></path>",
     AT("red", 40, 10, 90)},
    {"<g><marker href='#blue' position='9'/>" ELBOW "marker-end='url(#red)'/></g>",
     AT("red", 70, 90, 90)},

    /* From the bottom: start, segment, repeating, end, positioned */
    {"<path d='M44,50 h8' marker='url(#red) url(#lime) none url(#gold) / 6 url(#blue) 9'>"
     "<marker href='#red' position='100%'/></path>",
     AT("red", 44, 50, 0) AT("lime", 48, 50, 0) AT("blue", 50, 50, 0) AT("gold", 52, 50, 0)
         AT("red", 52, 50, 0)},

    /* The shorthand */
    {ELBOW "marker='url(#red)'/>",
     AT("red", 10, 10, 0) AT("red", 70, 10, 45) AT("red", 70, 90, 90)},
    {ELBOW "style='marker: url(#red) url(#blue)'/>", AT("red", 10, 10, 0) AT("blue", 70, 90, 90)},
    {ELBOW "style='marker: none url(#red) url(#blue)'/>",
     AT("red", 70, 10, 45) AT("blue", 70, 90, 90)},
    {ELBOW "style='marker: url(#red) url(#blue) / 100 url(#gold)'/>",
     AT("red", 10, 10, 0) AT("gold", 70, 50, 90) AT("blue", 70, 90, 90)},
    {"<g marker-end='url(#red)'>" ELBOW "style='marker: 100 url(#gold)'/></g>",
     AT("gold", 70, 50, 90)},
    {"<g marker-segment='url(#red)' marker-pattern='9 url(#red)'>" ELBOW
     "style='marker: none url(#blue)'/></g>",
     AT("blue", 70, 90, 90)},
    {ELBOW "marker-mid='none' marker='url(#red)' marker-end='url(#blue)'/>",
     AT("red", 10, 10, 0) AT("blue", 70, 90, 90)},

    /* References to children */
    {ELBOW "marker-end='child' marker-start='select(.no, #gold)' marker-mid='select(desc)'>"
           "<desc/>" MARKER("gold") MARKER("teal") "</path>",
     AT("gold", 10, 10, 0) AT("teal", 70, 90, 90)},
    {"<g marker-end='child'>" MARKER("teal") ELBOW ">" MARKER("gray") "</path></g>",
     AT("teal", 70, 90, 90)},
    {ELBOW "marker-pattern='100 child'>" MARKER("teal") "</path>", AT("teal", 70, 50, 90)},

    /* A child inherits from above its shape. */
    {"<g fill='red'><path d='M10,50 h40' fill='blue' stroke='#0000' stroke-width='2' "
     "fill-opacity='.5' marker-end='child'><marker overflow='visible'>"
     "<path transform='scale(.5)' " HEAD "/></marker></path></g>",
     AT("red", 50, 50, 0)},

    /* A completing Z adds no vertex. */
    {"<path d='M20,50 Q50,20 80,50 Q50,80 z' fill='none' marker-mid='url(#red)' "
     "marker-end='url(#blue)'/>",
     AT("red", 80, 50, 90) AT("blue", 20, 50, 270)},

    /* A marker that is measured in stroke widths does not scale if its stroke does not. */
    {"<marker id='m' overflow='visible'><path transform='scale(.5)' " HEAD " fill='red'/></marker>"
     "<path d='M1,5 h4' transform='scale(10)' stroke-width='2' vector-effect='non-scaling-stroke' "
     "marker-end='url(#m)'/>",
     AT("red", 50, 50, 0)},
};

TEST_EACH(markers_are_drawn_as_their_plain_twins, COUNT_OF(MARKER_TWINS))
{
    assert_twins(str_format(test_arena, "%s%s", MARKERS, MARKER_TWINS[_i][0]), MARKER_TWINS[_i][1]);
}

TEST(without_drafts_only_vertex_markers_are_drawn)
{
    burin_options_set_drafts(test_options(), false);
    assert_twins(MARKERS ELBOW
                 "marker='url(#blue)' marker-end='url(#red)' marker-segment='url(#red)' "
                 "marker-pattern='9 url(#red)'><marker href='#red' position='9'/></path>",
                 AT("red", 70, 90, 90));
}

/* A bar 20 wide from x = -40 to 40, with a marker in its middle, and what is left of each half. */
static const struct {
    const char *value, *right_half;
} KNOCKOUTS[] = {
    {"7px", "M7,-10 H40 V10 H7 z"},
    {"6px circle", "M0,-10 H40 V10 H0 V6 A6,6 0 0 0 0,-6 z"},
    {"12.5px circle at 3px", "M10.5,-10 H40 V10 H10.5 A12.5,12.5 0 0 0 10.5,-10 z"},
    {"15px 6px ellipse at 5px", "M5,-10 H40 V10 H5 V6 A15,6 0 0 0 5,-6 z"},
    {"8px rectangle at 2px", "M10,-10 H40 V10 H10 z"},
    {"8px 10px rectangle at 2px", "M2,-10 H40 V10 H2 V5 h8 V-5 h-8 z"},
    {"12px triangle", "M0,-10 H40 V10 H0 L12,0 z"},
    {"12px 40px triangle at 2px", "M8,-10 H40 V10 H8 L14,0 z"},
    {"6px inverted circle at 4px", "M10,-10 H40 V10 H10 V6 A6,6 0 0 1 10,-6 z"},
    {"12.5px inverted circle", "M5,-10 H40 V10 H5 A12.5,12.5 0 0 1 5,-10 z"},
    {"15px 6px inverted ellipse at 5px", "M20,-10 H40 V10 H20 V6 A15,6 0 0 1 20,-6 z"},
    {"8px inverted rectangle at 3px", "M3,-10 H40 V10 H3 z"},
    {"8px 10px inverted rectangle at 2px", "M10,-10 H40 V10 H10 V5 H2 V-5 h8 z"},
    {"12px inverted triangle at 3px", "M15,-10 H40 V10 H15 L3,0 z"},
    {"12px 8px inverted triangle", "M12,-10 H40 V10 H12 V4 L0,0 12,-4 z"},
    {"20% 50% rectangle at 5%", "M2,-10 H40 V10 H2 V5 h8 V-5 h-8 z"},
    {"8px triangle at -4px", "M0,-10 H40 V10 H0 z"}, /* the sides cross */
};

TEST_EACH(every_knockout_shape_cuts_the_stroke, 2 * COUNT_OF(KNOCKOUTS))
{
    const char *value = KNOCKOUTS[_i / 2].value, *half = KNOCKOUTS[_i / 2].right_half;
    const char *frame = _i % 2 ? "matrix(.8 .5 -.2 1.1 50 50)" : "translate(50 50)";

    assert_twins(
        str_format(
            test_arena,
            "<path transform='%s' d='M-40,0 H40' stroke='navy' stroke-width='20'>"
            "<marker position='50%%' markerUnits='userSpaceOnUse' markerWidth='40' "
            "markerHeight='20' marker-knockout-left='%s' marker-knockout-right='%s'/></path>",
            frame, value, value),
        str_format(test_arena,
                   "<g transform='%s' fill='navy'><path d='%s'/><path d='%s' transform='scale(-1 "
                   "1)'/></g>",
                   frame, half, half));
}

#define GAP(attributes, left, right)                                                 \
    "<marker id='k' orient='auto' " attributes " style='marker-knockout-left: " left \
    "; marker-knockout-right: " right "'/>"
#define USER_UNITS "markerUnits='userSpaceOnUse'"
#define BAR "stroke='navy' stroke-width='10' "

static const char *const KNOCKOUT_TWINS[][2] = {
    /* Left is towards the start, and lengths are in stroke widths or the units of the viewBox. */
    {GAP("", "2", "1") "<path d='M50,90 V10' " BAR "marker-segment='url(#k)'/>",
     "<path d='M50,90 V70 M50,40 V10' " BAR "/>"},
    {GAP("viewBox='0 0 30 30' refX='9'", "20", "10") "<path d='M10,50 H90' " BAR
                                                     "marker-segment='url(#k)'/>",
     "<path d='M10,50 H30 M60,50 H90' " BAR "/>"},

    /* The hole turns with its marker. */
    {"<marker id='k' orient='auto-start-reverse' marker-knockout-left='2'/>"
     "<path d='M10,50 H90' " BAR "marker='url(#k)'/>",
     "<path d='M30,50 H70' " BAR "/>"},

    /* Overlapping holes remove their union. */
    {GAP(USER_UNITS, "8", "8") "<path d='M10,50 H40 h5 h5 h0 H90' " BAR "marker-mid='url(#k)'/>",
     "<path d='M10,50 H32 M58,50 H90' " BAR "/>"},

    /* The fill, the marker and what lies beneath are left alone. */
    {"<path d='M50,0 V99' stroke='red' stroke-width='4'/>"
     "<marker id='k' overflow='visible' marker-knockout-left='1' marker-knockout-right='1'>"
     "<circle r='.2' fill='lime'/></marker>"
     "<path d='M10,20 H50 H90 V80' fill='gold' " BAR "><marker href='#k' position='40'/></path>",
     "<path d='M50,0 V99' stroke='red' stroke-width='4'/><path d='M10,20 H90 V80' fill='gold'/>"
     "<path d='M10,20 H40 M60,20 H90 V80' fill='none' " BAR
     "/><circle cx='50' cy='20' r='2' fill='lime'/>"},

    /* Dashes keep their places, and translucency stays even. */
    {GAP("", ".5", ".5") "<path d='M10,50 H90' stroke-dasharray='50 10' stroke-opacity='.5' " BAR
                         "marker-segment='url(#k)'/>",
     "<path d='M10,50 H45 M55,50 H60 M70,50 H90' stroke-opacity='.5' " BAR "/>"},

    /* The full width goes on a diagonal, at any scale, leaving no hairline. */
    {GAP("", "1",
         "1") "<path transform='scale(100)' d='M.2,.1 l.6,.8' stroke='navy' stroke-width='.1' "
              "marker-segment='url(#k)'/>",
     "<path d='M20,10 L44,42 M56,58 L80,90' " BAR "/>"},
    {GAP(USER_UNITS, "100", "100") "<path transform='scale(.1)' d='M200,100 l600,800' " BAR
                                   "vector-effect='non-scaling-stroke' marker-segment='url(#k)'/>",
     "<path d='M20,10 L44,42 M56,58 L80,90' " BAR "/>"},

    /* Its bleed is a pixel's business: a neighbour in the same path is not touched. */
    {GAP("", "1", "1") "<path transform='scale(100)' d='M.1,.5 h.8 M.1,.62 h.8' stroke='navy' "
                       "stroke-width='.1'><marker href='#k' position='.4'/></path>",
     "<path d='M10,50 H40 M60,50 H90 M10,62 H90' " BAR "/>"},

    /* It does not inherit. */
    {"<g marker-knockout-left='2'><marker id='k'/><path d='M10,50 H90' " BAR
     "marker='url(#k)'/></g>",
     "<path d='M10,50 H90' " BAR "/>"},
};

TEST_EACH(knockouts_are_drawn_as_their_plain_twins, COUNT_OF(KNOCKOUT_TWINS))
{
    assert_twins(KNOCKOUT_TWINS[_i][0], KNOCKOUT_TWINS[_i][1]);
}

TEST(a_knockout_leaves_no_trace_along_the_edges)
{
    Raster raster =
        test_render(GAP("", "3", "3") "<path d='M20,10 L80,90' " BAR "marker-segment='url(#k)'/>");

    for (int y = 35; y < 65; y++) {
        for (int x = 35; x < 65; x++)
            ck_assert_uint_le(raster_at(raster, x, y) & 255, 4);
    }
}
