/* SPDX-License-Identifier: MIT */

#pragma once

/* What is remembered between runs. The switches of the view live in GSettings itself; these are
 * the keys that need converting. */

#include "app/session.h"

/* Works from a build folder too. NULL, with an error, if the schema is nowhere to be found. */
GSettings *ps_settings_open (GError **error);

PsSize ps_settings_get_screen (GSettings *settings);

/* The remembered one, in so far as @given has only defaults. */
PsDesktop ps_settings_get_desktop (GSettings *settings, PsDesktop given);

/* Stores the screen, the set and the desktop. */
void ps_settings_remember (const PsState *state);

PsView ps_settings_get_view (GSettings *settings);
PsLayers ps_settings_get_layers (GSettings *settings);
void ps_settings_show_layer (GSettings *settings, PsLayer layer, gboolean shown);

/* NULL if there is none, or it is no longer there. */
GFile *ps_settings_get_xplane (GSettings *settings);
void ps_settings_set_xplane (GSettings *settings, GFile *folder);

void ps_settings_add_recent (GSettings *settings, GFile *file);
