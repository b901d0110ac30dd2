/* SPDX-License-Identifier: MIT */

#pragma once

/* Ways of moving about among scrolls and screens. */

#include "geometry/layout.h"

/* What to keep in view so that the screen holds still while the panel scrolls: all that hides below
 * and to the right of it, and a little of what can pass above and to the left. In
 * the screen's pixels, from its bottom left. */
PsRect ps_navigation_get_stage (const PsLayout *layout);

/* The screen of the same height with the next common aspect ratio; the same one at either end. */
PsSize ps_navigation_step_aspect (PsSize screen, gboolean wider);

/* How many of the listed draw passes come before the layout's scroll, and whether it is the next.
 */
guint ps_navigation_count_passes_before (const PsLayout *layout, gboolean *is_pass);
