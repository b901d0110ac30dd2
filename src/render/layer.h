/* SPDX-License-Identifier: MIT */

#pragma once

/* What a layer draws with. Each is a file, and a row of the table in scene.c. */

#include "render/labels.h"
#include "render/scene.h"

/* Every rectangle here is at the screen level, and both maps lead there. */
typedef struct
{
  const PsScene *scene;
  const PsLayout *layout;
  cairo_t *cr;
  PsLabels *labels;
  PsAffine from_window;
  PsAffine from_bitmap;
  PsRect screen;
  PsRect total;
  PsRect area;           /* all that the scene may cover, of which a band is only a part */
  PsRect clip;           /* nothing outside it needs drawing */
  gboolean is_thumbnail; /* too small for words and fine marks */
} PsPainter;

static inline gboolean
ps_painter_has_layer (const PsPainter *painter, PsLayer layer)
{
  return (painter->scene->layers & PS_LAYER_BIT (layer)) != 0;
}

static inline PsRect
ps_painter_place_item (const PsPainter *painter, const PsItem *item)
{
  return ps_affine_apply_rect (item->space == PS_SPACE_WINDOW ? painter->from_window
                                                              : painter->from_bitmap,
                               ps_item_get_extent (item));
}

void ps_draw_world (const PsPainter *painter);
void ps_draw_panel (const PsPainter *painter);
void ps_draw_instruments (const PsPainter *painter);
void ps_draw_dialog (const PsPainter *painter);
void ps_draw_always_visible (const PsPainter *painter);
void ps_draw_passes (const PsPainter *painter);
void ps_draw_safe_area (const PsPainter *painter);
void ps_draw_boxes (const PsPainter *painter);
void ps_draw_overlay (const PsPainter *painter);
void ps_draw_rects (const PsPainter *painter);
