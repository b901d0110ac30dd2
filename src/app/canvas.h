/* SPDX-License-Identifier: MIT */

#pragma once

/* One simulated screen, to zoom, pan, scroll, resize and mark. */

#include "app/raster.h"

#define PS_TYPE_CANVAS (ps_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PsCanvas, ps_canvas, PS, CANVAS, PsRaster)

/* From window coordinates to the widget's. */
PsAffine ps_canvas_get_map (PsCanvas *self);

/* Widget pixels to one pixel of the simulated screen. */
double ps_canvas_get_zoom (PsCanvas *self);

/* About the pointer if it is over the canvas, else about the middle. */
void ps_canvas_set_zoom (PsCanvas *self, double zoom);

/* Shows it all, and goes on doing so until the user zooms or pans. */
void ps_canvas_fit (PsCanvas *self);
