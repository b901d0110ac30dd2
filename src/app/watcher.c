/* SPDX-License-Identifier: MIT */

#include "app/watcher.h"

#include "formats/files.h"

#define QUIET_MS 120

struct _PsWatcher
{
  PsWatcherFunc func;
  gpointer data;
  GHashTable *files;    /* a set of GFile */
  GHashTable *monitors; /* a folder to its GFileMonitor */
  guint timeout;
};

static GHashTable *
new_file_table (GDestroyNotify free_value)
{
  return g_hash_table_new_full (g_file_hash, (GEqualFunc) g_file_equal, g_object_unref, free_value);
}

static void
monitor_free (gpointer monitor)
{
  g_file_monitor_cancel (monitor);
  g_object_unref (monitor);
}

PsWatcher *
ps_watcher_new (PsWatcherFunc func, gpointer data)
{
  PsWatcher *watcher = g_new (PsWatcher, 1);

  *watcher = (PsWatcher){ func, data, new_file_table (NULL), new_file_table (monitor_free), 0 };
  return watcher;
}

void
ps_watcher_free (PsWatcher *watcher)
{
  g_clear_handle_id (&watcher->timeout, g_source_remove);
  g_hash_table_unref (watcher->monitors);
  g_hash_table_unref (watcher->files);
  g_free (watcher);
}

static gboolean
on_quiet (gpointer data)
{
  PsWatcher *watcher = data;

  watcher->timeout = 0;
  watcher->func (watcher->data);
  return G_SOURCE_REMOVE;
}

static void
on_event (GFileMonitor *monitor,
          GFile *file,
          GFile *other,
          GFileMonitorEvent event,
          PsWatcher *watcher)
{
  if (event == G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED
      || !g_hash_table_contains (watcher->files, file))
    return;

  g_clear_handle_id (&watcher->timeout, g_source_remove);
  watcher->timeout = g_timeout_add (QUIET_MS, on_quiet, watcher);
}

/* A folder that was watched before keeps its monitor, so that no event falls between two. */
static void
watch (PsWatcher *watcher, GFile *file, GHashTable *old_monitors)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) old_key = NULL;
  gpointer monitor = NULL;

  g_hash_table_add (watcher->files, g_object_ref (file));
  if (folder == NULL || g_hash_table_contains (watcher->monitors, folder))
    return;

  if (!g_hash_table_steal_extended (old_monitors, folder, (gpointer *) &old_key, &monitor))
    {
      monitor = g_file_monitor_directory (folder, G_FILE_MONITOR_NONE, NULL, NULL);
      if (monitor == NULL)
        return;
      g_signal_connect (monitor, "changed", G_CALLBACK (on_event), watcher);
    }

  g_hash_table_insert (watcher->monitors, g_steal_pointer (&folder), monitor);
}

void
ps_watcher_set_files (PsWatcher *watcher, GFile *const *files, guint n_files)
{
  g_autoptr (GHashTable) old_monitors = watcher->monitors;

  watcher->monitors = new_file_table (monitor_free);
  g_hash_table_remove_all (watcher->files);

  for (guint i = 0; i < n_files; i++)
    {
      g_autoptr (GFile) target = g_file_is_native (files[i]) ? ps_file_resolve (files[i]) : NULL;

      if (target != NULL)
        watch (watcher, target, old_monitors);
    }
}
