/* SPDX-License-Identifier: MIT */

#include "model/screens.h"
#include "support/test.h"

static PsCatalogue *
make_catalogue (void)
{
  PsCatalogue *catalogue = ps_catalogue_new ();
  PsScreenSet *set = ps_catalogue_add_set (catalogue, "Home");

  ps_screens_add (catalogue->screens, (PsSize){ 800, 600 }, NULL);
  ps_screens_add (catalogue->screens, (PsSize){ 2048, 1152 }, "Büro");
  ps_screens_add (set->screens, (PsSize){ 800, 600 }, NULL);
  ps_screens_add (set->screens, (PsSize){ 600, 800 }, NULL);
  return catalogue;
}

static void
test_find_in_any_case (void)
{
  g_autoptr (PsCatalogue) catalogue = make_catalogue ();

  ps_assert_size (ps_catalogue_find_screen (catalogue, "BÜRO")->size, 2048, 1152);
  g_assert_cmpstr (ps_catalogue_find_set (catalogue, "home")->name, ==, "Home");
  g_assert_false (ps_catalogue_has_name (catalogue, ""));
}

static void
test_remove (void)
{
  g_autoptr (PsCatalogue) catalogue = make_catalogue ();

  ps_catalogue_remove (catalogue, "nothing");
  ps_catalogue_remove (catalogue, "büro");
  g_assert_cmpuint (catalogue->screens->len, ==, 1);
  g_assert_cmpuint (catalogue->sets->len, ==, 1);
  ps_assert_size (ps_screens_get (catalogue->screens, 0)->size, 800, 600);

  ps_catalogue_remove (catalogue, "HOME");
  g_assert_cmpuint (catalogue->sets->len, ==, 0);
}

static void
test_list_all_once (void)
{
  g_autoptr (PsCatalogue) catalogue = make_catalogue ();
  g_autoptr (GArray) all = ps_catalogue_list_all (catalogue);

  g_assert_cmpuint (all->len, ==, 3);
  ps_assert_size (ps_screens_get (all, 2)->size, 600, 800);
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/screens/find-in-any-case", test_find_in_any_case);
  ps_test_add ("/screens/remove", test_remove);
  ps_test_add ("/screens/list-all-once", test_list_all_once);

  return g_test_run ();
}
