/* SPDX-License-Identifier: MIT */

#include "formats/acf.h"

#include "formats/text.h"

gboolean
ps_acf_parse (GBytes *bytes, PsPanel *panel, PsAcfFacts *facts, GError **error)
{
  g_autoptr (GBytes) owned = bytes;
  g_autofree char *text = NULL;

  *facts = (PsAcfFacts){ .cockpit_type = PS_COCKPIT_TYPE_UNKNOWN };

  if (ps_acf_is_binary (owned))
    return ps_acf_parse_binary (owned, panel, facts, error);

  text = ps_text_decode (g_steal_pointer (&owned), error);
  return text != NULL && ps_acf_parse_text (text, panel, facts, error);
}
