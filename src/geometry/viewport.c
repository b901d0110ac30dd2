/* SPDX-License-Identifier: MIT */

#include "geometry/viewport.h"

static PsViewport
pinned (PsPoint drawing, PsPoint screen, double scale)
{
  return (PsViewport){ { drawing.x - screen.x / scale, drawing.y + screen.y / scale }, scale };
}

PsViewport
ps_viewport_fit (PsRect content, PsRect area)
{
  /* An area squeezed to nothing must not give a zero scale, which has no inverse. */
  const double across = MAX (1, ps_rect_width (area)) / ps_rect_width (content);
  const double down = MAX (1, ps_rect_height (area)) / ps_rect_height (content);

  return pinned (ps_rect_centre (content), ps_rect_centre (area), MIN (across, down));
}

PsAffine
ps_viewport_get_map (PsViewport viewport)
{
  const PsPoint origin = ps_viewport_to_screen (viewport, (PsPoint){ 0, 0 });

  return ps_affine_scale_then_move (viewport.scale, -viewport.scale, origin);
}

PsPoint
ps_viewport_to_screen (PsViewport viewport, PsPoint drawing)
{
  return (PsPoint){ (drawing.x - viewport.offset.x) * viewport.scale,
                    (viewport.offset.y - drawing.y) * viewport.scale };
}

PsPoint
ps_viewport_to_drawing (PsViewport viewport, PsPoint screen)
{
  return (PsPoint){ viewport.offset.x + screen.x / viewport.scale,
                    viewport.offset.y - screen.y / viewport.scale };
}

PsViewport
ps_viewport_pan (PsViewport viewport, double dx, double dy)
{
  return pinned (viewport.offset, (PsPoint){ dx, dy }, viewport.scale);
}

PsViewport
ps_viewport_zoom (PsViewport viewport, PsPoint anchor, double scale)
{
  return pinned (ps_viewport_to_drawing (viewport, anchor), anchor, scale);
}
