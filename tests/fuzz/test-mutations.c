/* SPDX-License-Identifier: MIT */

/* A few seconds of what the fuzzers do for minutes, the same on every run. */

#include "fuzz/targets.h"
#include "support/scratch.h"

#include <string.h>

#define MUTANTS_PER_SEED 300

static const char *const splinters[] = {
  "nan", "-inf", "1e999", "-",  "0",    "99999999999", "\"",          "\\",      "[",     "}",
  ",",   "null", "\n",    "\r", "\033", "\xff\xfe",    "END_GROUP\n", "GROUP\n", "POS\n", "\\u0000",
};

static void
insert (GString *text, gsize at, const char *data, gsize length)
{
  g_string_insert_len (text, (gssize) at, data, (gssize) length);
}

static void
mutate (GString *text, GRand *rand)
{
  const gsize at = g_rand_int_range (rand, 0, (int) text->len + 1);
  const gsize span = g_rand_int_range (rand, 0, (int) MIN (text->len - at, 32) + 1);
  const char *splinter = splinters[g_rand_int_range (rand, 0, G_N_ELEMENTS (splinters))];

  switch (g_rand_int_range (rand, 0, 8))
    {
    case 0:
      g_string_truncate (text, at);
      break;
    case 1:
      g_string_erase (text, (gssize) at, (gssize) span);
      break;
    case 2:
      insert (text, at, text->str + at, span);
      break;
    case 3:
    case 4:
      insert (text, at, splinter, strlen (splinter));
      break;
    default:
      if (at < text->len)
        text->str[at] = (char) (text->str[at] ^ 1 << g_rand_int_range (rand, 0, 8));
    }
}

static guint
count_accepted_mutants (const PsFuzzTarget *target, GBytes *seed, GRand *rand)
{
  guint n_accepted = 0;

  for (guint i = 0; i < MUTANTS_PER_SEED; i++)
    {
      GString *text =
          g_string_new_len (g_bytes_get_data (seed, NULL), (gssize) g_bytes_get_size (seed));
      g_autoptr (GBytes) mutant = NULL;

      for (guint j = 0; j <= i % 3; j++)
        mutate (text, rand);

      mutant = g_string_free_to_bytes (text);
      n_accepted += target->run (mutant);
    }

  return n_accepted;
}

static void
test_target (gconstpointer data)
{
  const PsFuzzTarget *target = data;
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "fixtures", target->name, NULL);
  g_auto (GStrv) names = ps_test_list (folder);
  g_autoptr (GRand) rand = ps_test_rand_new ();
  guint n_accepted = 0;

  for (char **name = names; *name != NULL; name++)
    {
      g_autofree char *path = g_build_filename (folder, *name, NULL);
      g_autoptr (GBytes) seed = ps_test_read_bytes (path);

      g_test_message ("seed %s", *name);
      g_assert_true (target->run (seed));
      n_accepted += count_accepted_mutants (target, seed, rand);
    }

  /* Both the parser's refusals and what follows a success were tried. */
  g_assert_cmpuint (n_accepted, >, 0);
  g_assert_cmpuint (n_accepted, <, (guint64) MUTANTS_PER_SEED * g_strv_length (names));
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  for (const PsFuzzTarget *target = ps_fuzz_targets; target->name != NULL; target++)
    {
      g_autofree char *path = g_strconcat ("/mutations/", target->name, NULL);

      g_test_add_data_func (path, target, test_target);
    }

  return g_test_run ();
}
