/* SPDX-License-Identifier: MIT */

/* The bitmap, and the instruments on it. */

#include "render/layer.h"

#define MARKER_ARM 4

/* Where both are wanted, they come ready composed. */
void
ps_draw_panel (const PsPainter *painter)
{
  const PsArtworkParts parts =
      ps_painter_has_layer (painter, PS_LAYER_INSTRUMENTS) ? PS_ARTWORK_BOTH : PS_ARTWORK_BITMAP;

  ps_artwork_paint (painter->scene->artwork, parts, painter->cr, painter->total,
                    painter->scene->crisp);
}

/* A cross claims a centre and no size. */
static void
draw_crosses (const PsPainter *painter, double margin)
{
  const PsPanel *panel = painter->scene->inspection->panel;
  const PsRect shown = ps_rect_clip (painter->total, ps_rect_grow (painter->clip, 2 * MARKER_ARM));

  for (guint i = 0; i < panel->instruments->len; i++)
    {
      const PsItem *item = &ps_panel_get_instrument (panel, i)->item;
      PsRect dot;

      if (item->has_box)
        continue;

      dot = ps_paint_snap (ps_painter_place_item (painter, item));
      if (!ps_rect_overlaps (shown, dot))
        continue;

      ps_paint_fill (painter->cr, ps_rect_grow ((PsRect){ dot.left - MARKER_ARM, dot.bottom,
                                                          dot.right + MARKER_ARM + 1, dot.top + 1 },
                                                margin));
      ps_paint_fill (painter->cr, ps_rect_grow ((PsRect){ dot.left, dot.bottom - MARKER_ARM,
                                                          dot.right + 1, dot.top + MARKER_ARM + 1 },
                                                margin));
    }
}

void
ps_draw_instruments (const PsPainter *painter)
{
  if (painter->scene->inspection->panel->instruments->len == 0)
    return;

  if (!ps_painter_has_layer (painter, PS_LAYER_PANEL))
    ps_artwork_paint (painter->scene->artwork, PS_ARTWORK_INSTRUMENTS, painter->cr, painter->total,
                      painter->scene->crisp);
  if (painter->is_thumbnail)
    return;

  ps_paint_set_colour (painter->cr, PS_COLOUR_CHARCOAL, 1);
  draw_crosses (painter, 1);
  ps_paint_set_colour (painter->cr, PS_COLOUR_WHITE, 1);
  draw_crosses (painter, 0);
}
