/* SPDX-License-Identifier: MIT */

#include "render/chart.h"
#include "support/test.h"

static PsSize
pick_ratio (const PsChart *chart, double ratio)
{
  return ps_chart_pick (chart, ps_affine_apply (chart->map, (PsPoint){ log2 (ratio), 500 }));
}

static void
test_picking (void)
{
  const PsChart chart =
      ps_chart_fit ((PsSize){ 1024, 1024 }, (PsSize){ 1920, 1080 }, (PsRect){ 0, 0, 900, 200 });

  ps_assert_size (pick_ratio (&chart, 3), 3240, 1080);
  ps_assert_size (pick_ratio (&chart, 1.337), 1440, 1080);

  /* From portrait to triple-wide. */
  ps_assert_size (pick_ratio (&chart, 9.0 / 16), 608, 1080);
  ps_assert_size (pick_ratio (&chart, 48.0 / 9), 5760, 1080);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/chart/picking", test_picking);

  return g_test_run ();
}
