/* SPDX-License-Identifier: MIT */

#include "geometry/affine.h"
#include "support/test.h"

static PsAffine
random_map (GRand *rand)
{
  PsAffine map;

  map.xx = g_rand_double_range (rand, 1, 3);
  map.yy = g_rand_double_range (rand, -3, -1);
  map.xy = g_rand_double_range (rand, -0.9, 0.9);
  map.yx = g_rand_double_range (rand, -0.9, 0.9);
  map.x0 = g_rand_double_range (rand, -500, 500);
  map.y0 = g_rand_double_range (rand, -500, 500);
  return map;
}

static void
test_compose_and_invert (void)
{
  g_autoptr (GRand) rand = ps_test_rand_new ();
  const PsPoint point = { 17, -40 };

  for (int i = 0; i < 500; i++)
    {
      const PsAffine first = random_map (rand);
      const PsAffine second = random_map (rand);
      const PsPoint image = ps_affine_apply (first, point);

      ps_assert_points_within (ps_affine_apply (ps_affine_then (first, second), point),
                               ps_affine_apply (second, image), 1e-9);
      g_assert_true (ps_affine_is_invertible (first));
      ps_assert_points_within (ps_affine_apply (ps_affine_invert (first), image), point, 1e-9);
    }
}

static void
test_no_inverse (void)
{
  g_assert_false (ps_affine_is_invertible ((PsAffine){ .xx = 0, .yy = 1 }));
  g_assert_false (
      ps_affine_is_invertible ((PsAffine){ .xx = 0.1, .yx = 0.3, .xy = 0.7, .yy = 2.1 }));
  g_assert_false (ps_affine_is_invertible ((PsAffine){ .xx = 1e200, .yy = 1e200 }));
  g_assert_false (ps_affine_is_invertible ((PsAffine){ .xx = 1, .yy = 1, .x0 = (double) NAN }));
}

static void
test_rect_bounds (void)
{
  const PsAffine eighth_turn = { .xx = 1, .yx = 1, .xy = -1, .yy = 1 };

  ps_assert_rect (ps_affine_apply_rect (eighth_turn, (PsRect){ 0, 0, 2, 1 }), -1, 0, 2, 3);
}

static void
test_arc_bounds_match_sampling (void)
{
  g_autoptr (GRand) rand = ps_test_rand_new ();
  const int n_samples = 3600;

  for (int i = 0; i < 100; i++)
    {
      const PsAffine map = random_map (rand);
      const double start = g_rand_double_range (rand, -360, 360);
      const double sweep = i % 10 == 0 ? 360 : g_rand_double_range (rand, 0, 360);
      PsRect sampled = { G_MAXDOUBLE, G_MAXDOUBLE, -G_MAXDOUBLE, -G_MAXDOUBLE };

      for (int j = 0; j <= n_samples; j++)
        {
          const double angle = (start + sweep * j / n_samples) * G_PI / 180;
          const PsPoint local = { 3 + 50 * cos (angle), 4 + 50 * sin (angle) };

          sampled = ps_rect_include (sampled, ps_affine_apply (map, local));
        }

      ps_assert_rects_within (ps_affine_apply_arc (map, (PsPoint){ 3, 4 }, 50, start, sweep),
                              sampled, 0.001);
    }
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/affine/compose-and-invert", test_compose_and_invert);
  ps_test_add ("/affine/no-inverse", test_no_inverse);
  ps_test_add ("/affine/rect-bounds", test_rect_bounds);
  ps_test_add ("/affine/arc-bounds-match-sampling", test_arc_bounds_match_sampling);

  return g_test_run ();
}
