/* SPDX-License-Identifier: MIT */

#pragma once

/* One screen's picture. The window and every export draw through this. */

#include "geometry/viewport.h"
#include "model/inspection.h"
#include "render/artwork.h"

typedef enum
{
  PS_VIEW_DIAGRAM, /* the screen and the whole panel, dimmed where it is off screen */
  PS_VIEW_SCREEN,  /* only what the pilot sees */
} PsView;

/* From the back to the front. */
typedef enum
{
  PS_LAYER_WORLD,
  PS_LAYER_PANEL,
  PS_LAYER_INSTRUMENTS,
  PS_LAYER_DIALOG,
  PS_LAYER_ALWAYS_VISIBLE,
  PS_LAYER_PASSES,
  PS_LAYER_SAFE_AREA,
  PS_LAYER_BOXES,
  PS_LAYER_OVERLAY,
  PS_LAYER_RECTS,
  PS_N_LAYERS,
} PsLayer;

/* A bit for each layer. */
typedef guint PsLayers;

#define PS_LAYER_BIT(layer) (1U << (layer))

/* What stays the same from screen to screen. It borrows all that it points to. */
typedef struct
{
  const PsInspection *inspection;
  PsArtwork *artwork;
  PsView view;
  PsLayers layers;
  const PsPalette *palette;
  const PsRect *safe_area; /* bitmap coordinates; NULL if there is none */
  const PsItem *selected;  /* may be NULL */
  gboolean crisp;          /* see ps_artwork_paint() */
} PsScene;

const char *ps_layer_get_id (PsLayer layer);
const char *ps_layer_get_title (PsLayer layer);
PsLayers ps_layers_get_default (PsView view);

/* From ids parted by commas, or "all". */
gboolean ps_layers_parse (const char *text, PsLayers *chosen, GError **error);

/* What the view takes in, in window coordinates. */
PsRect ps_view_get_bounds (PsView view, const PsLayout *layout);

/* Draws into @area of the surface, over what is there. @viewport shows window coordinates. */
void ps_scene_draw (const PsScene *scene,
                    const PsLayout *layout,
                    PsViewport viewport,
                    PsRect area,
                    cairo_t *cr);
