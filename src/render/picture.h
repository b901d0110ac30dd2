/* SPDX-License-Identifier: MIT */

#pragma once

/* A whole exported picture: its size, and all that is drawn on it. */

#include "render/sheet.h"

#define PS_MAX_PICTURE_PIXELS 256000000

/* It borrows the scene and the screens. */
typedef struct
{
  const PsScene *scene;
  const GArray *screens; /* PsScreen */
  gboolean is_bare;      /* one screen, pixel for pixel, with nothing around it */
  PsSheet sheet;
  PsSize size;
} PsPicture;

/* Without @as_sheet, there is one screen. */
PsPicture ps_picture_plan (const PsScene *scene, const GArray *screens, gboolean as_sheet);

gboolean ps_picture_check_size (const PsPicture *picture, GError **error);
gboolean ps_picture_is_opaque (const PsPicture *picture);

/* One that is not opaque needs a clear surface. */
void ps_picture_draw (const PsPicture *picture, cairo_t *cr);
