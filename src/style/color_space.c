#include "style/color_space.h"

#include "geom/vec.h"

typedef struct {
    double at[3][3];
} Mixing;

/* From linear light to XYZ, with a D65 white unless the name says otherwise. */
static const Mixing SRGB = {{{0.4123907993, 0.3575843394, 0.1804807884},
                             {0.2126390059, 0.7151686788, 0.0721923154},
                             {0.0193308187, 0.1191947798, 0.9505321522}}};
static const Mixing DISPLAY_P3 = {{{0.4865709486, 0.2656676932, 0.1982172852},
                                   {0.2289745641, 0.6917385218, 0.0792869141},
                                   {0, 0.0451133819, 1.0439443689}}};
static const Mixing A98 = {{{0.5766690429, 0.1855582379, 0.1882286462},
                            {0.2973449753, 0.6273635663, 0.0752914585},
                            {0.0270313614, 0.0706888525, 0.9913375368}}};
static const Mixing REC2020 = {{{0.6369580483, 0.1446169036, 0.1688809752},
                                {0.2627002120, 0.6779980715, 0.0593017165},
                                {0, 0.0280726930, 1.0609850577}}};
static const Mixing PROPHOTO_TO_D50 = {{{0.7977666449, 0.1351812974, 0.0313477341},
                                        {0.2880748288, 0.7118352342, 0.0000899369},
                                        {0, 0, 0.8251046025}}};
static const Mixing D50 = {{{0.9554734215, -0.0230984549, 0.0632592432},
                            {-0.0283697093, 1.0099953981, 0.0210414412},
                            {0.0123140149, -0.0205076493, 1.3303659262}}};

static const Mixing XYZ_TO_CONES = {{{0.8190224380, 0.3619062601, -0.1288737815},
                                     {0.0329836539, 0.9292868616, 0.0361446664},
                                     {0.0481771894, 0.2642395318, 0.6335478285}}};
static const Mixing CONES_TO_OKLAB = {{{0.2104542683, 0.7936177747, -0.0040720430},
                                       {1.9779985324, -2.4285922420, 0.4505937096},
                                       {0.0259040425, 0.7827717125, -0.8086757549}}};

static const Components D50_WHITE = {{0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585}};

static Components mix(const Mixing *m, Components c)
{
    Components result;

    for (int i = 0; i < 3; i++)
        result.at[i] = m->at[i][0] * c.at[0] + m->at[i][1] * c.at[1] + m->at[i][2] * c.at[2];
    return result;
}

static Components unmix(const Mixing *m, Components c)
{
    Mixing adjugate;
    double determinant = 0;

    for (int i = 0; i < 3; i++) {
        const double *p = m->at[(i + 1) % 3], *q = m->at[(i + 2) % 3];

        for (int j = 0; j < 3; j++)
            adjugate.at[j][i] = p[(j + 1) % 3] * q[(j + 2) % 3] - p[(j + 2) % 3] * q[(j + 1) % 3];
        determinant += m->at[i][0] * adjugate.at[0][i];
    }
    c = mix(&adjugate, c);
    return (Components){{c.at[0] / determinant, c.at[1] / determinant, c.at[2] / determinant}};
}

static Components each(double (*function)(double), Components c)
{
    return (Components){{function(c.at[0]), function(c.at[1]), function(c.at[2])}};
}

static Components powered(Components c, double exponent)
{
    for (int i = 0; i < 3; i++)
        c.at[i] = copysign(pow(fabs(c.at[i]), exponent), c.at[i]);
    return c;
}

static const double LAB_KNEE = 6.0 / 29;

static double lab_compress(double t)
{
    return t > pow(LAB_KNEE, 3) ? cbrt(t) : t / (3 * LAB_KNEE * LAB_KNEE) + 4.0 / 29;
}

static double lab_expand(double t)
{
    return t > LAB_KNEE ? t * t * t : 3 * LAB_KNEE * LAB_KNEE * (t - 4.0 / 29);
}

static Components lab_to_d50(Components lab)
{
    double y = (lab.at[0] + 16) / 116;
    Components xyz = each(lab_expand, (Components){{y + lab.at[1] / 500, y, y - lab.at[2] / 200}});

    for (int i = 0; i < 3; i++)
        xyz.at[i] *= D50_WHITE.at[i];
    return xyz;
}

static Components lab_from_d50(Components xyz)
{
    for (int i = 0; i < 3; i++)
        xyz.at[i] = lab_compress(xyz.at[i] / D50_WHITE.at[i]);
    return (Components){
        {116 * xyz.at[1] - 16, 500 * (xyz.at[0] - xyz.at[1]), 200 * (xyz.at[1] - xyz.at[2])}};
}

static Components from_polar(Components lch)
{
    Vec ab = vec_scale(vec_from_degrees(lch.at[2]), greater(lch.at[1], 0));

    return (Components){{lch.at[0], ab.x, ab.y}};
}

static Components to_polar(Components lab)
{
    Vec ab = vec(lab.at[1], lab.at[2]);
    double chroma = vec_length(ab);

    return (Components){{lab.at[0], chroma, chroma < 1e-4 ? NAN : degrees(vec_angle(ab))}};
}

static Components to_xyz(ColorSpace space, Components c)
{
    switch (space) {
    case SPACE_SRGB_LINEAR:
        return mix(&SRGB, c);
    case SPACE_DISPLAY_P3:
        return mix(&DISPLAY_P3, each(srgb_to_linear, c));
    case SPACE_A98:
        return mix(&A98, powered(c, 563.0 / 256));
    case SPACE_PROPHOTO:
        return mix(&D50, mix(&PROPHOTO_TO_D50, powered(c, 1.8)));
    case SPACE_REC2020:
        return mix(&REC2020, powered(c, 2.4));
    case SPACE_XYZ_D50:
        return mix(&D50, c);
    case SPACE_LAB:
        return mix(&D50, lab_to_d50(c));
    case SPACE_OKLAB:
        return unmix(&XYZ_TO_CONES, powered(unmix(&CONES_TO_OKLAB, c), 3));
    case SPACE_LCH:
        return to_xyz(SPACE_LAB, from_polar(c));
    case SPACE_OKLCH:
        return to_xyz(SPACE_OKLAB, from_polar(c));
    default:
        return c;
    }
}

static Components from_xyz(ColorSpace space, Components xyz)
{
    switch (space) {
    case SPACE_SRGB_LINEAR:
        return unmix(&SRGB, xyz);
    case SPACE_DISPLAY_P3:
        return each(srgb_from_linear, unmix(&DISPLAY_P3, xyz));
    case SPACE_A98:
        return powered(unmix(&A98, xyz), 256.0 / 563);
    case SPACE_PROPHOTO:
        return powered(unmix(&PROPHOTO_TO_D50, unmix(&D50, xyz)), 1 / 1.8);
    case SPACE_REC2020:
        return powered(unmix(&REC2020, xyz), 1 / 2.4);
    case SPACE_XYZ_D50:
        return unmix(&D50, xyz);
    case SPACE_LAB:
        return lab_from_d50(unmix(&D50, xyz));
    case SPACE_OKLAB:
        return mix(&CONES_TO_OKLAB, each(cbrt, mix(&XYZ_TO_CONES, xyz)));
    case SPACE_LCH:
        return to_polar(from_xyz(SPACE_LAB, xyz));
    case SPACE_OKLCH:
        return to_polar(from_xyz(SPACE_OKLAB, xyz));
    default:
        return xyz;
    }
}

/* The colour of this hue whose channels run from `low` to `high`. */
static Components from_hue(double hue, double low, double high)
{
    Components rgb;

    for (int i = 0; i < 3; i++) {
        double from_primary = fabs(remainder(hue - 120 * i, 360));

        rgb.at[i] = low + (high - low) * clamp(2 - from_primary / 60, 0, 1);
    }
    return rgb;
}

static Components from_hsl(Components hsl)
{
    double lightness = clamp(hsl.at[2] / 100, 0, 1);
    double spread = clamp(hsl.at[1] / 100, 0, 1) * lesser(lightness, 1 - lightness);

    return from_hue(hsl.at[0], lightness - spread, lightness + spread);
}

static Components from_hwb(Components hwb)
{
    double whole = greater(100, hwb.at[1] + hwb.at[2]);

    return from_hue(hwb.at[0], hwb.at[1] / whole, 1 - hwb.at[2] / whole);
}

static Components to_hsl_or_hwb(ColorSpace space, Components rgb)
{
    int top = rgb.at[0] >= greater(rgb.at[1], rgb.at[2]) ? 0 : rgb.at[1] >= rgb.at[2] ? 1 : 2;
    double next = rgb.at[(top + 1) % 3], last = rgb.at[(top + 2) % 3];
    double high = rgb.at[top], low = lesser(next, last);
    double hue = high > low ? 120 * top + 60 * (next - last) / (high - low) : NAN;
    double room = 1 - fabs(high + low - 1);

    if (space == SPACE_HWB)
        return (Components){{hue, 100 * low, 100 * (1 - high)}};
    return (Components){{hue, room > 0 ? 100 * (high - low) / room : 0, 50 * (high + low)}};
}

Color color_from_space(ColorSpace space, Components components, double alpha)
{
    Components rgb = components;

    if (space == SPACE_HSL)
        rgb = from_hsl(components);
    else if (space == SPACE_HWB)
        rgb = from_hwb(components);
    else if (space != SPACE_SRGB)
        rgb = each(srgb_from_linear, unmix(&SRGB, to_xyz(space, components)));
    return (Color){rgb.at[0], rgb.at[1], rgb.at[2], alpha};
}

Components color_to_space(ColorSpace space, Color color)
{
    Components rgb = {{color.red, color.green, color.blue}};

    if (space == SPACE_HSL || space == SPACE_HWB)
        return to_hsl_or_hwb(space, rgb);
    return space == SPACE_SRGB ? rgb : from_xyz(space, mix(&SRGB, each(srgb_to_linear, rgb)));
}

int color_space_hue(ColorSpace space)
{
    return space >= SPACE_HSL ? 0 : space >= SPACE_LCH ? 2 : -1;
}
