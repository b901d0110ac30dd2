/* SPDX-License-Identifier: MIT */

#include "geometry/rect.h"
#include "support/test.h"

static const PsRect square = { 0, 0, 10, 10 };

static void
test_making (void)
{
  ps_assert_rect (ps_rect_from_corners ((PsPoint){ 5, -1 }, (PsPoint){ 2, 3 }), 2, -1, 5, 3);
  ps_assert_rect (ps_rect_around ((PsPoint){ 10, 20 }, 3, 8), 8.5, 16, 11.5, 24);
  ps_assert_rect (ps_rect_grow (square, 2), -2, -2, 12, 12);
  ps_assert_rect (ps_rect_union (square, (PsRect){ 5, -5, 20, 6 }), 0, -5, 20, 10);
  ps_assert_rect (ps_rect_include (square, (PsPoint){ -3, 14 }), -3, 0, 10, 14);
}

static void
test_clip (void)
{
  ps_assert_rect (ps_rect_clip ((PsRect){ -5, 2, 4, 30 }, square), 0, 2, 4, 10);
  ps_assert_rect (ps_rect_clip ((PsRect){ 20, 2, 30, 4 }, square), 10, 2, 10, 4);
  g_assert_false (ps_rect_has_area ((PsRect){ 10, 2, 10, 4 }));
  g_assert_true (ps_rect_has_area (square));
}

static void
test_edges_count_as_inside (void)
{
  g_assert_true (ps_rect_contains (square, ps_rect_grow (square, 1e-7)));
  g_assert_false (ps_rect_contains (square, ps_rect_grow (square, 1e-5)));
  g_assert_true (ps_rect_contains_point (square, (PsPoint){ 10, 0 }));
  g_assert_false (ps_rect_contains_point (square, (PsPoint){ 10, -0.001 }));
}

static void
test_touching_is_no_overlap (void)
{
  g_assert_false (ps_rect_overlaps (square, (PsRect){ 10, 0, 20, 10 }));
  g_assert_false (ps_rect_overlaps (square, (PsRect){ 0, -10, 10, 1e-7 }));
  g_assert_true (ps_rect_overlaps (square, (PsRect){ 9.99, 9.99, 20, 20 }));
  g_assert_true (ps_rect_overlaps (square, (PsRect){ 10, 5, 10, 20 }));
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/rect/making", test_making);
  ps_test_add ("/rect/clip", test_clip);
  ps_test_add ("/rect/edges-count-as-inside", test_edges_count_as_inside);
  ps_test_add ("/rect/touching-is-no-overlap", test_touching_is_no_overlap);

  return g_test_run ();
}
