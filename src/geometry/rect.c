/* SPDX-License-Identifier: MIT */

#include "geometry/rect.h"

PsRect
ps_rect_from_size (PsSize size)
{
  return (PsRect){ 0, 0, size.width, size.height };
}

PsRect
ps_rect_from_corners (PsPoint a, PsPoint b)
{
  return (PsRect){ MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
}

PsRect
ps_rect_around (PsPoint centre, double width, double height)
{
  return ps_rect_translate ((PsRect){ -width / 2, -height / 2, width / 2, height / 2 }, centre.x,
                            centre.y);
}

PsPoint
ps_rect_centre (PsRect rect)
{
  return (PsPoint){ (rect.left + rect.right) / 2, (rect.bottom + rect.top) / 2 };
}

PsRect
ps_rect_translate (PsRect rect, double dx, double dy)
{
  return (PsRect){ rect.left + dx, rect.bottom + dy, rect.right + dx, rect.top + dy };
}

PsRect
ps_rect_grow (PsRect rect, double margin)
{
  return (PsRect){ rect.left - margin, rect.bottom - margin, rect.right + margin,
                   rect.top + margin };
}

PsRect
ps_rect_union (PsRect a, PsRect b)
{
  return (PsRect){
    .left = MIN (a.left, b.left),
    .bottom = MIN (a.bottom, b.bottom),
    .right = MAX (a.right, b.right),
    .top = MAX (a.top, b.top),
  };
}

PsRect
ps_rect_include (PsRect rect, PsPoint point)
{
  return ps_rect_union (rect, ps_rect_from_corners (point, point));
}

PsRect
ps_rect_clip (PsRect rect, PsRect bounds)
{
  return (PsRect){
    .left = CLAMP (rect.left, bounds.left, bounds.right),
    .bottom = CLAMP (rect.bottom, bounds.bottom, bounds.top),
    .right = CLAMP (rect.right, bounds.left, bounds.right),
    .top = CLAMP (rect.top, bounds.bottom, bounds.top),
  };
}

gboolean
ps_rect_has_area (PsRect rect)
{
  return ps_rect_width (rect) > PS_EPSILON && ps_rect_height (rect) > PS_EPSILON;
}

gboolean
ps_rect_contains (PsRect outer, PsRect inner)
{
  return inner.left >= outer.left - PS_EPSILON && inner.right <= outer.right + PS_EPSILON
         && inner.bottom >= outer.bottom - PS_EPSILON && inner.top <= outer.top + PS_EPSILON;
}

gboolean
ps_rect_contains_point (PsRect rect, PsPoint point)
{
  return ps_rect_contains (rect, ps_rect_from_corners (point, point));
}

static gboolean
span_overlaps (double bound_low, double bound_high, double low, double high)
{
  const double shared = MIN (high, bound_high) - MAX (low, bound_low);

  return high - low > PS_EPSILON ? shared > PS_EPSILON : shared >= -PS_EPSILON;
}

gboolean
ps_rect_overlaps (PsRect bounds, PsRect rect)
{
  return span_overlaps (bounds.left, bounds.right, rect.left, rect.right)
         && span_overlaps (bounds.bottom, bounds.top, rect.bottom, rect.top);
}
