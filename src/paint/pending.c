#include "paint/painter.h"
void draw_text(const Painter *painter, const TextRun *text)
{
    (void)painter, (void)text;
}
