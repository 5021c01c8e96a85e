/* A hole lies between two sides. Each is a profile: how far out along the marker's axis the hole
 * goes at each distance y from that axis. */
#include "marker/knockout.h"

enum { CROSSING_SAMPLES = 256 };

typedef struct {
    KnockoutShape shape;
    double flank;       /* how far out the side is above and below its shape */
    double bulge;       /* from there to the shape's tip; negative if inverted */
    double half_height; /* of the shape */
    double cut;         /* the y where the shape is cut off, at most half_height */
} Profile;

/* `edge` is the y of the stroke's edge, and `band` the same with the bleed. */
static Profile side_profile(const KnockoutSide *side, double edge, double band, bool may_overhang)
{
    double width = side->shape == KNOCKOUT_STRAIGHT ? 0 : side->width;
    Profile profile = {side->shape, side->offset + (side->inverted ? width : 0),
                       side->inverted ? -width : width,
                       .half_height = side->height < 0 ? edge : side->height / 2};

    if (!(width > 0) || !(profile.half_height > 0))
        return (Profile){.shape = KNOCKOUT_STRAIGHT, .flank = profile.flank};
    if (side->shape == KNOCKOUT_RECTANGLE && profile.half_height >= edge)
        profile.half_height = greater(profile.half_height, band);
    profile.cut = profile.half_height;
    if (side->inverted || !may_overhang)
        profile.cut = lesser(profile.cut, band);
    return profile;
}

static double profile_at(const Profile *profile, double y)
{
    if (profile->shape == KNOCKOUT_STRAIGHT || y > profile->half_height)
        return profile->flank;

    double share = y / profile->half_height;

    if (profile->shape == KNOCKOUT_ELLIPSE)
        return profile->flank + profile->bulge * sqrt(1 - share * share);
    if (profile->shape == KNOCKOUT_TRIANGLE)
        return profile->flank + profile->bulge * (1 - share);
    return profile->flank + profile->bulge;
}

/* Whether there is room between the sides somewhere on the stroke, and they cross nowhere. */
static bool encloses_hole(const Profile *left, const Profile *right, double edge)
{
    double noise = 1e-9 * (fabs(left->flank) + fabs(left->bulge) + fabs(right->bulge));
    double widest = 0;

    for (int i = 0; i <= CROSSING_SAMPLES; i++) {
        double share = (double)i / CROSSING_SAMPLES;

        /* A shape may be tiny beside the stroke, so each gets samples of its own. */
        double heights[] = {edge, left->half_height, right->half_height};

        for (size_t h = 0; h < COUNT_OF(heights); h++) {
            double y = share * lesser(heights[h], edge);
            double gap = profile_at(left, y) + profile_at(right, y);

            if (!(gap >= -noise))
                return false;
            widest = greater(widest, gap);
        }
    }
    return widest > noise && isfinite(widest);
}

static void draw_to(Arena *arena, Path *path, Vec point)
{
    if (path->count == 0)
        path_move_to(arena, path, point);
    else if (!vec_equal(ARRAY_LAST(path).to, point))
        path_line_to(arena, path, point);
}

/* Draws the right side downwards. With a `sign` of -1 it is turned by half, to be the left. */
static void add_side(Arena *arena, Path *path, const Profile *profile, double band, double sign)
{
    bool is_cut = profile->cut < profile->half_height;
    double base = is_cut ? profile_at(profile, profile->cut) : profile->flank;
    double tip = sign * (profile->flank + profile->bulge);
    double x = sign * base, y = sign * profile->cut;
    Vec radii = vec(profile->bulge, profile->half_height);

    draw_to(arena, path, vec(x, -sign * band));
    if (profile->shape != KNOCKOUT_STRAIGHT)
        draw_to(arena, path, vec(x, -y));
    switch (profile->shape) {
    case KNOCKOUT_ELLIPSE:
        path_arc_to(arena, path, radii, 0, false, profile->bulge > 0, vec(tip, 0));
        path_arc_to(arena, path, radii, 0, false, profile->bulge > 0, vec(x, y));
        break;
    case KNOCKOUT_RECTANGLE:
        draw_to(arena, path, vec(tip, -y));
        draw_to(arena, path, vec(tip, y));
        draw_to(arena, path, vec(x, y));
        break;
    case KNOCKOUT_TRIANGLE:
        draw_to(arena, path, vec(tip, 0));
        draw_to(arena, path, vec(x, y));
        break;
    case KNOCKOUT_STRAIGHT:
        break;
    }
    draw_to(arena, path, vec(x, sign * band));
}

Path knockout_outline(Arena *arena, const Knockout *knockout, double stroke_width)
{
    double edge = stroke_width / 2, band = edge + knockout->bleed;

    /* Shapes whose bases have changed places would cross outside the stroke. */
    bool may_overhang = knockout->left.offset + knockout->right.offset >= 0;
    Profile left = side_profile(&knockout->left, edge, band, may_overhang);
    Profile right = side_profile(&knockout->right, edge, band, may_overhang);
    Path path = {0};

    if (!encloses_hole(&left, &right, edge))
        return path;

    /* Two shapes base to base have no stretch of full width between them. */
    if (left.flank + right.flank == 0 && left.cut == right.cut)
        band = left.cut;
    add_side(arena, &path, &right, band, 1);
    add_side(arena, &path, &left, band, -1);
    path_close(arena, &path);
    return path;
}
