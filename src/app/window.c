/* SPDX-License-Identifier: MIT */

#include "app/window-private.h"

#include "app/banner.h"
#include "app/chart-view.h"
#include "app/controls.h"
#include "app/job-bar.h"
#include "app/overlay-document.h"
#include "app/point-page.h"
#include "app/rects-page.h"
#include "app/settings.h"
#include "app/sheet-view.h"
#include "app/status-bar.h"
#include "formats/files.h"
#include "model/describe.h"
#include "model/words.h"

#include <glib/gi18n.h>

/* A drag changes the screen many times a second, and each write goes to disk. */
#define REMEMBER_MS 400

G_DEFINE_FINAL_TYPE (PsWindow, ps_window, GTK_TYPE_APPLICATION_WINDOW)

static void
show_title (PsWindow *self, const PsState *state)
{
  const PsPanel *panel = state->inspection.panel;
  const char *mark = ps_overlay_document_is_modified (state->document) ? "• " : "";
  g_autofree char *heading = g_strconcat (mark, ps_describe_source (panel), NULL);
  g_autofree char *title = g_strconcat (heading, " – ", g_get_application_name (), NULL);

  if (state->artwork == NULL)
    return;

  gtk_window_set_title (GTK_WINDOW (self), title);
  gtk_label_set_text (self->title_label, heading);
  ps_label_take_text (self->subtitle_label,
                      panel->is_demo
                          ? g_strdup (_ ("Open or drop your own aircraft or panel bitmap"))
                          : ps_describe_panel (panel));
}

static void
show_view (PsWindow *self, GSettings *settings)
{
  GtkWidget *wanted = g_settings_get_boolean (settings, "side-by-side") ? self->sheet_view
                                                                        : GTK_WIDGET (self->canvas);

  if (gtk_stack_get_visible_child (self->views) == wanted)
    return;

  gtk_stack_set_visible_child (self->views, wanted);
  gtk_widget_grab_focus (wanted);
}

/* Most bitmaps are called Panel.png, so the aircraft's folder goes with the name. */
static char *
name_recent (GFile *file)
{
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *printable = ps_printable (path);
  const glong excess = g_utf8_strlen (printable, -1) - 48;

  return excess > 0 ? g_strconcat ("…", g_utf8_offset_to_pointer (printable, excess), NULL)
                    : g_steal_pointer (&printable);
}

static void
show_recent (PsWindow *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (ps_window_get_state (self)->settings, "recent-files");

  g_menu_remove_all (self->recent_section);

  for (char **uri = uris; *uri != NULL; uri++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (*uri);
      g_autofree char *name = name_recent (file);

      ps_menu_append_plain (self->recent_section, name, "win.open-uri",
                            g_variant_new_string (*uri));
    }
}

static gboolean
on_remember (gpointer data)
{
  PsWindow *self = data;

  self->remember_timeout = 0;
  ps_settings_remember (ps_window_get_state (self));
  return G_SOURCE_REMOVE;
}

static void
on_session_changed (PsWindow *self, guint changes)
{
  const PsState *state = ps_window_get_state (self);

  if (changes & PS_CHANGE_ITEMS)
    show_title (self, state);
  if (changes & PS_CHANGE_VIEW)
    show_view (self, state->settings);

  if (changes & PS_CHANGE_PICTURE)
    {
      ps_window_update_view_actions (self);
      ps_window_update_overlay_actions (self);
    }

  if (changes & (PS_CHANGE_SCREEN | PS_CHANGE_SET | PS_CHANGE_CONDITIONS)
      && changes != PS_CHANGE_ALL)
    {
      g_clear_handle_id (&self->remember_timeout, g_source_remove);
      self->remember_timeout = g_timeout_add (REMEMBER_MS, on_remember, self);
    }
}

static gboolean
on_drop (PsWindow *self, const GValue *value)
{
  for (const GSList *link = g_value_get_boxed (value); link != NULL; link = link->next)
    ps_window_open (self, link->data);

  return TRUE;
}

static void
on_painted (GdkFrameClock *clock, PsWindow *self)
{
  if (ps_window_get_state (self)->artwork == NULL)
    return;

  g_debug ("first frame");
  g_signal_handlers_disconnect_by_func (clock, on_painted, self);
}

static void
ps_window_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ps_window_parent_class)->realize (widget);

  g_signal_connect_object (gtk_widget_get_frame_clock (widget), "after-paint",
                           G_CALLBACK (on_painted), widget, G_CONNECT_DEFAULT);
}

static void
close_now (PsWindow *self, GFile *unused)
{
  const PsState *state = ps_window_get_state (self);
  PsSize size;

  gtk_window_get_default_size (GTK_WINDOW (self), &size.width, &size.height);
  g_settings_set (state->settings, "window-size", "(ii)", size.width, size.height);
  g_settings_set_boolean (state->settings, "maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  ps_settings_remember (state);

  gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
ps_window_close_request (GtkWindow *window)
{
  ps_window_settle_overlay (PS_WINDOW (window), close_now, NULL);
  return GDK_EVENT_STOP;
}

/* GTK 4.8 lets its group of actions outlive the window, and those made from settings go on firing.
 */
static void
remove_actions (PsWindow *self)
{
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self));

  for (char **name = names; *name != NULL; name++)
    g_action_map_remove_action (G_ACTION_MAP (self), *name);
}

static void
ps_window_dispose (GObject *object)
{
  PsWindow *self = PS_WINDOW (object);

  if (self->session != NULL)
    {
      remove_actions (self);
      g_signal_handlers_disconnect_by_data (self->session, self);
      g_signal_handlers_disconnect_by_data (ps_window_get_state (self)->settings, self);
    }

  g_clear_handle_id (&self->remember_timeout, g_source_remove);
  g_clear_pointer (&self->loader, ps_panel_loader_free);
  g_clear_object (&self->next_file);

  G_OBJECT_CLASS (ps_window_parent_class)->dispose (object);
  g_clear_object (&self->session);
}

/* These are not accelerators, which would take the keys away from text entries. */
static void
add_bindings (GtkWidgetClass *widget_class)
{
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "win.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK,
                                       "win.copy-picture", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Delete, 0, "win.delete", NULL);
}

static void
ps_window_class_init (PsWindowClass *klass)
{
  const GType panes[] = {
    PS_TYPE_CANVAS,       PS_TYPE_CHART_VIEW, PS_TYPE_INSTRUMENTS_PAGE, PS_TYPE_JOB_BAR,
    PS_TYPE_OVERLAY_PAGE, PS_TYPE_POINT_PAGE, PS_TYPE_RECTS_PAGE,       PS_TYPE_SCREEN_BAR,
    PS_TYPE_SCROLL_BAR,   PS_TYPE_SHEET_VIEW, PS_TYPE_STATUS_BAR,
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ps_window_dispose;
  widget_class->realize = ps_window_realize;
  GTK_WINDOW_CLASS (klass)->close_request = ps_window_close_request;

  for (gsize i = 0; i < G_N_ELEMENTS (panes); i++)
    g_type_ensure (panes[i]);

  gtk_widget_class_set_template_from_resource (widget_class, PS_UI ("window"));
  gtk_widget_class_bind_template_child (widget_class, PsWindow, title_label);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, subtitle_label);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, recent_section);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, screen_bar);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, banners);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, views);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, canvas);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, sheet_view);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, chart_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, scroll_bar);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, instruments_page);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, overlay_page);
  add_bindings (widget_class);
}

static void
ps_window_init (PsWindow *self)
{
}

static void
build (PsWindow *self, GSettings *settings)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  PsSize size;

  gtk_widget_init_template (GTK_WIDGET (self));
  for (PsTopic topic = 0; topic < PS_TOPIC_STATUS; topic++)
    gtk_box_append (self->banners, ps_banner_new (topic));

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));

  g_settings_get (settings, "window-size", "(ii)", &size.width, &size.height);
  gtk_window_set_default_size (GTK_WINDOW (self), MAX (1, size.width), MAX (1, size.height));
  if (g_settings_get_boolean (settings, "maximized"))
    gtk_window_maximize (GTK_WINDOW (self));

  g_settings_bind (settings, "show-chart", self->chart_box, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-sidebar", self->sidebar, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "sidebar-page", self->pages, "visible-child-name",
                   G_SETTINGS_BIND_GET);
}

static void
open_first (PsWindow *self, const PsOptions *options)
{
  if (options->xplane != NULL)
    ps_panel_loader_use_xplane (self->loader, options->xplane);
  if (options->overlay != NULL)
    ps_window_open_overlay (self, options->overlay);

  if (options->has_panel_size)
    {
      g_autoptr (PsPanel) panel = ps_panel_new_for_size (options->panel_size);

      ps_session_set_panel (self->session, panel, ps_artwork_new (panel));
    }
  else if (options->panel != NULL)
    ps_panel_loader_open (self->loader, options->panel);
  else
    ps_panel_loader_open_demo (self->loader);
}

PsWindow *
ps_window_new (GtkApplication *application, GSettings *settings, const PsOptions *options)
{
  PsWindow *self = g_object_new (PS_TYPE_WINDOW, "application", application, NULL);

  /* The panel loads in a thread while the widgets are built. */
  self->session = ps_session_new (settings, options);
  self->loader = ps_panel_loader_new (self->session, ps_window_choose_aircraft, self);
  open_first (self, options);

  ps_window_add_file_actions (self);
  ps_window_add_view_actions (self);
  ps_window_add_overlay_actions (self);
  build (self, settings);
  ps_pane_attach_all (GTK_WIDGET (self), self->session);

  g_signal_connect_swapped (self->session, "changed", G_CALLBACK (on_session_changed), self);
  g_signal_connect_swapped (settings, "changed::recent-files", G_CALLBACK (show_recent), self);
  on_session_changed (self, PS_CHANGE_ALL);
  show_recent (self);
  gtk_window_set_focus (GTK_WINDOW (self), gtk_stack_get_visible_child (self->views));

  return self;
}

PsSession *
ps_window_get_session (PsWindow *self)
{
  return self->session;
}

void
ps_window_open (PsWindow *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  if (ps_name_has_ending (name, ".json"))
    ps_window_settle_overlay (self, ps_window_open_overlay, file);
  else
    ps_panel_loader_open (self->loader, file);
}

static GSimpleAction *
find_action (PsWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

void
ps_window_enable_action (PsWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (find_action (self, name), enabled);
}

void
ps_window_set_action_state (PsWindow *self, const char *name, GVariant *state)
{
  g_simple_action_set_state (find_action (self, name), state);
}

void
ps_window_show_page (PsWindow *self, const char *name)
{
  GSettings *settings = ps_window_get_state (self)->settings;

  g_settings_set_boolean (settings, "show-sidebar", TRUE);
  g_settings_set_string (settings, "sidebar-page", name);
}
