/* SPDX-License-Identifier: MIT */

#include "geometry/navigation.h"

#include "geometry/aspect.h"

#include <math.h>

/* Of a screen. What passes above is mostly windscreen, and room for all of it would halve the rest.
 */
#define HEADROOM 0.1

PsRect
ps_navigation_get_stage (const PsLayout *layout)
{
  const PsPoint hidden = { layout->max_scroll.x * layout->zoom,
                           layout->max_scroll.y * layout->zoom };
  const PsSize screen = layout->screen;

  return (PsRect){
    .left = -MIN (hidden.x, screen.width * HEADROOM),
    .bottom = -hidden.y,
    .right = screen.width + hidden.x,
    .top = screen.height + MIN (hidden.y, screen.height * HEADROOM),
  };
}

PsSize
ps_navigation_step_aspect (PsSize screen, gboolean wider)
{
  gsize n_ratios;
  const PsSize *ratios = ps_aspect_list_common (&n_ratios);

  for (gsize i = 0; i < n_ratios; i++)
    {
      const PsSize ratio = ratios[wider ? i : n_ratios - 1 - i];
      const PsSize next =
          ps_screen_size_round ((double) screen.height * ratio.width / ratio.height, screen.height);

      if (wider ? next.width > screen.width : next.width < screen.width)
        return next;
    }

  return screen;
}

guint
ps_navigation_count_passes_before (const PsLayout *layout, gboolean *is_pass)
{
  const guint n_passes = MIN (ps_layout_count_passes (layout), PS_MAX_PASSES);

  for (guint i = 0; i < n_passes; i++)
    {
      const PsPoint pass = ps_layout_get_pass (layout, i).scroll;
      const gboolean is_same_row = fabs (pass.y - layout->scroll.y) <= PS_EPSILON;

      *is_pass = is_same_row && fabs (pass.x - layout->scroll.x) <= PS_EPSILON;
      if (*is_pass || (is_same_row ? pass.x > layout->scroll.x : pass.y > layout->scroll.y))
        return i;
    }

  *is_pass = FALSE;
  return n_passes;
}
