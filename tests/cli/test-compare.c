/* SPDX-License-Identifier: MIT */

#include "support/test.h"

static void
copy_capture (const char *path)
{
  g_autofree char *text = ps_test_read (path);

  ps_test_write ("Log.txt", text);
}

static void
copy_fixture (void)
{
  copy_capture (g_test_get_filename (G_TEST_DIST, "fixtures", "capture", "log.txt", NULL));
}

static void
assert_outcome (const char *options, int status, const char *words)
{
  g_auto (PsRun) run = ps_test_run ("compare Log.txt %s", options);

  g_assert_cmpint (run.status, ==, status);
  ps_assert_contains (run.out, words);
}

static void
test_real_captures (void)
{
  static const struct
  {
    const char *path;
    double scroll;
  } captures[] = { { "data/captures/x15.txt", 0 }, { "data/captures/zibo737.txt", 80 } };

  for (gsize i = 0; i < G_N_ELEMENTS (captures); i++)
    {
      g_autofree char *path = ps_test_shared_path (captures[i].path);
      g_autoptr (json_object) report = NULL;

      if (path == NULL)
        return;

      copy_capture (path);
      assert_outcome ("", 0, "The capture fits 9+.");
      assert_outcome ("--rules 9+", 0, "The capture fits 9+.");
      assert_outcome ("--rules 8.15", 1, "does not fit rule set 8.15");

      report = ps_test_output_json ("compare Log.txt --format json");
      ps_assert_point (ps_test_json_point (report, "/rules/2/scroll"), 0, captures[i].scroll);
    }
}

static void
test_json (void)
{
  g_autoptr (json_object) report = NULL;

  copy_fixture ();
  report = ps_test_output_json ("compare Log.txt --format json");

  g_assert_true (ps_test_json_boolean (report, "/fits"));
  g_assert_cmpuint (ps_test_json_length (report, "/rules"), ==, 3);
  g_assert_false (ps_test_json_boolean (report, "/rules/0/fits"));
  g_assert_true (ps_test_json_boolean (report, "/rules/1/fits"));
  g_assert_cmpstr (ps_test_json_string (report, "/rules/1/screen/origin"), ==, "captured");
  g_assert_cmpstr (ps_test_json_string (report, "/rules/1/bitmap/origin"), ==, "derived");

  g_assert_cmpuint (ps_test_json_length (report, "/rules/0/values"), ==, 16);
  g_assert_true (ps_test_json_boolean (report, "/rules/0/values/7/advisory"));
  g_assert_false (ps_test_json_boolean (report, "/rules/0/values/8/advisory"));
  ps_assert_near (ps_test_json_number (report, "/rules/0/values/8/captured"), 240);
  ps_assert_near (ps_test_json_number (report, "/rules/0/values/8/predicted"), 0);
}

static void
test_given_inputs (void)
{
  copy_fixture ();
  ps_test_write_png ("square.png", 1024, 1024, 0);

  assert_outcome ("square.png", 0, "bitmap 1024×1024 (given)*The capture fits 8.15.");
  assert_outcome ("--panel-size 1024x900", 1, "fits no rule set");
  assert_outcome ("-s 4k", 1, "screen 3840×2160 (given)");
  assert_outcome ("--scroll 0", 1, "8.15 (documented) misses by up to 90");
}

static void
test_refusals (void)
{
  copy_fixture ();
  ps_test_write ("empty.txt", "nothing of use\n");

  ps_assert_refused (ps_test_run ("compare"), "name a capture file");
  ps_assert_refused (ps_test_run ("compare empty.txt"), "empty.txt: the capture has no value");
  ps_assert_refused (ps_test_run ("compare Log.txt none.png"), "none.png: No such file");
  ps_assert_refused (ps_test_run ("compare Log.txt --format csv"), "“csv” is not one of");
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/compare/real-captures", test_real_captures);
  ps_test_add ("/compare/json", test_json);
  ps_test_add ("/compare/given-inputs", test_given_inputs);
  ps_test_add ("/compare/refusals", test_refusals);

  return g_test_run ();
}
