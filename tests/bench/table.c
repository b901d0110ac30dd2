/* SPDX-License-Identifier: MIT */

#include "table.h"

#include <stdio.h>

#define N_COLUMNS 6

static const int widths[N_COLUMNS] = { 58, 9, 9, 12, 10, 5 };
static guint n_rows;
static guint n_held;

static void
print_row (const char *const cells[N_COLUMNS])
{
  for (int i = 0; i < N_COLUMNS; i++)
    printf ("| %s%*s ", cells[i], MAX (0, widths[i] - (int) g_utf8_strlen (cells[i], -1)), "");

  printf ("|\n");
  fflush (stdout);
}

void
table_begin (void)
{
  print_row ((const char *[]){ "Work", "Measured", "Baseline", "Ratio", "Target", "Holds" });

  for (int i = 0; i < N_COLUMNS; i++)
    {
      g_autofree char *rule = g_strnfill ((gsize) widths[i] + 2, '-');

      printf ("|%s", rule);
    }
  printf ("|\n");
}

static const char *
get_symbol (Unit unit)
{
  static const char *const symbols[] = {
    [UNIT_MS] = " ms", [UNIT_MB] = " MB", [UNIT_PERCENT] = "%"
  };

  return symbols[unit];
}

static char *
format_amount (double amount, Unit unit)
{
  return g_strdup_printf ("%.*f%s", (amount < 10) + (amount < 100), amount, get_symbol (unit));
}

static void
add_row (const char *work, const char *const figures[4], gboolean holds)
{
  n_rows++;
  n_held += holds ? 1 : 0;
  print_row ((const char *[]){ work, figures[0], figures[1], figures[2], figures[3],
                               holds ? "yes" : "NO" });
}

static void
add_capped (const char *work, const char *ours, Result result)
{
  g_autofree char *target = g_strdup_printf ("< %g%s", result.target, get_symbol (result.unit));

  add_row (work, (const char *[]){ ours, "", "", target }, result.ours < result.target);
}

static void
add_compared (const char *work, const char *ours, Result result)
{
  const gboolean is_speed = result.goal == AS_FAST;
  const gboolean is_ceiling = result.goal == AT_MOST;
  const double ratio = is_speed ? result.baseline / result.ours : result.ours / result.baseline;
  g_autofree char *baseline = format_amount (result.baseline, result.unit);
  g_autofree char *ratio_text = g_strdup_printf ("%.2f×%s", ratio, is_speed ? " speed" : "");
  g_autofree char *target = g_strdup_printf ("%s %g×", is_ceiling ? "≤" : "≥", result.target);

  add_row (work, (const char *[]){ ours, baseline, ratio_text, target },
           is_ceiling ? ratio <= result.target : ratio >= result.target);
}

void
table_add (Result result, const char *work_format, ...)
{
  g_autofree char *ours = format_amount (result.ours, result.unit);
  g_autofree char *work = NULL;
  va_list args;

  va_start (args, work_format);
  work = g_strdup_vprintf (work_format, args);
  va_end (args);

  (result.goal == UNDER_CAP ? add_capped : add_compared) (work, ours, result);
}

void
table_add_unmeasured (const char *work, const char *reason)
{
  g_autofree char *text = g_strdup_printf ("%s: not measured, %s", work, reason);

  add_row (text, (const char *[]){ "", "", "", "" }, FALSE);
}

gboolean
table_end (void)
{
  printf ("\n%u of %u rows hold.\n", n_held, n_rows);
  return n_rows > 0 && n_held == n_rows;
}
