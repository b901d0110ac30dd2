/* SPDX-License-Identifier: MIT */

#include "geometry/rules.h"

#include <glib/gi18n.h>

/* As large as still shows the whole width and 768 rows. */
static double
zoom_to_fit (PsSize bitmap, PsSize screen)
{
  return MIN ((double) screen.width / bitmap.width, (double) screen.height / PS_CLASSIC_HEIGHT);
}

/* Enlarged to fill the width, and never shrunk. */
static double
zoom_to_width (PsSize bitmap, PsSize screen)
{
  return MAX (1, (double) screen.width / bitmap.width);
}

static const PsRules rule_sets[PS_N_RULES] = {
  [PS_RULES_8_06] = {
    .id = "8.06",
    .aliases = (const char *const[]){ NULL },
    .versions = N_("X-Plane up to 8.06"),
    .basis = PS_BASIS_DOCUMENTED,
    .zoom = zoom_to_fit,
    .is_classic = TRUE,
    .origin_at_panel = TRUE,
  },
  [PS_RULES_8_15] = {
    .id = "8.15",
    .aliases = (const char *const[]){ "8.10", NULL },
    .versions = N_("X-Plane 8.10 to 8.x"),
    .basis = PS_BASIS_DOCUMENTED,
    .zoom = zoom_to_fit,
    .is_classic = TRUE,
  },
  [PS_RULES_9_PLUS] = {
    .id = "9+",
    .aliases = (const char *const[]){ "9", "10", "11", "12", NULL },
    .versions = N_("X-Plane 9 to 12"),
    .basis = PS_BASIS_INFERRED,
    .zoom = zoom_to_width,
    .panel_is_unzoomed = TRUE,
  },
};

const PsRules *
ps_rules_get (PsRulesId id)
{
  g_assert (id < PS_N_RULES);

  return &rule_sets[id];
}

const PsRules *
ps_rules_find (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (rule_sets); i++)
    if (g_str_equal (name, rule_sets[i].id) || g_strv_contains (rule_sets[i].aliases, name))
      return &rule_sets[i];

  return NULL;
}

const char *
ps_basis_get_id (PsBasis basis)
{
  return basis == PS_BASIS_DOCUMENTED ? N_ ("documented") : N_ ("inferred");
}
