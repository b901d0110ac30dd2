/* SPDX-License-Identifier: MIT */

/* libFuzzer's entry points. PANELSCOPE_FUZZ_TARGET names the parser. */

#include "fuzz/targets.h"

static const PsFuzzTarget *target = ps_fuzz_targets;

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  const char *name = g_getenv ("PANELSCOPE_FUZZ_TARGET");

  while (target->name != NULL && g_strcmp0 (target->name, name) != 0)
    target++;
  if (target->name == NULL)
    g_error ("PANELSCOPE_FUZZ_TARGET must name a folder of tests/fixtures");

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  return 0;
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new (data, size);

  target->run (input);
  return 0;
}
