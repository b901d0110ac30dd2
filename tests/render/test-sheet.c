/* SPDX-License-Identifier: MIT */

#include "render/sheet.h"
#include "support/test.h"

static void
test_cells_share_the_area (void)
{
  const PsRect area = { 10, 20, 1210, 720 };

  for (guint n_cells = 1; n_cells <= 30; n_cells++)
    {
      const PsSheet sheet = ps_sheet_fit (n_cells, area);

      for (guint i = 0; i < n_cells; i++)
        {
          const PsRect cell = ps_sheet_get_cell (&sheet, i);
          guint picked;

          g_assert_true (ps_rect_has_area (cell) && ps_rect_contains (area, cell));
          g_assert_true (ps_sheet_pick (&sheet, ps_rect_centre (cell), &picked));
          g_assert_cmpuint (picked, ==, i);
          for (guint j = 0; j < i; j++)
            g_assert_false (ps_rect_overlaps (cell, ps_sheet_get_cell (&sheet, j)));
        }
    }
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/sheet/cells-share-the-area", test_cells_share_the_area);

  return g_test_run ();
}
