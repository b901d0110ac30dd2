/* SPDX-License-Identifier: MIT */

#pragma once

/* Wording that several parts of the window share. */

#include "model/describe.h"

/* "Set “common”, 9 screens"; only the count when @name is NULL. */
char *ps_describe_set (const char *name, guint n_screens);

/* A screen, its zoom and scroll, and what it loses, on one line. */
char *ps_describe_outcome (const PsInspection *inspection, const PsLayout *layout);

/* An item's status, and the scroll that would mend it. */
char *ps_describe_remedy (const PsItem *item, const PsLayout *layout);
