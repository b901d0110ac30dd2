/* SPDX-License-Identifier: MIT */

#include "support/test.h"

#define USER_FILE "config/panelscope/screens.json"

static PsRun
run_as_user (const char *arguments)
{
  g_autofree char *config = g_canonicalize_filename ("config", NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "XDG_CONFIG_HOME", config, TRUE);

  return ps_test_run_with ((PsRunSetting){ environment, NULL }, "%s", arguments);
}

static void
assert_prints (const char *arguments, const char *words)
{
  g_auto (PsRun) run = run_as_user (arguments);

  g_assert_cmpint (run.status, ==, 0);
  ps_assert_contains (run.out, words);
}

static void
test_presets (void)
{
  assert_prints ("screens", "1920x1080 *16:9 *1080p\n");
  assert_prints ("screens", "Set “common”*Set “classic”*Set “all”");
  ps_assert_refused (run_as_user ("screens 4k"), "takes no arguments");
}

static void
test_json_is_a_screen_set (void)
{
  g_auto (PsRun) listing = run_as_user ("screens --format json");
  g_autofree char *from_file = NULL;
  g_autofree char *all = ps_test_output ("rects -s all");

  ps_test_write ("listed.json", listing.out);
  from_file = ps_test_output ("rects --screens listed.json");
  g_assert_cmpstr (from_file, ==, all);
}

static void
test_saved_sets (void)
{
  g_autofree char *saved = ps_test_read (
      g_test_get_filename (G_TEST_DIST, "fixtures", "screens", "version-1.json", NULL));

  ps_test_write (USER_FILE, saved);
  assert_prints ("screens", "1080p*Büro*Set “home cockpit”, 4 screens");
  assert_prints ("rects -s 'Home Cockpit' -s büro --format csv",
                 "\n5760,1200,*\n2048,1152,*\n3840,2160,*\n2520,1080,*\n2048,1152,");
  ps_assert_refused (run_as_user ("rects -s büro -o " USER_FILE), "is an input");
}

static void
test_damaged_saved_sets_are_kept (void)
{
  g_autofree char *kept = NULL;

  ps_test_write (USER_FILE, "{\"format\": ");
  ps_assert_refused (run_as_user ("screens"), "screens.json: line 1: the JSON is truncated");
  ps_assert_refused (run_as_user ("rects -s mine"), "screens.json: line 1: the JSON is truncated");
  assert_prints ("rects -s 4k", "3840");

  kept = ps_test_read (USER_FILE);
  g_assert_cmpstr (kept, ==, "{\"format\": ");
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/screens/presets", test_presets);
  ps_test_add ("/screens/json-is-a-screen-set", test_json_is_a_screen_set);
  ps_test_add ("/screens/saved-sets", test_saved_sets);
  ps_test_add ("/screens/damaged-saved-sets-are-kept", test_damaged_saved_sets_are_kept);

  return g_test_run ();
}
