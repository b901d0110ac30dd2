/* SPDX-License-Identifier: MIT */

#include "app/canvas-private.h"

#include "app/scroll-input.h"
#include "app/settings.h"
#include "geometry/navigation.h"
#include "render/labels.h"
#include "render/rulers.h"

#include <math.h>

#define MARGIN 30
#define LEAST_ZOOM 0.005
#define MOST_ZOOM 64
#define PIN_RADIUS 6
#define HOLD_TIME (600 * G_TIME_SPAN_MILLISECOND)
#define GLIDE_TIME (300 * G_TIME_SPAN_MILLISECOND)

G_DEFINE_FINAL_TYPE (PsCanvas, ps_canvas, PS_TYPE_RASTER)

static gboolean
get_ruler_space (PsCanvas *self, PsSpace *space)
{
  g_autofree char *id = g_settings_get_string (ps_pane_get_state (self)->settings, "rulers");

  return ps_space_find (id, space);
}

static PsRect
get_picture_area (PsCanvas *self)
{
  PsRect area = ps_raster_get_area (self);
  PsSpace space;

  if (get_ruler_space (self, &space))
    area.left = area.bottom = PS_RULER_THICKNESS;
  return area;
}

static PsViewport
fit (PsCanvas *self)
{
  const PsState *state = ps_pane_get_state (self);
  const PsRect bounds = ps_view_get_bounds (ps_settings_get_view (state->settings), &state->layout);

  return ps_viewport_fit (ps_rect_translate (bounds, -state->layout.window.visible.left, 0),
                          ps_rect_grow (get_picture_area (self), -MARGIN));
}

static double
get_glide_fraction (PsCanvas *self)
{
  return (double) (gdk_frame_clock_get_frame_time (gtk_widget_get_frame_clock (GTK_WIDGET (self)))
                   - self->glide_start)
         / GLIDE_TIME;
}

static void
stop_glide (PsCanvas *self)
{
  if (self->glide_tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->glide_tick);
  self->glide_tick = 0;
}

static gboolean
on_glide_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsCanvas *self = PS_CANVAS (widget);
  const double fraction = get_glide_fraction (self);

  if (fraction >= 1)
    stop_glide (self);
  if (fraction > 0)
    {
      gtk_widget_queue_draw (widget);
      ps_canvas_track_pointer (self);
    }

  return G_SOURCE_CONTINUE;
}

void
ps_canvas_refit_gently (PsCanvas *self)
{
  gboolean animates;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-enable-animations", &animates,
                NULL);
  if (!animates || self->is_placed || self->drag.tool != NULL || self->drawn.scale <= 0)
    return;

  self->viewport = self->drawn;
  self->glide_start = g_get_monotonic_time () + HOLD_TIME;
  if (self->glide_tick == 0)
    self->glide_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_glide_tick, NULL, NULL);
}

PsViewport
ps_canvas_get_viewport (PsCanvas *self)
{
  if (self->remembered_zoom > 0 && gtk_widget_get_width (GTK_WIDGET (self)) > 0
      && ps_pane_get_state (self)->artwork != NULL)
    {
      self->viewport = ps_viewport_zoom (fit (self), ps_rect_centre (get_picture_area (self)),
                                         CLAMP (self->remembered_zoom, LEAST_ZOOM, MOST_ZOOM));
      self->is_placed = TRUE;
      self->remembered_zoom = 0;
    }

  /* The picture holds still under a drag, so that a handle stays under the pointer. */
  if (self->is_placed || self->drag.tool != NULL)
    return self->viewport;

  return self->glide_tick != 0 && gtk_widget_get_realized (GTK_WIDGET (self))
             ? ps_navigation_glide (self->viewport, fit (self), get_glide_fraction (self))
             : fit (self);
}

static PsViewport
get_window_viewport (PsCanvas *self)
{
  PsViewport viewport = ps_canvas_get_viewport (self);

  viewport.offset.x += ps_pane_get_state (self)->layout.window.visible.left;
  return viewport;
}

PsAffine
ps_canvas_get_map (PsCanvas *self)
{
  return ps_viewport_get_map (get_window_viewport (self));
}

PsPoint
ps_canvas_to_window (PsCanvas *self, PsPoint point)
{
  return ps_viewport_to_drawing (get_window_viewport (self), point);
}

static void
store_zoom (PsCanvas *self, double zoom)
{
  GSettings *settings = ps_pane_get_state (self)->settings;

  if (fabs (zoom - g_settings_get_double (settings, "zoom")) > PS_EPSILON)
    g_settings_set_double (settings, "zoom", zoom);

  gtk_widget_queue_draw (GTK_WIDGET (self));
  ps_canvas_track_pointer (self);
}

void
ps_canvas_place (PsCanvas *self, PsViewport viewport)
{
  self->viewport = viewport;
  self->is_placed = TRUE;
  store_zoom (self, viewport.scale);
}

void
ps_canvas_fit (PsCanvas *self)
{
  stop_glide (self);
  self->is_placed = FALSE;
  self->remembered_zoom = 0;
  store_zoom (self, 0);
}

double
ps_canvas_get_zoom (PsCanvas *self)
{
  return ps_canvas_get_viewport (self).scale;
}

void
ps_canvas_set_zoom (PsCanvas *self, double zoom)
{
  const PsPoint anchor =
      self->has_pointer ? self->pointer : ps_rect_centre (get_picture_area (self));

  if (self->drag.tool == NULL)
    ps_canvas_place (self, ps_viewport_zoom (ps_canvas_get_viewport (self), anchor,
                                             CLAMP (zoom, LEAST_ZOOM, MOST_ZOOM)));
}

void
ps_canvas_draw_readout (PsCanvas *self, const char *text, cairo_t *cr)
{
  g_autoptr (PsLabels) labels = ps_labels_new (get_picture_area (self));
  const PsRect room = ps_rect_grow (get_picture_area (self), -MARGIN);
  const PsRect pointer =
      ps_rect_clip (ps_rect_from_corners (self->drag.point, self->drag.point), room);

  ps_labels_add (labels, ps_rect_grow (pointer, 12), PS_LABEL_ABOVE, PS_COLOUR_CHARCOAL, "%s",
                 text);
  ps_labels_draw (labels, cr);
}

static void
draw_pin (PsCanvas *self, const PsState *state, cairo_t *cr)
{
  const PsAffine map =
      ps_affine_then (ps_layout_bitmap_to_window (&state->layout), ps_canvas_get_map (self));
  const PsPoint pin = ps_affine_apply (map, state->pin);

  if (!ps_rect_contains_point (ps_raster_get_area (self), pin))
    return;

  cairo_arc (cr, pin.x, pin.y, PIN_RADIUS, 0, 2 * G_PI);
  cairo_move_to (cr, pin.x - 2 * PIN_RADIUS, pin.y);
  cairo_rel_line_to (cr, 4 * PIN_RADIUS, 0);
  cairo_move_to (cr, pin.x, pin.y - 2 * PIN_RADIUS);
  cairo_rel_line_to (cr, 0, 4 * PIN_RADIUS);
  ps_paint_stroke_with_halo (cr, PS_COLOUR_SELECTION, 1.5);
}

static void
ps_canvas_draw (PsRaster *raster, const PsScene *scene, cairo_t *cr)
{
  PsCanvas *self = PS_CANVAS (raster);
  const PsState *state = ps_pane_get_state (self);
  PsSpace space;

  self->drawn = ps_canvas_get_viewport (self);
  ps_paint_set_colour (cr, scene->palette->background, 1);
  cairo_paint (cr);
  ps_scene_draw (scene, &state->layout, get_window_viewport (self), get_picture_area (self), cr);

  if (state->has_pin)
    draw_pin (self, state, cr);
  ps_canvas_draw_tools (self, cr);

  if (get_ruler_space (self, &space))
    {
      const PsAffine to_window =
          ps_space_to_window (space, &state->layout, &state->inspection.conditions.desktop);

      ps_rulers_draw (ps_affine_then (to_window, ps_canvas_get_map (self)),
                      ps_raster_get_area (self), scene->palette, cr);
    }
}

static void
ps_canvas_update (PsPane *pane, PsChanges changes)
{
  PsCanvas *self = PS_CANVAS (pane);

  if (changes == PS_CHANGE_ALL)
    self->remembered_zoom = g_settings_get_double (ps_pane_get_state (self)->settings, "zoom");
  /* While it scrolls, the screen stays and the panel moves. */
  if (changes == PS_CHANGE_SCROLL)
    ps_canvas_refit_gently (self);
  else if (changes & (PS_CHANGE_PANEL | PS_CHANGE_SCREEN | PS_CHANGE_CONDITIONS))
    stop_glide (self);
  /* A reload can take away what is being dragged. */
  if (changes & PS_CHANGE_ITEMS)
    self->drag.tool = NULL;
  if (changes & (PS_CHANGE_LAYOUT | PS_CHANGE_VIEW) && self->has_pointer)
    ps_canvas_track_pointer (self);

  PS_PANE_CLASS (ps_canvas_parent_class)->update (pane, changes);
}

static void
ps_canvas_class_init (PsCanvasClass *klass)
{
  PS_PANE_CLASS (klass)->update = ps_canvas_update;
  PS_RASTER_CLASS (klass)->draw = ps_canvas_draw;
}

static void
ps_canvas_init (PsCanvas *self)
{
  ps_scroll_input_add (PS_PANE (self));
  ps_canvas_add_input (self);
}
