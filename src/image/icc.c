#include "image/icc.h"

#include <lcms2.h>
#include <stdlib.h>

enum {
    /* The largest printer profiles are a few megabytes. lcms2 allocates outside our budget. */
    LARGEST_PROFILE = 16 << 20,

    /* Building a transform takes milliseconds, however few the pixels. */
    TRANSFORM_WORK = 2000000,
    PIXELS_PER_POLL = 1 << 16,
};

typedef struct {
    Arena *scratch;
    cmsContext context;
    cmsHPROFILE profile;
} Source;

static void close_profile(void *profile)
{
    cmsCloseProfile(profile);
}

static cmsContext create_context(Arena *scratch)
{
    return ARENA_OWN(scratch, cmsCreateContext(NULL, NULL), cmsDeleteContext);
}

static bool open_source(Arena *scratch, Str bytes, Source *source)
{
    if (str_is_empty(bytes) || str_length(bytes) > LARGEST_PROFILE)
        return false;
    source->scratch = scratch;
    source->context = create_context(scratch);
    source->profile =
        cmsOpenProfileFromMemTHR(source->context, bytes.at, (cmsUInt32Number)str_length(bytes));
    if (source->profile)
        arena_own(scratch, source->profile, close_profile);
    return source->profile != NULL;
}

/* NULL if the profile does not fit the input format. */
static cmsHTRANSFORM create_transform(const Source *source, cmsUInt32Number input,
                                      cmsUInt32Number output, cmsUInt32Number flags)
{
    cmsHPROFILE srgb =
        arena_own(source->scratch, cmsCreate_sRGBProfileTHR(source->context), close_profile);
    cmsHTRANSFORM transform = cmsCreateTransformTHR(source->context, source->profile, input, srgb,
                                                    output, INTENT_PERCEPTUAL, flags);

    return transform ? arena_own(source->scratch, transform, cmsDeleteTransform) : NULL;
}

static bool convert_color(const Source *source, const double *components, size_t count,
                          Color *color)
{
    cmsUInt32Number format = cmsFormatterForColorspaceOfProfile(source->profile, 2, FALSE);
    uint16_t in[cmsMAXCHANNELS] = {0}, out[3];

    if (count == 0 || count != T_CHANNELS(format))
        return false;

    cmsHTRANSFORM transform = create_transform(source, format, TYPE_RGB_16, cmsFLAGS_NOOPTIMIZE);

    if (!transform)
        return false;
    for (size_t i = 0; i < count; i++)
        in[i] = (uint16_t)lround(fmin(fmax(components[i], 0), 1) * UINT16_MAX);
    cmsDoTransform(transform, in, out, 1);
    color->red = (double)out[0] / UINT16_MAX;
    color->green = (double)out[1] / UINT16_MAX;
    color->blue = (double)out[2] / UINT16_MAX;
    return true;
}

bool icc_to_srgb(Arena *scratch, Str profile, const double *components, size_t count, Color *color)
{
    ArenaMark mark = arena_mark(scratch);
    Source source;
    bool converted =
        open_source(scratch, profile, &source) && convert_color(&source, components, count, color);

    arena_release(scratch, mark);
    return converted;
}

/* Most embedded profiles are one of many spellings of sRGB. */
static bool changes_nothing(cmsHTRANSFORM transform, bool is_grey)
{
    enum { STEP = 51, TOLERANCE = 2 };

    for (int i = 0; i < 6 * 6 * 6; i++) {
        uint8_t in[4] = {(uint8_t)(i % 6 * STEP), (uint8_t)(i / 6 % 6 * STEP),
                         (uint8_t)(i / 36 * STEP)};
        uint8_t out[4];

        cmsDoTransform(transform, in, out, 1);
        for (int channel = 0; channel < 3; channel++) {
            if (abs(out[channel] - in[is_grey ? 0 : channel]) > TOLERANCE)
                return false;
        }
    }
    return true;
}

static bool convert_pixels(const Source *source, bool is_cmyk, uint8_t *samples, size_t count)
{
    const cmsUInt32Number first_of_four = TYPE_GRAY_8 | EXTRA_SH(3);
    Job *job = source->scratch->job;
    bool is_grey = cmsGetColorSpace(source->profile) == cmsSigGrayData;
    cmsUInt32Number format = is_cmyk ? TYPE_CMYK_8_REV : is_grey ? first_of_four : TYPE_RGBA_8;

    job_spend(job, BURIN_LIMIT_PAINT_WORK, TRANSFORM_WORK);

    cmsHTRANSFORM transform = create_transform(source, format, TYPE_RGBA_8, 0);

    if (!transform || (!is_cmyk && changes_nothing(transform, is_grey)))
        return false;
    for (size_t done = 0; done < count; done += PIXELS_PER_POLL) {
        size_t run = count - done < PIXELS_PER_POLL ? count - done : PIXELS_PER_POLL;

        job_poll(job);
        cmsDoTransform(transform, samples + 4 * done, samples + 4 * done, (cmsUInt32Number)run);
    }
    for (size_t i = 0; is_cmyk && i < count; i++)
        samples[4 * i + 3] = 255;
    return true;
}

bool icc_convert_pixels(Arena *scratch, Str profile, bool is_cmyk, uint8_t *samples, size_t count)
{
    ArenaMark mark = arena_mark(scratch);
    Source source;
    bool converted =
        open_source(scratch, profile, &source) && convert_pixels(&source, is_cmyk, samples, count);

    arena_release(scratch, mark);
    return converted;
}

static cmsCIExyY at_full_luminance(const double xy[2])
{
    return (cmsCIExyY){xy[0], xy[1], 1};
}

Str icc_describe_rgb(Arena *scratch, const Chromaticities *chromaticities, double gamma)
{
    cmsContext context = create_context(scratch);
    cmsToneCurve *curve = ARENA_OWN(scratch, cmsBuildGamma(context, gamma), cmsFreeToneCurve);
    cmsCIExyY white = at_full_luminance(chromaticities->white);
    cmsCIExyYTRIPLE primaries = {at_full_luminance(chromaticities->red),
                                 at_full_luminance(chromaticities->green),
                                 at_full_luminance(chromaticities->blue)};
    cmsHPROFILE profile = cmsCreateRGBProfileTHR(context, &white, &primaries,
                                                 (cmsToneCurve *[]){curve, curve, curve});
    cmsUInt32Number size = 0;

    if (!profile || !cmsSaveProfileToMem(arena_own(scratch, profile, close_profile), NULL, &size))
        return str("");

    char *bytes = arena_alloc(scratch, size, 1);

    return cmsSaveProfileToMem(profile, bytes, &size) ? (Str){bytes, bytes + size} : str("");
}
