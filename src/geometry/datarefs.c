/* SPDX-License-Identifier: MIT */

#include "geometry/datarefs.h"

#include <string.h>

#define FOLDER "sim/graphics/view/"
#define EDGES(rect) FOLDER rect "_l", FOLDER rect "_b", FOLDER rect "_r", FOLDER rect "_t"

static const char *const names[PS_N_DATAREFS] = {
  EDGES ("panel_total_pnl"),
  EDGES ("panel_visible_pnl"),
  EDGES ("panel_total_win"),
  EDGES ("panel_visible_win"),
};

const char *
ps_dataref_get_name (guint index)
{
  g_assert (index < PS_N_DATAREFS);

  return names[index];
}

const char *
ps_dataref_get_short_name (guint index)
{
  return ps_dataref_get_name (index) + strlen (FOLDER);
}

double
ps_dataref_get_value (guint index, const PsLayout *layout)
{
  const PsRectPair *pair = index < PS_FIRST_WINDOW_DATAREF ? &layout->panel : &layout->window;
  const PsRect rect = index / PS_N_EDGES % 2 == 0 ? pair->total : pair->visible;
  const double edges[PS_N_EDGES] = { rect.left, rect.bottom, rect.right, rect.top };

  return edges[index % PS_N_EDGES];
}
