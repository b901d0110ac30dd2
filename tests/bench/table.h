/* SPDX-License-Identifier: MIT */

#pragma once

/* The results, as a Markdown table on standard output. */

#include <glib.h>

typedef enum
{
  UNIT_MS,
  UNIT_MB,
  UNIT_PERCENT,
} Unit;

typedef enum
{
  AT_MOST,   /* ours ÷ baseline is at most the target */
  AT_LEAST,  /* ours ÷ baseline is at least the target */
  AS_FAST,   /* baseline ÷ ours is at least the target */
  UNDER_CAP, /* ours is under the target; there is no baseline */
} Goal;

typedef struct
{
  Unit unit;
  double ours;
  double baseline;
  Goal goal;
  double target;
} Result;

void table_begin (void);
void table_add (Result result, const char *work_format, ...) G_GNUC_PRINTF (2, 3);

/* Counts as a row that does not hold. */
void table_add_unmeasured (const char *work, const char *reason);

/* Whether every row held. */
gboolean table_end (void);
