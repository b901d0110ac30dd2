/* SPDX-License-Identifier: MIT */

#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

#define PS_TYPE_WINDOW (ps_window_get_type ())
G_DECLARE_FINAL_TYPE (PsWindow, ps_window, PS, WINDOW, GtkApplicationWindow)

/* Starts to open what @options name, or the demo. */
PsWindow *
ps_window_new (GtkApplication *application, GSettings *settings, const PsOptions *options);

PsSession *ps_window_get_session (PsWindow *self);

/* A .json file as the overlay, and anything else as the panel. */
void ps_window_open (PsWindow *self, GFile *file);
