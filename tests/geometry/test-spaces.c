/* SPDX-License-Identifier: MIT */

#include "geometry/spaces.h"
#include "support/test.h"

static PsPoint
to_window (const char *rules, const char *id, double x, double y)
{
  const PsLayout layout = ps_layout_compute (ps_rules_find (rules), (PsSize){ 1024, 1024 },
                                             (PsSize){ 1920, 1080 }, (PsPoint){ 0, 64 });
  const PsDesktop desktop = { 1.5, { -100, 20 } };
  PsSpace space;

  g_assert_true (ps_space_find (id, &space));
  g_assert_cmpstr (ps_space_get_id (space), ==, id);
  return ps_affine_apply (ps_space_to_window (space, &layout, &desktop), (PsPoint){ x, y });
}

/* The total rectangle is 240, -270, 1680, 1170. */
static void
test_classic (void)
{
  ps_assert_point (to_window ("8.15", "image", 0, 0), 240, 1170);
  ps_assert_point (to_window ("8.15", "image", 1024, 1024), 1680, -270);
  ps_assert_point (to_window ("8.15", "bitmap", 0, 0), 240, -270);
  ps_assert_point (to_window ("8.15", "acf", 1024, 768), 1680, 1170);
  ps_assert_point (to_window ("8.15", "panel", 7, 9), 7, 9);
  ps_assert_point (to_window ("8.15", "window", 7, 9), 7, 9);
  ps_assert_point (to_window ("8.15", "boxel", 1180, 740), 1920, 1080);
}

static void
test_origin_at_the_panel (void)
{
  ps_assert_point (to_window ("8.06", "bitmap", 0, 0), 0, -270);
  ps_assert_point (to_window ("8.06", "boxel", -100, 20), -240, 0);
}

static void
test_unzoomed_panel (void)
{
  ps_assert_point (to_window ("9+", "panel", 1024, 576), 1920, 1080);
  ps_assert_point (to_window ("9+", "image", 0, 64), 0, 1080);
}

static void
test_acf_offset (void)
{
  static const int rises[][2] = {
    { 469, -299 }, { 768, 0 }, { 1024, 256 }, { 1031, 256 }, { 2048, 256 }
  };

  for (gsize i = 0; i < G_N_ELEMENTS (rises); i++)
    ps_assert_point (ps_affine_apply (ps_space_acf_to_bitmap ((PsSize){ 1024, rises[i][0] }),
                                      (PsPoint){ 5, 0 }),
                     5, rises[i][1]);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/spaces/classic", test_classic);
  ps_test_add ("/spaces/origin-at-the-panel", test_origin_at_the_panel);
  ps_test_add ("/spaces/unzoomed-panel", test_unzoomed_panel);
  ps_test_add ("/spaces/acf-offset", test_acf_offset);

  return g_test_run ();
}
