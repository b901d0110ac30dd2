/* SPDX-License-Identifier: MIT */

/* Files are written whole or not at all, and never over an input. */

#include "support/test.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

#ifdef __linux__
#include <linux/capability.h>
#include <sys/prctl.h>
#endif

#define BITMAP "plane/cockpit/-PANELS-/Panel.png"
#define ART "plane/cockpit/generic/dial.png"

/* Both write many times more than fits on the small disk below. */
static const char *const writers[][2] = {
  { "rects -s all -o out/file.json", "out/file.json" },
  { "render -s 720p --view screen --layers panel -o out/file.png", "out/file.png" },
};

static void
assert_holds (const char *path, const char *expected)
{
  g_autofree char *text = ps_test_read (path);

  g_assert_cmpstr (text, ==, expected);
}

/* The kernel kills a process whose write passes this size. */
static void
die_while_writing (gpointer data)
{
  setrlimit (RLIMIT_CORE, &(struct rlimit){ 0, 0 });
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 4096, 4096 });
  (void) signal (SIGXFSZ, SIG_DFL);
}

static void
fill_the_disk (gpointer data)
{
  die_while_writing (data);
  (void) signal (SIGXFSZ, SIG_IGN);
}

static void
test_full_disk (void)
{
  g_auto (GStrv) names = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (writers); i++)
    {
      ps_test_write (writers[i][1], "old");
      ps_assert_refused (ps_test_run_with ((PsRunSetting){ NULL, fill_the_disk }, "%s",
                                           writers[i][0]),
                         "out/file.*: File too large");
      assert_holds (writers[i][1], "old");
    }

  names = ps_test_list ("out");
  g_assert_cmpstrv (names, ((const char *[]){ "file.json", "file.png", NULL }));
}

static void
test_killed_while_writing (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (writers); i++)
    {
      g_auto (PsRun) run = { 0 };

      ps_test_write (writers[i][1], "old");
      run = ps_test_run_with ((PsRunSetting){ NULL, die_while_writing }, "%s", writers[i][0]);
      g_assert_cmpint (run.status, ==, -SIGXFSZ);
      assert_holds (writers[i][1], "old");
    }
}

/* Root could otherwise write anywhere. */
static void
obey_permissions (gpointer data)
{
#ifdef __linux__
  prctl (PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0);
#endif
}

static gboolean
child_can_write (const char *path)
{
  const char *argv[] = { "test", "-w", path, NULL };
  int status = 0;

  g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, obey_permissions, NULL, NULL, NULL,
                &status, NULL);
  return status == 0;
}

static void
test_read_only (void)
{
  const PsRunSetting setting = { NULL, obey_permissions };

  ps_test_write (writers[0][1], "old");
  ps_test_write (writers[1][1], "old");
  ps_test_write ("locked.json", "old");
  g_assert_no_errno (g_chmod ("out", 0555));
  g_assert_no_errno (g_chmod ("locked.json", 0444));
  if (child_can_write ("out"))
    {
      g_test_skip ("permissions do not bind this user");
      return;
    }

  for (gsize i = 0; i < G_N_ELEMENTS (writers); i++)
    {
      ps_assert_refused (ps_test_run_with (setting, "%s", writers[i][0]),
                         "out/file.*: Permission denied");
      assert_holds (writers[i][1], "old");
    }

  ps_assert_refused (ps_test_run_with (setting, "rects -o locked.json"),
                     "locked.json: the file is read-only");
  assert_holds ("locked.json", "old");
}

static void
assert_protected (const char *input, const char *arguments)
{
  g_autoptr (GBytes) before = ps_test_read_bytes (input);
  g_autoptr (GBytes) after = NULL;

  ps_assert_refused (ps_test_run ("%s", arguments),
                     "is an input, and an export never overwrites one");
  after = ps_test_read_bytes (input);
  g_assert_true (g_bytes_equal (before, after));
}

static void
test_inputs_are_never_overwritten (void)
{
  ps_test_write_png (BITMAP, 64, 64, 0);
  ps_test_write_png (ART, 8, 8, 0);
  ps_test_write_aircraft ("plane/a.acf", "", "gen_LED a\nPOS 1 1\nIMAGE dial\n");
  ps_test_write_overlay ("o.json", "");
  ps_test_write ("s.json",
                 "{\"format\": \"panelscope-screens\", \"version\": 1, \"screens\": [\"4k\"]}");
  g_assert_no_errno (symlink (BITMAP, "soft.png"));
  g_assert_no_errno (link (BITMAP, "800x600.png"));

  assert_protected ("plane/a.acf", "check plane -o plane/../plane/a.acf");
  assert_protected (BITMAP, "render plane -s 4k -o " BITMAP);
  assert_protected (ART, "rects plane -o " ART);
  assert_protected ("o.json", "check --overlay o.json -o o.json");
  assert_protected ("s.json", "rects --screens s.json -o s.json");
  assert_protected (BITMAP, "render " BITMAP " -s 4k -o soft.png");
  assert_protected ("800x600.png", "render " BITMAP " -s 720p -s 800x600 -o ./");
  g_assert_false (g_file_test ("1280x720.png", G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/output/full-disk", test_full_disk);
  ps_test_add ("/output/killed-while-writing", test_killed_while_writing);
  ps_test_add ("/output/read-only", test_read_only);
  ps_test_add ("/output/inputs-are-never-overwritten", test_inputs_are_never_overwritten);

  return g_test_run ();
}
