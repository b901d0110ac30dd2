/* SPDX-License-Identifier: MIT */

#pragma once

#include "app/panel-loader.h"

#include <gtk/gtk.h>

#define PS_TYPE_WINDOW (ps_window_get_type ())
G_DECLARE_FINAL_TYPE (PsWindow, ps_window, PS, WINDOW, GtkApplicationWindow)

/* Takes @loader, which is the session's. */
PsWindow *ps_window_new (GtkApplication *application, PsSession *session, PsPanelLoader *loader);

PsSession *ps_window_get_session (PsWindow *self);

/* A .json file as the overlay, and anything else as the panel. */
void ps_window_open (PsWindow *self, GFile *file);
