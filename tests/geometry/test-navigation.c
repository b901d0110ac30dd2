/* SPDX-License-Identifier: MIT */

#include "geometry/navigation.h"
#include "support/test.h"

static void
test_glide (void)
{
  const PsViewport from = { { 0, 100 }, 1 };
  const PsViewport to = { { 40, 0 }, 0.25 };

  ps_assert_point (ps_navigation_glide (from, to, -1).offset, 0, 100);
  ps_assert_point (ps_navigation_glide (from, to, 0.5).offset, 20, 50);
  ps_assert_near (ps_navigation_glide (from, to, 0.5).scale, 0.4);
  ps_assert_near (ps_navigation_glide (from, to, 2).scale, 0.25);
}

static void
test_step_aspect (void)
{
  ps_assert_size (ps_navigation_step_aspect ((PsSize){ 1920, 1080 }, TRUE), 2520, 1080);
  ps_assert_size (ps_navigation_step_aspect ((PsSize){ 1900, 1080 }, FALSE), 1728, 1080);
  ps_assert_size (ps_navigation_step_aspect ((PsSize){ 5760, 1080 }, TRUE), 5760, 1080);
}

/* A 2048² panel on 1024×768 has passes at x = 0 and 1024, and y = 0, 768 and 1280. */
static void
test_passes_before (void)
{
  static const struct
  {
    PsPoint scroll;
    guint n_before;
    gboolean is_pass;
  } cases[] = {
    { { 0, 0 }, 0, TRUE },      { { 10, 0 }, 1, FALSE },     { { 0, 10 }, 2, FALSE },
    { { 1024, 768 }, 3, TRUE }, { { 1024, 1280 }, 5, TRUE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const PsLayout layout = ps_layout_compute (ps_rules_find ("9+"), (PsSize){ 2048, 2048 },
                                                 (PsSize){ 1024, 768 }, cases[i].scroll);
      gboolean is_pass;

      g_assert_cmpuint (ps_navigation_count_passes_before (&layout, &is_pass), ==,
                        cases[i].n_before);
      g_assert_cmpint (is_pass, ==, cases[i].is_pass);
    }
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);
  g_test_add_func ("/navigation/glide", test_glide);
  g_test_add_func ("/navigation/step-aspect", test_step_aspect);
  g_test_add_func ("/navigation/passes-before", test_passes_before);
  return g_test_run ();
}
