/* SPDX-License-Identifier: MIT */

#include "geometry/aspect.h"
#include "support/test.h"

static const PsSize full_hd = { 1920, 1080 };

static void
test_names (void)
{
  static const PsSize cases[][2] = {
    { { 1024, 768 }, { 4, 3 } },   { { 1366, 768 }, { 16, 9 } },  { { 1920, 1200 }, { 16, 10 } },
    { { 2560, 1080 }, { 21, 9 } }, { { 3440, 1440 }, { 21, 9 } }, { { 5120, 1440 }, { 32, 9 } },
    { { 1080, 1920 }, { 9, 16 } }, { { 1400, 200 }, { 7, 1 } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    ps_assert_size (ps_aspect_of (cases[i][0]), cases[i][1].width, cases[i][1].height);
}

static void
test_resize_locked (void)
{
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ 1280, 1080 }, TRUE, 0), 1280, 720);
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ 1920, 1440 }, TRUE, 0), 2560, 1440);
}

static void
test_resize_snaps (void)
{
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ 1447, 1080 }, FALSE, 10), 1440, 1080);
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ 1460, 1080 }, FALSE, 10), 1460, 1080);
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ 1920, 1195 }, FALSE, 10), 1920, 1200);
}

static void
test_resize_stays_within_limits (void)
{
  ps_assert_size (ps_aspect_resize (full_hd, (PsPoint){ -50, 1e12 }, FALSE, 0), 1, 32000);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/aspect/names", test_names);
  ps_test_add ("/aspect/resize-locked", test_resize_locked);
  ps_test_add ("/aspect/resize-snaps", test_resize_snaps);
  ps_test_add ("/aspect/resize-stays-within-limits", test_resize_stays_within_limits);

  return g_test_run ();
}
