/* SPDX-License-Identifier: MIT */

#include "app/phrases.h"

#include "model/words.h"

#include <glib/gi18n.h>

char *
ps_describe_set (const char *name, guint n_screens)
{
  if (name == NULL)
    return g_strdup_printf (ngettext ("%u screen", "%u screens", n_screens), n_screens);

  return g_strdup_printf (ngettext ("“%s”, %u screen", "“%s”, %u screens", n_screens), name,
                          n_screens);
}

char *
ps_describe_outcome (const PsInspection *inspection, const PsLayout *layout)
{
  g_autofree char *placement = ps_describe_placement (layout);
  g_autofree char *losses = ps_describe_losses (inspection, layout);

  return g_strjoin (" · ", ps_size_word (layout->screen).text, placement, losses, NULL);
}

char *
ps_describe_remedy (const PsItem *item, const PsLayout *layout)
{
  const PsStatus status = ps_item_judge (item, layout);
  PsPoint scroll;

  if (status == PS_STATUS_VISIBLE)
    return g_strdup (item->has_box ? _ ("It shows whole.") : _ ("Its centre shows."));
  if (status == PS_STATUS_PARKED)
    return g_strdup (_ ("It is parked off the bitmap."));
  if (!ps_item_scroll_to (item, layout, &scroll))
    return g_strdup (_ ("No scroll shows it whole."));
  if (layout->max_scroll.x > 0)
    return g_strdup_printf (_ ("It shows at scroll %s, across %s."),
                            ps_number_brief (scroll.y).text, ps_number_brief (scroll.x).text);

  return g_strdup_printf (_ ("It shows at scroll %s."), ps_number_brief (scroll.y).text);
}
