/* SPDX-License-Identifier: MIT */

#include "support/test.h"

#define PANEL "--panel-size 1024x1024 "

static void
test_points (void)
{
  static const char *const cases[][2] = {
    { "--from image --to window --point 0,0", "240 1080\n" },
    { "--from window --to bitmap --point 240,-360", "0 0\n" },
    { "--from acf --to image --point '-1,5; 768'", "-1.5 0\n" },
    { "-s 1280x720 --rules 9+ --scroll 80 --from bitmap --to panel --point 0,0", "0 -368\n" },
    { "--ui-scale 1.5 --desktop-origin -100,20 --from window --to boxel --point 300,150",
      "100 120\n" },
    { "--overlay o.json --from frame:dial --to bitmap --point 10,0", "500 420\n" },
    { "--overlay o.json --from bitmap --to frame:dial --point 499,400", "0 1\n" },
    { "--attitude 90,0,0 --position 1,2,3 --from aircraft --to local --point 0,0,-10", "11 2 3\n" },
    { "--attitude 0,0,90 --from local --to aircraft --point 0,-5,0", "5 0 0\n" },
    { "--fov 90 --from aircraft --to window --point 1,0.5,-2", "1440 780\n" },
  };

  ps_test_write_overlay (
      "o.json",
      "{'name': 'dial', 'items': [], 'transform': [{'translate': [500, 400]}, {'rotate': 90}, {'scale': [2, 1]}]}");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *out = ps_test_output ("convert " PANEL "%s", cases[i][0]);

      g_assert_cmpstr (out, ==, cases[i][1]);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "--from image --point 0,0", "--from, --to and --point are all needed" },
    { "--from image --to moon --point 0,0", "“moon” is not a space" },
    { "--from image --to frame:a --point 0,0", "needs an overlay" },
    { "--from image --to window --point 0,0,0", "--point: *not 2 numbers" },
    { "--from local --to window --point 0,0", "--point: *not 3 numbers" },
    { "--from window --to local --point 0,0", "no depth" },
    { "--from aircraft --to window --point 1,1,0", "behind the viewer" },
    { "-s common --from image --to window --point 0,0", "one screen" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    ps_assert_refused (ps_test_run ("convert " PANEL "%s", cases[i][0]), cases[i][1]);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/convert/points", test_points);
  ps_test_add ("/convert/refusals", test_refusals);

  return g_test_run ();
}
