/* SPDX-License-Identifier: MIT */

#include "render/scene.h"

#include "model/error.h"
#include "render/layer.h"

#include <glib/gi18n.h>

#define UNLIT_SCREEN 0x101014
#define VEIL_ALPHA 0.6
#define THUMBNAIL_WIDTH 420
#define FIRST_ANNOTATION PS_LAYER_DIALOG

static const struct
{
  const char *id;
  const char *title;
  void (*draw) (const PsPainter *painter);
} layers[PS_N_LAYERS] = {
  [PS_LAYER_WORLD] = { "world", N_ ("Sky and Ground"), ps_draw_world },
  [PS_LAYER_PANEL] = { "panel", N_ ("Panel Bitmap"), ps_draw_panel },
  [PS_LAYER_INSTRUMENTS] = { "instruments", N_ ("Instruments"), ps_draw_instruments },
  [PS_LAYER_DIALOG] = { "dialog", N_ ("Dialog Area"), ps_draw_dialog },
  [PS_LAYER_ALWAYS_VISIBLE] = { "always-visible", N_ ("Always-Visible Area"),
                                ps_draw_always_visible },
  [PS_LAYER_PASSES] = { "passes", N_ ("Draw Passes"), ps_draw_passes },
  [PS_LAYER_SAFE_AREA] = { "safe-area", N_ ("Safe Area"), ps_draw_safe_area },
  [PS_LAYER_BOXES] = { "boxes", N_ ("Status Boxes"), ps_draw_boxes },
  [PS_LAYER_OVERLAY] = { "overlay", N_ ("Overlay"), ps_draw_overlay },
  [PS_LAYER_RECTS] = { "rects", N_ ("Rectangles"), ps_draw_rects },
};

const char *
ps_layer_get_id (PsLayer layer)
{
  return layers[layer].id;
}

const char *
ps_layer_get_title (PsLayer layer)
{
  return _ (layers[layer].title);
}

PsLayers
ps_layers_get_default (PsView view)
{
  const PsLayers seen = PS_LAYER_BIT (PS_LAYER_WORLD) | PS_LAYER_BIT (PS_LAYER_PANEL)
                        | PS_LAYER_BIT (PS_LAYER_INSTRUMENTS) | PS_LAYER_BIT (PS_LAYER_OVERLAY);

  return view == PS_VIEW_DIAGRAM ? seen | PS_LAYER_BIT (PS_LAYER_RECTS) : seen;
}

static PsLayers
find_layers (const char *id)
{
  PsLayers found = 0;

  for (PsLayer layer = 0; layer < PS_N_LAYERS; layer++)
    if (g_ascii_strcasecmp (id, layers[layer].id) == 0 || g_ascii_strcasecmp (id, "all") == 0)
      found |= PS_LAYER_BIT (layer);

  return found;
}

static gboolean
fail_unknown_layer (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new ("all");

  for (PsLayer layer = 0; layer < PS_N_LAYERS; layer++)
    g_string_append_printf (known, ", %s", layers[layer].id);

  return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not one of: %s"), id, known->str);
}

gboolean
ps_layers_parse (const char *text, PsLayers *chosen, GError **error)
{
  g_auto (GStrv) ids = g_strsplit (text, ",", -1);

  *chosen = 0;
  for (char **id = ids; *id != NULL; id++)
    {
      const PsLayers found = find_layers (g_strstrip (*id));

      if (found == 0)
        return fail_unknown_layer (*id, error);
      *chosen |= found;
    }

  return TRUE;
}

PsRect
ps_view_get_bounds (PsView view, const PsLayout *layout)
{
  return view == PS_VIEW_SCREEN ? layout->window.visible
                                : ps_rect_union (layout->window.visible, layout->window.total);
}

static void
draw_layers (const PsPainter *painter, PsLayer first, PsLayer end)
{
  for (PsLayer layer = first; layer < end; layer++)
    if (ps_painter_has_layer (painter, layer))
      {
        cairo_save (painter->cr);
        layers[layer].draw (painter);
        cairo_restore (painter->cr);
      }
}

static void
draw_selection (const PsPainter *painter, const PsItem *item)
{
  const PsRect rect = ps_rect_grow (ps_painter_place_item (painter, item), item->has_box ? 3 : 9);

  ps_paint_set_colour (painter->cr, PS_COLOUR_BLACK, 0.7);
  ps_paint_outline (painter->cr, ps_rect_grow (rect, 1), 4);
  ps_paint_set_colour (painter->cr, PS_COLOUR_SELECTION, 1);
  ps_paint_outline (painter->cr, rect, 2);
  ps_labels_add (painter->labels, rect, PS_LABEL_ABOVE, PS_COLOUR_SELECTION,
                 item->has_box ? "%s" : _ ("%s (size unknown)"), ps_item_get_title (item));
}

static void
draw_all (const PsPainter *painter)
{
  const PsScene *scene = painter->scene;
  const gboolean is_diagram = scene->view == PS_VIEW_DIAGRAM;

  if (is_diagram && !ps_painter_has_layer (painter, PS_LAYER_WORLD))
    {
      ps_paint_set_colour (painter->cr, UNLIT_SCREEN, 1);
      ps_paint_fill (painter->cr, painter->screen);
    }

  draw_layers (painter, 0, FIRST_ANNOTATION);

  if (is_diagram)
    {
      ps_paint_set_colour (painter->cr, scene->palette->background, VEIL_ALPHA);
      ps_paint_fill_around (painter->cr, painter->total, painter->screen);
    }

  draw_layers (painter, FIRST_ANNOTATION, PS_N_LAYERS);
  if (scene->selected != NULL)
    draw_selection (painter, scene->selected);
  if (!painter->is_thumbnail)
    ps_labels_draw (painter->labels, painter->cr);
}

void
ps_scene_draw (const PsScene *scene,
               const PsLayout *layout,
               PsViewport viewport,
               PsRect area,
               cairo_t *cr)
{
  PsPainter painter = { .scene = scene, .layout = layout, .cr = cr };

  painter.from_window = ps_viewport_get_map (viewport);
  painter.from_bitmap = ps_affine_then (ps_layout_bitmap_to_window (layout), painter.from_window);
  painter.screen = ps_affine_apply_rect (painter.from_window, layout->window.visible);
  painter.total = ps_affine_apply_rect (painter.from_window, layout->window.total);
  painter.is_thumbnail = ps_rect_width (area) < THUMBNAIL_WIDTH;

  if (scene->view == PS_VIEW_SCREEN)
    area = ps_rect_clip (painter.screen, area);
  painter.area = area;
  painter.labels = ps_labels_new (area);

  cairo_save (cr);
  ps_paint_clip (cr, area);
  painter.clip = ps_paint_get_clip (cr);
  draw_all (&painter);
  cairo_restore (cr);

  ps_labels_free (painter.labels);
}
