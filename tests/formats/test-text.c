/* SPDX-License-Identifier: MIT */

#include "formats/text.h"
#include "model/error.h"
#include "support/test.h"

#define assert_decodes(input, expected) assert_decoded (input, sizeof (input) - 1, expected)

static void
assert_decoded (const char *input, gsize length, const char *expected)
{
  g_autofree char *text = ps_text_decode (g_bytes_new (input, length), NULL);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_marks_and_line_endings (void)
{
  assert_decodes ("", "");
  assert_decodes ("\xef\xbb\xbfone", "one");
  assert_decodes ("one\r\ntwo\rthree\n\r\n", "one\ntwo\nthree\n\n");
  assert_decodes ("one\r\n\x1a", "one\n");
  assert_decodes ("one\0two\0\0", "one two");
}

static void
test_wide_encodings (void)
{
  static const char *const encodings[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (encodings); i++)
    {
      const char *text = i % 2 == 0 ? "\uFEFFI\r\né\U0001F6E9" : "I\r\né\U0001F6E9";
      gsize length;
      g_autofree char *wide = g_convert (text, -1, encodings[i / 2], "UTF-8", NULL, &length, NULL);
      GError *error = NULL;

      assert_decoded (wide, length, "I\né\U0001F6E9");
      g_assert_null (ps_text_decode (g_bytes_new (wide, length - 1), &error));
      ps_assert_failed (&error, "starts as UTF-*truncated");
    }
}

static void
test_windows_1252 (void)
{
  assert_decodes ("caf\xe9\n\x80 \x93x\x94", "café\n€ “x”");

  for (int byte = 0x80; byte <= 0xff; byte++)
    {
      const char input[] = { 'a', (char) byte, 'z' };
      g_autofree char *expected =
          g_convert (input, sizeof input, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

      if (expected != NULL)
        assert_decoded (input, sizeof input, expected);
    }
}

static void
test_damage_stays_where_it_is (void)
{
  assert_decodes ("Высот\xd0\nété\n", "Высот\uFFFD\nété\n");
  assert_decodes ("Zürich \xe9 Genève", "Zürich \uFFFD Genève");
  assert_decodes ("caf\xe9\nété", "café\nété");
}

static void
test_lines_and_words (void)
{
  char text[] = " \tPOS\t1  2 \n\nlast";
  PsLines lines = { text, 0 };
  char *line = ps_lines_next (&lines);

  g_assert_cmpstr (ps_text_take_word (&line), ==, "POS");
  g_assert_cmpstr (line, ==, "1  2");
  g_assert_cmpstr (ps_lines_next (&lines), ==, "");
  g_assert_cmpstr (ps_lines_next (&lines), ==, "last");
  g_assert_null (ps_lines_next (&lines));
  g_assert_cmpuint (lines.number, ==, 3);
}

static void
test_numbers (void)
{
  static const struct
  {
    const char *text;
    double value;
  } cases[] = { { "12.5", 12.5 }, { " 12,5 ", 12.5 },       { "-0,125", -0.125 },
                { "+1e3", 1000 }, { "1234,567", 1234.567 }, { "1.000", 1 } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      double value;

      g_assert_true (ps_text_parse_number (cases[i].text, &value, NULL));
      ps_assert_near (value, cases[i].value);
    }
}

static void
test_bad_numbers (void)
{
  static const char *const cases[][2] = {
    { "", "not a number" },      { "12px", "“12px” is not a number" }, { "0x10", "not a number" },
    { "1,2,3", "not a number" }, { "1,000", "decimals or thousands" }, { "nan", "not a finite" },
    { "-inf", "not a finite" },  { "1e999", "not a finite" },          { "1e10", "too large" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      GError *error = NULL;
      double value;

      g_assert_false (ps_text_parse_number (cases[i][0], &value, &error));
      ps_assert_failed (&error, cases[i][1]);
    }
}

static void
test_lists_of_numbers (void)
{
  static const char *const spellings[] = { "1.5,-200", "1.5, -200", "1.5 -200",     "1,5;-200",
                                           "1,5 -200", "1,5, -200", " 1.5 , -200 ", "1.5\t-200" };
  GError *error = NULL;
  double values[2];

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    {
      g_assert_true (ps_text_parse_numbers (spellings[i], values, 2, NULL));
      ps_assert_point (((PsPoint){ values[0], values[1] }), 1.5, -200);
    }

  g_assert_false (ps_text_parse_numbers ("1,5,-200", values, 2, &error));
  ps_assert_failed (&error, "is not 2 numbers");
}

int
main (int argc, char **argv)
{
  ps_test_init (&argc, &argv);

  ps_test_add ("/text/marks-and-line-endings", test_marks_and_line_endings);
  ps_test_add ("/text/wide-encodings", test_wide_encodings);
  ps_test_add ("/text/windows-1252", test_windows_1252);
  ps_test_add ("/text/damage-stays-where-it-is", test_damage_stays_where_it_is);
  ps_test_add ("/text/lines-and-words", test_lines_and_words);
  ps_test_add ("/text/numbers", test_numbers);
  ps_test_add ("/text/bad-numbers", test_bad_numbers);
  ps_test_add ("/text/lists-of-numbers", test_lists_of_numbers);

  return g_test_run ();
}
