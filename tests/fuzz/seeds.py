#!/usr/bin/python3
"""Write the seeds of the binary fuzz targets: seeds.py image|font DIR."""
import sys
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image, ImageCms


def write_images(folder: Path) -> None:
    picture = Image.radial_gradient("L").resize((9, 7))
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    exif = Image.Exif()
    exif[0x0112] = 6  # orientation
    for extension, modes in {"png": "1 L LA P RGB RGBA", "jpg": "L RGB CMYK", "gif": "P", "webp": "RGB RGBA"}.items():
        for mode in modes.split():
            picture.convert(mode).save(folder / f"{mode}.{extension}")
            picture.convert(mode).save(folder / f"{mode}-tagged.{extension}", exif=exif.tobytes(),
                                       icc_profile=profile, progressive=True, lossless=True)


def write_fonts(folder: Path) -> None:
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.qCurveTo((250, 900), (500, 0))
    pen.closePath()
    glyph = pen.glyph()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "A"])
    builder.setupCharacterMap({ord("A"): "A"})
    builder.setupGlyf({".notdef": glyph, "A": glyph})
    builder.setupHorizontalMetrics({".notdef": (600, 0), "A": (600, 0)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Seed", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    for flavor in (None, "woff", "woff2"):
        builder.font.flavor = flavor
        builder.save(folder / f"seed.{flavor or 'ttf'}")


{"image": write_images, "font": write_fonts}[sys.argv[1]](Path(sys.argv[2]))
