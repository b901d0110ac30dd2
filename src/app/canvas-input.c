/* SPDX-License-Identifier: MIT */

/* Turns the pointer and the keys into drags, clicks and zooms. */

#include "app/canvas-private.h"

#include <math.h>

#define CLICK_SLACK 3
#define ZOOM_PER_NOTCH 1.25
#define PIXELS_PER_NOTCH 30
#define PAN_STEP 48

/* The first to claim a point has it. The last claims any. */
static const PsTool *const tools[] = { &ps_box_tool, &ps_resize_tool, &ps_mark_tool,
                                       &ps_scroll_tool, &ps_pan_tool };

static const PsTool *
find_tool (PsCanvas *self, PsPoint point, PsGrip *grip, const char **cursor)
{
  gsize i = 0;

  while ((*cursor = tools[i]->claim (self, point, grip)) == NULL)
    i++;

  return tools[i];
}

void
ps_canvas_draw_tools (PsCanvas *self, cairo_t *cr)
{
  for (gsize i = G_N_ELEMENTS (tools); i > 0; i--)
    {
      const PsTool *tool = tools[i - 1];

      if (tool->draw != NULL)
        tool->draw (self, self->drag.tool == tool && self->drag.has_moved ? &self->drag : NULL, cr);
    }
}

const char *
ps_canvas_name_cursor (PsGrip grip, PsAffine map)
{
  static const char *const names[] = { "ew-resize", "nwse-resize", "ns-resize", "nesw-resize" };
  const double x_unit = hypot (map.xx, map.yx);
  const double y_unit = hypot (map.xy, map.yy);
  const double angle = atan2 (grip.x * map.yx / x_unit + grip.y * map.yy / y_unit,
                              grip.x * map.xx / x_unit + grip.y * map.xy / y_unit);

  return ps_grip_is_edge (grip) ? names[(lround (angle / G_PI_4) + 8) % 4] : "move";
}

void
ps_canvas_track_pointer (PsCanvas *self)
{
  const PsPoint window = ps_canvas_to_window (self, self->pointer);
  const char *cursor;
  PsGrip grip;

  ps_session_set_pointer (ps_pane_get_session (self), self->has_pointer ? &window : NULL);

  if (self->has_pointer && self->drag.tool == NULL)
    {
      find_tool (self, self->pointer, &grip, &cursor);
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self), cursor);
    }
}

static void
on_motion (PsCanvas *self, double x, double y)
{
  self->has_pointer = TRUE;
  self->pointer = (PsPoint){ x, y };
  ps_canvas_track_pointer (self);
}

static void
on_leave (PsCanvas *self)
{
  self->has_pointer = FALSE;
  if (ps_pane_is_listening (self))
    ps_canvas_track_pointer (self);
}

static void
pin_at (PsCanvas *self, PsPoint point)
{
  const PsPoint window = ps_canvas_to_window (self, point);

  ps_session_set_pin (ps_pane_get_session (self), &window);
  g_settings_set_string (ps_pane_get_state (self)->settings, "sidebar-page", "point");
}

static void
select_at (PsCanvas *self, PsPoint point)
{
  const PsState *state = ps_pane_get_state (self);
  const PsItem *item = ps_inspection_pick_item (&state->inspection, &state->layout,
                                                ps_canvas_to_window (self, point),
                                                PS_CANVAS_REACH / ps_canvas_get_zoom (self));

  if (item != NULL)
    g_settings_set_string (state->settings, "sidebar-page",
                           item->kind == PS_ITEM_REGION || state->is_marking ? "overlay"
                                                                             : "instruments");
  ps_session_select (ps_pane_get_session (self), item);
}

static void
on_drag_begin (PsCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  const guint button = gtk_gesture_single_get_current_button (gesture);
  const GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  PsDrag drag = { .start = { x, y },
                  .point = { x, y },
                  .layout = ps_pane_get_state (self)->layout };
  const char *cursor;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (button == GDK_BUTTON_SECONDARY)
    {
      pin_at (self, drag.start);
      return;
    }

  drag.viewport = self->viewport = ps_canvas_get_viewport (self);
  drag.tool = button == GDK_BUTTON_MIDDLE || (modifiers & GDK_SHIFT_MASK)
                  ? &ps_pan_tool
                  : find_tool (self, drag.start, &drag.grip, &cursor);
  self->drag = drag;
}

static void
on_drag_update (PsCanvas *self, double dx, double dy)
{
  PsDrag *drag = &self->drag;

  drag->point = (PsPoint){ drag->start.x + dx, drag->start.y + dy };
  drag->has_moved |= hypot (dx, dy) > CLICK_SLACK;
  if (drag->tool == NULL || !drag->has_moved)
    return;

  if (drag->tool->move != NULL)
    drag->tool->move (self, drag);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_drag_end (PsCanvas *self)
{
  const PsDrag drag = self->drag;

  if (drag.tool == NULL || !ps_pane_is_listening (self))
    return;

  if (!drag.has_moved)
    select_at (self, drag.start);
  else if (drag.tool->drop != NULL)
    drag.tool->drop (self, &drag);

  self->drag.tool = NULL;
  if (drag.has_moved)
    ps_canvas_refit_gently (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  ps_canvas_track_pointer (self);
}

static gboolean
on_wheel (PsCanvas *self, double dx, double dy, GtkEventControllerScroll *wheel)
{
  const double notches = gtk_event_controller_scroll_get_unit (wheel) == GDK_SCROLL_UNIT_WHEEL
                             ? dy
                             : dy / PIXELS_PER_NOTCH;

  if (!(gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (wheel))
        & GDK_CONTROL_MASK))
    return GDK_EVENT_PROPAGATE;

  ps_canvas_set_zoom (self, ps_canvas_get_zoom (self) * pow (ZOOM_PER_NOTCH, -notches));
  return GDK_EVENT_STOP;
}

/* Each press lets go of one thing. */
static void
escape (PsCanvas *self)
{
  PsSession *session = ps_pane_get_session (self);
  const PsState *state = ps_pane_get_state (self);

  if (self->drag.tool != NULL)
    {
      self->viewport = self->drag.viewport;
      self->drag.tool = NULL;
      ps_session_set_screen (session, self->drag.layout.screen);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
  else if (state->selected != NULL)
    ps_session_select (session, NULL);
  else if (state->is_marking)
    ps_session_set_marking (session, FALSE);
  else
    ps_session_set_pin (session, NULL);
}

static gboolean
on_key (PsCanvas *self, guint key, guint code, GdkModifierType all_modifiers)
{
  const GdkModifierType modifiers = all_modifiers & gtk_accelerator_get_default_mod_mask ();
  const int dx = (key == GDK_KEY_Left) - (key == GDK_KEY_Right);
  const int dy = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);

  if (modifiers == GDK_SHIFT_MASK && (dx != 0 || dy != 0))
    ps_canvas_place (self,
                     ps_viewport_pan (ps_canvas_get_viewport (self), dx * PAN_STEP, dy * PAN_STEP));
  else if (modifiers == 0 && gdk_keyval_to_lower (key) == GDK_KEY_p)
    pin_at (self, self->has_pointer ? self->pointer : ps_rect_centre (ps_raster_get_area (self)));
  else if (key == GDK_KEY_Escape)
    escape (self);
  else
    return GDK_EVENT_PROPAGATE;

  return GDK_EVENT_STOP;
}

void
ps_canvas_add_input (PsCanvas *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *wheel =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (wheel, "scroll", G_CALLBACK (on_wheel), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);

  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), wheel);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
