/* SPDX-License-Identifier: MIT */

/* Ten times the input, up to each limit. */

#include "bench.h"
#include "inputs.h"
#include "measure.h"
#include "model/screens.h"
#include "table.h"

#define N_ROUNDS 3

/* @arguments end where the name of a file goes. */
static void
compare (const Bench *bench,
         const char *what,
         const char *name,
         const char *arguments,
         const char *ending)
{
  g_auto (GStrv) many = command_new (bench->cli, "%s %s many.%s", name, arguments, ending);
  g_auto (GStrv) few = command_new (bench->cli, "%s %s few.%s", name, arguments, ending);
  Cost costs[2];

  measure_commands ((char **[]){ many, few }, costs, G_N_ELEMENTS (costs), N_ROUNDS);

  table_add ((Result){ UNIT_MS, costs[0].ms, costs[1].ms, AT_MOST, 12 }, "`%s`, %s: time", name,
             what);
  table_add ((Result){ UNIT_MB, costs[0].mb, costs[1].mb, AT_MOST, 12 }, "`%s`, %s: memory", name,
             what);
}

void
bench_growth (const Bench *bench)
{
  const char *instruments = "50,000 instruments against 5,000";
  const char *shapes = "50,000 shapes against 5,000";
  const char *screens = "1,000 screens against 100";

  write_aircraft ("many.acf", (AircraftPlan){ .n_instruments = PS_MAX_ITEMS });
  write_aircraft ("few.acf", (AircraftPlan){ .n_instruments = PS_MAX_ITEMS / 10 });
  compare (bench, instruments, "check", "-s 1080p --format json", "acf");
  compare (bench, instruments, "render", "-s 1080p --layers all -o out.png", "acf");

  write_overlay ("many.overlay", PS_MAX_ITEMS, 0);
  write_overlay ("few.overlay", PS_MAX_ITEMS / 10, 0);
  compare (bench, shapes, "check", BITMAP_FILE " -s 1080p --format json --overlay", "overlay");
  compare (bench, shapes, "render", BITMAP_FILE " -s 1080p --layers all -o out.png --overlay",
           "overlay");

  write_aircraft ("plain.acf", (AircraftPlan){ .n_instruments = 100 });
  write_screens ("many.screens", PS_MAX_SCREENS);
  write_screens ("few.screens", PS_MAX_SCREENS / 10);
  compare (bench, screens, "check", "plain.acf --format json --screens", "screens");
  compare (bench, screens, "render", "plain.acf --view screen -o out/ --screens", "screens");
}
