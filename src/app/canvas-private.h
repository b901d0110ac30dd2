/* SPDX-License-Identifier: MIT */

#pragma once

/* What the canvas shares with its input and its tools. */

#include "app/canvas.h"
#include "geometry/grip.h"

/* Widget pixels within which an edge can be taken hold of. */
#define PS_CANVAS_REACH 6

typedef struct _PsTool PsTool;

/* A drag with the pointer. Points are the widget's; the rest is as it was at the start. */
typedef struct
{
  const PsTool *tool; /* NULL: there is no drag */
  PsPoint start;
  PsPoint point;
  gboolean has_moved; /* else it is a click */
  PsViewport viewport;
  PsLayout layout;
  PsGrip grip;
} PsDrag;

struct _PsTool
{
  /* Whether a drag from @point is this tool's. If so, its cursor's name, and the grip. */
  const char *(*claim) (PsCanvas *canvas, PsPoint point, PsGrip *grip);
  /* Each of these may be NULL. */
  void (*move) (PsCanvas *canvas, const PsDrag *drag);
  void (*drop) (PsCanvas *canvas, const PsDrag *drag);
  /* Its handles and, when @drag is not NULL, its work in progress. */
  void (*draw) (PsCanvas *canvas, const PsDrag *drag, cairo_t *cr);
};

extern const PsTool ps_box_tool;
extern const PsTool ps_resize_tool;
extern const PsTool ps_mark_tool;
extern const PsTool ps_scroll_tool;
extern const PsTool ps_pan_tool;

struct _PsCanvas
{
  PsRaster parent_instance;

  /* The drawing level is the simulated screen's pixels, from its bottom left. Under 8.06 that is
   * not window coordinates, whose origin moves with the panel. */
  PsViewport viewport;
  gboolean is_placed;     /* the viewport is the user's, and not fitted */
  double remembered_zoom; /* to apply once there is a size; 0 for none */

  PsViewport drawn; /* in the last frame; its scale is 0 before the first */
  guint glide_tick; /* 0 unless the view is on its way from the viewport above to the fitted one */
  gint64 glide_start;

  gboolean has_pointer;
  PsPoint pointer;
  PsDrag drag;
};

PsViewport ps_canvas_get_viewport (PsCanvas *self);

/* Stops fitting, and shows this. */
void ps_canvas_place (PsCanvas *self, PsViewport viewport);

/* A fitted view holds still for a moment, and then glides to where it fits again. */
void ps_canvas_refit_gently (PsCanvas *self);

PsPoint ps_canvas_to_window (PsCanvas *self, PsPoint point);

/* The cursor for a grip, as its rectangle appears through @map. */
const char *ps_canvas_name_cursor (PsGrip grip, PsAffine map);

/* A label beside the pointer. */
void ps_canvas_draw_readout (PsCanvas *self, const char *text, cairo_t *cr);

void ps_canvas_add_input (PsCanvas *self);
void ps_canvas_draw_tools (PsCanvas *self, cairo_t *cr);
void ps_canvas_track_pointer (PsCanvas *self);
