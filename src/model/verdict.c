/* SPDX-License-Identifier: MIT */

#include "model/verdict.h"

#include <glib/gi18n.h>

static const struct
{
  const char *id;
  const char *label;
} statuses[PS_N_STATUSES] = {
  [PS_STATUS_VISIBLE] = { "visible", NC_ ("status", "visible") },
  [PS_STATUS_CUT] = { "cut", NC_ ("status", "cut") },
  [PS_STATUS_OFF_SCREEN] = { "off-screen", NC_ ("status", "off screen") },
  [PS_STATUS_PARKED] = { "parked", NC_ ("status", "parked") },
};

const char *
ps_status_get_id (PsStatus status)
{
  return statuses[status].id;
}

const char *
ps_status_get_label (PsStatus status)
{
  return g_dpgettext2 (NULL, "status", statuses[status].label);
}

gboolean
ps_status_is_lost (PsStatus status)
{
  return status == PS_STATUS_CUT || status == PS_STATUS_OFF_SCREEN;
}

static gboolean
is_parked (const PsItem *item, const PsLayout *layout)
{
  return !ps_rect_contains_point (ps_rect_from_size (layout->bitmap), item->centre);
}

static PsRect
get_clipped_extent (const PsItem *item, const PsLayout *layout)
{
  return ps_rect_clip (ps_item_get_extent (item), ps_rect_from_size (layout->bitmap));
}

static PsStatus
judge_rect (PsRect rect, PsRect on_screen)
{
  if (ps_rect_contains (on_screen, rect))
    return PS_STATUS_VISIBLE;

  return ps_rect_overlaps (on_screen, rect) ? PS_STATUS_CUT : PS_STATUS_OFF_SCREEN;
}

PsStatus
ps_item_judge (const PsItem *item, const PsLayout *layout)
{
  if (item->space == PS_SPACE_WINDOW)
    return judge_rect (ps_item_get_extent (item), layout->window.visible);
  if (is_parked (item, layout))
    return PS_STATUS_PARKED;

  return judge_rect (get_clipped_extent (item, layout), layout->on_screen);
}

gboolean
ps_item_scrolls_showing (const PsItem *item, const PsLayout *layout, PsRect *scrolls)
{
  return item->space == PS_SPACE_BITMAP && !is_parked (item, layout)
         && ps_layout_scrolls_showing (layout, get_clipped_extent (item, layout), scrolls);
}

gboolean
ps_item_scroll_to (const PsItem *item, const PsLayout *layout, PsPoint *scroll)
{
  PsRect scrolls;

  if (!ps_item_scrolls_showing (item, layout, &scrolls))
    return FALSE;

  scroll->x = CLAMP (layout->scroll.x, scrolls.left, scrolls.right);
  scroll->y = CLAMP (layout->scroll.y, scrolls.bottom, scrolls.top);
  return TRUE;
}

PsCounts
ps_inspection_count_statuses (const PsInspection *inspection, const PsLayout *layout)
{
  const guint n_items = ps_inspection_count_items (inspection);
  PsCounts counts = { { 0 } };

  for (guint id = 0; id < n_items; id++)
    counts.of[ps_item_judge (ps_inspection_get_item (inspection, id), layout)]++;

  return counts;
}
