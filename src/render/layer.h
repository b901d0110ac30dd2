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

/* Both maps only scale, move and turn y over, so two corners are enough. That counts, when every
 * item is placed on every screen for every frame. */
static inline PsRect
ps_painter_place_item (const PsPainter *painter, const PsItem *item)
{
  const PsAffine *map =
      item->space == PS_SPACE_WINDOW ? &painter->from_window : &painter->from_bitmap;
  const PsRect rect = ps_item_get_extent (item);

  return (PsRect){ map->xx * rect.left + map->x0, map->yy * rect.top + map->y0,
                   map->xx * rect.right + map->x0, map->yy * rect.bottom + map->y0 };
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
