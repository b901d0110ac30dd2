/* SPDX-License-Identifier: MIT */

#include "geometry/viewport.h"
#include "support/test.h"

/* At half size, with 100 spare on each side. */
static PsViewport
make_viewport (void)
{
  return ps_viewport_fit ((PsRect){ 0, -200, 800, 600 }, (PsRect){ 10, 20, 610, 420 });
}

static void
test_fit (void)
{
  const PsViewport viewport = make_viewport ();

  ps_assert_point (ps_viewport_to_screen (viewport, (PsPoint){ 0, 600 }), 110, 20);
  ps_assert_point (ps_viewport_to_drawing (viewport, (PsPoint){ 510, 420 }), 800, -200);
  ps_assert_point (ps_affine_apply (ps_viewport_get_map (viewport), (PsPoint){ 800, -200 }), 510,
                   420);
}

static void
test_fit_into_nothing (void)
{
  const PsViewport viewport = ps_viewport_fit ((PsRect){ 0, 0, 800, 600 }, (PsRect){ 0 });

  g_assert_true (ps_affine_is_invertible (ps_viewport_get_map (viewport)));
}

static void
test_pan (void)
{
  ps_assert_point (ps_viewport_to_screen (ps_viewport_pan (make_viewport (), 5, -7),
                                          (PsPoint){ 0, 600 }),
                   115, 13);
}

static void
test_zoom_keeps_the_anchor (void)
{
  const PsViewport zoomed = ps_viewport_zoom (make_viewport (), (PsPoint){ 510, 420 }, 4);

  ps_assert_point (ps_viewport_to_screen (zoomed, (PsPoint){ 800, -200 }), 510, 420);
  ps_assert_point (ps_viewport_to_screen (zoomed, (PsPoint){ 801, -199 }), 514, 416);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/viewport/fit", test_fit);
  ps_test_add ("/viewport/fit-into-nothing", test_fit_into_nothing);
  ps_test_add ("/viewport/pan", test_pan);
  ps_test_add ("/viewport/zoom-keeps-the-anchor", test_zoom_keeps_the_anchor);

  return g_test_run ();
}
