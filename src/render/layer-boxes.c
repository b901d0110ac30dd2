/* SPDX-License-Identifier: MIT */

/* An outline for each instrument. Its form tells the status as well as its colour does: thin for
 * visible, thick for cut, and only the corners for off screen or parked. */

#include "model/verdict.h"
#include "render/layer.h"

#define MARKER_RADIUS 7
#define LONGEST_CORNER 7

/* In a thumbnail, boxes smaller than this would only be noise. */
#define SMALLEST_IN_THUMBNAIL 8

static const PsColour colours[PS_N_STATUSES] = {
  [PS_STATUS_VISIBLE] = 0x33d17a,
  [PS_STATUS_CUT] = 0xffb000,
  [PS_STATUS_OFF_SCREEN] = 0xed333b,
  [PS_STATUS_PARKED] = 0x9a9996,
};

static void
draw_corners (cairo_t *cr, PsRect rect)
{
  const double arm = MIN (LONGEST_CORNER, MIN (ps_rect_width (rect), ps_rect_height (rect)) / 3);
  const double xs[] = { rect.left, rect.right };
  const double ys[] = { rect.bottom, rect.top };

  for (int i = 0; i < 4; i++)
    {
      const PsPoint corner = { xs[i % 2], ys[i / 2] };
      const PsPoint inwards = { 1 - 2 * (i % 2), i < 2 ? 1 : -1 };

      ps_paint_fill (cr, ps_rect_from_corners (corner, (PsPoint){ corner.x + inwards.x * arm,
                                                                  corner.y + inwards.y * 2 }));
      ps_paint_fill (cr, ps_rect_from_corners (corner, (PsPoint){ corner.x + inwards.x * 2,
                                                                  corner.y + inwards.y * arm }));
    }
}

static void
draw_box (const PsPainter *painter, const PsItem *item)
{
  PsRect rect = ps_painter_place_item (painter, item);
  PsStatus status;

  if (painter->is_thumbnail && ps_rect_width (rect) < SMALLEST_IN_THUMBNAIL)
    return;
  if (!item->has_box)
    rect = ps_rect_grow (rect, MARKER_RADIUS);
  if (!ps_rect_overlaps (ps_rect_grow (painter->clip, 2), rect))
    return;

  status = ps_item_judge (item, painter->layout);
  ps_paint_set_colour (painter->cr, colours[status], 1);

  if (status == PS_STATUS_VISIBLE)
    ps_paint_outline (painter->cr, rect, 1);
  else if (status == PS_STATUS_CUT)
    ps_paint_outline (painter->cr, rect, 2);
  else
    draw_corners (painter->cr, ps_paint_snap (rect));
}

void
ps_draw_boxes (const PsPainter *painter)
{
  const PsInspection *inspection = painter->scene->inspection;

  for (guint id = 0; id < ps_inspection_count_items (inspection); id++)
    draw_box (painter, ps_inspection_get_item (inspection, id));
}
