/* SPDX-License-Identifier: MIT */

/* Dragging the panel scrolls it, and dragging the ground around it pans the view. */

#include "app/canvas-private.h"

#include <math.h>

static const char *
claim_scroll (PsCanvas *canvas, PsPoint point, PsGrip *grip)
{
  const PsLayout *layout = &ps_pane_get_state (canvas)->layout;
  const PsRect picture = ps_rect_union (layout->window.total, layout->window.visible);

  return ps_layout_scrolls (layout)
                 && ps_rect_contains_point (picture, ps_canvas_to_window (canvas, point))
             ? "default"
             : NULL;
}

static void
scroll (PsCanvas *canvas, const PsDrag *drag)
{
  const double scale = drag->viewport.scale * drag->layout.zoom;
  const PsPoint to = { round (drag->layout.scroll.x - (drag->point.x - drag->start.x) / scale),
                       round (drag->layout.scroll.y - (drag->point.y - drag->start.y) / scale) };

  gtk_widget_set_cursor_from_name (GTK_WIDGET (canvas), "grabbing");
  ps_session_scroll_to (ps_pane_get_session (canvas), to);
}

static const char *
claim_pan (PsCanvas *canvas, PsPoint point, PsGrip *grip)
{
  return "default";
}

static void
pan (PsCanvas *canvas, const PsDrag *drag)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (canvas), "move");
  ps_canvas_place (canvas, ps_viewport_pan (drag->viewport, drag->point.x - drag->start.x,
                                            drag->point.y - drag->start.y));
}

const PsTool ps_scroll_tool = { .claim = claim_scroll, .move = scroll };
const PsTool ps_pan_tool = { .claim = claim_pan, .move = pan };
