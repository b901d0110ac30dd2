/* SPDX-License-Identifier: MIT */

#include "formats/text.h"

#include "model/error.h"
#include "model/words.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define EXCERPT_LENGTH 40
#define DOS_END_OF_FILE '\x1a'
#define UTF8_MARK "\xef\xbb\xbf"

/* Our formats all start with ASCII, so its NUL bytes betray a wide encoding that has no mark. */
static const char *
detect_wide_encoding (const char *data, gsize length)
{
  if (length < 2)
    return NULL;
  if (length >= 4 && data[2] == 0 && data[3] == 0 && data[0] != 0)
    return "UTF-32LE";
  if (length >= 4 && data[0] == 0 && data[1] == 0 && data[3] != 0)
    return "UTF-32BE";
  if (memcmp (data, "\xff\xfe", 2) == 0 || (data[0] != 0 && data[1] == 0))
    return "UTF-16LE";
  if (memcmp (data, "\xfe\xff", 2) == 0 || (data[0] == 0 && data[1] != 0))
    return "UTF-16BE";

  return NULL;
}

static void
drop_marks (char *text, gsize *length)
{
  gsize start = 0;

  while (g_str_has_prefix (text + start, UTF8_MARK))
    start += strlen (UTF8_MARK);
  while (*length > start && (text[*length - 1] == DOS_END_OF_FILE || text[*length - 1] == '\0'))
    text[--*length] = '\0';

  *length -= start;
  if (start > 0)
    memmove (text, text + start, *length + 1);
}

static void
unify_line_endings (char *text, gsize *length)
{
  gsize kept = 0;

  if (memchr (text, '\r', *length) == NULL && strlen (text) == *length)
    return;

  for (gsize i = 0; i < *length; i++)
    {
      if (text[i] == '\0')
        text[kept++] = ' ';
      else if (text[i] != '\r')
        text[kept++] = text[i];
      else if (text[i + 1] != '\n')
        text[kept++] = '\n';
    }

  text[kept] = '\0';
  *length = kept;
}

static void
append_windows_1252 (GString *result, const char *line, gsize length)
{
  /* The rest of the code page is Latin-1. Its five unused bytes become U+FFFD. */
  static const gunichar2 from_0x80[] = {
    0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
  };

  for (gsize i = 0; i < length; i++)
    {
      const guchar byte = (guchar) line[i];

      if (byte < 0x80)
        g_string_append_c (result, line[i]);
      else
        g_string_append_unichar (result, byte < 0xa0 ? from_0x80[byte - 0x80] : byte);
    }
}

/* Plane Maker cuts names at 19 bytes even inside a character. Windows-1252 hardly ever makes whole
 * UTF-8 characters by chance, so a line with as many of those as stray bytes is damaged UTF-8. */
static gboolean
is_mostly_utf8 (const char *mended)
{
  int balance = 0;

  for (const char *p = mended; *p != '\0'; p = g_utf8_next_char (p))
    if ((guchar) *p >= 0x80)
      balance += g_utf8_get_char (p) == 0xfffd ? -1 : 1;

  return balance >= 0;
}

static void
append_line (GString *result, const char *line, gsize length)
{
  g_autofree char *mended = NULL;

  if (g_utf8_validate_len (line, length, NULL))
    {
      g_string_append_len (result, line, (gssize) length);
      return;
    }

  mended = g_utf8_make_valid (line, (gssize) length);
  if (is_mostly_utf8 (mended))
    g_string_append (result, mended);
  else
    append_windows_1252 (result, line, length);
}

/* Line by line, so that one odd name does not garble all the others. */
static char *
repair_lines (const char *text, gsize length)
{
  GString *result = g_string_sized_new (length);

  while (*text != '\0')
    {
      const char *end = strchr (text, '\n');
      const gsize line_length = end != NULL ? (gsize) (end - text) + 1 : strlen (text);

      append_line (result, text, line_length);
      text += line_length;
    }

  return g_string_free (result, FALSE);
}

static char *
to_terminated_bytes (GBytes *bytes, gsize *length, GError **error)
{
  g_autofree char *data = g_bytes_unref_to_data (bytes, length);
  const char *encoding = detect_wide_encoding (data, *length);
  char *text;

  if (encoding == NULL)
    {
      text = g_realloc (g_steal_pointer (&data), *length + 1);
      text[*length] = '\0';
      return text;
    }

  text = g_convert (data, (gssize) *length, "UTF-8", encoding, NULL, length, NULL);
  if (text == NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("the text starts as %s, but is damaged or truncated"),
             encoding);

  return text;
}

char *
ps_text_decode (GBytes *bytes, GError **error)
{
  gsize length;
  g_autofree char *text = to_terminated_bytes (bytes, &length, error);

  if (text == NULL)
    return NULL;

  drop_marks (text, &length);
  unify_line_endings (text, &length);

  return g_utf8_validate_len (text, length, NULL) ? g_steal_pointer (&text)
                                                  : repair_lines (text, length);
}

char *
ps_lines_next (PsLines *lines)
{
  char *line = lines->rest;
  char *end = strchr (line, '\n');

  if (*line == '\0')
    return NULL;

  lines->number++;
  if (end != NULL)
    lines->rest = end + 1;
  else
    lines->rest = end = line + strlen (line);

  while (end > line && g_ascii_isspace (end[-1]))
    end--;
  *end = '\0';
  while (g_ascii_isspace (*line))
    line++;

  return line;
}

gboolean
ps_lines_blame (const PsLines *lines, GError **error)
{
  g_prefix_error (error, _ ("line %u: "), lines->number);
  return FALSE;
}

char *
ps_text_take_word (char **text)
{
  char *word = *text;
  char *rest = word + strcspn (word, " \t");

  *text = rest + strspn (rest, " \t");
  *rest = '\0';
  return word;
}

char *
ps_text_excerpt (const char *text)
{
  return ps_shorten (text, EXCERPT_LENGTH);
}

static gboolean
could_be_thousands (const char *text, const char *comma)
{
  const char *digits = text + strspn (text, "+-");

  return *digits != '0' && comma > digits && comma - digits <= 3 && strlen (comma + 1) == 3
         && strspn (comma + 1, "0123456789") == 3;
}

gboolean
ps_text_parse_number (const char *text, double *value, GError **error)
{
  g_autofree char *number = g_strstrip (g_strdup (text));
  g_autofree char *quoted = NULL;
  char *comma = strchr (number, ',');
  const gboolean ambiguous = comma != NULL && could_be_thousands (number, comma);
  char *end;

  if (comma != NULL)
    *comma = '.';
  *value = g_ascii_strtod (number, &end);

  const gboolean is_number = end != number && *end == '\0' && strpbrk (number, "xX") == NULL;

  if (is_number && !ambiguous && fabs (*value) <= PS_MAX_NUMBER)
    return TRUE;

  quoted = ps_text_excerpt (text);
  if (!is_number)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a number"), quoted);
  if (ambiguous)
    return ps_fail (
        error, PS_ERROR_AMBIGUOUS,
        _ ("the comma in “%s” could mark decimals or thousands; use a dot, or no comma"), quoted);
  if (!isfinite (*value))
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a finite number"), quoted);

  return ps_fail (error, PS_ERROR_LIMIT, _ ("the number “%s” is too large"), quoted);
}

gboolean
ps_text_parse_numbers (const char *text, double *values, guint count, GError **error)
{
  g_autofree char *trimmed = g_strstrip (ps_printable (text));
  const char *separator = strchr (trimmed, ';') != NULL   ? "\\s*;\\s*"
                          : strchr (trimmed, ' ') != NULL ? "\\s*,\\s+|\\s+,?"
                                                          : ",";
  g_auto (GStrv) words =
      g_regex_split_simple (separator, trimmed, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT);

  if (g_strv_length (words) != count)
    {
      g_autofree char *quoted = ps_text_excerpt (text);

      return ps_fail (error, PS_ERROR_INVALID,
                      _ ("“%s” is not %u numbers with commas between them"), quoted, count);
    }

  for (guint i = 0; i < count; i++)
    if (!ps_text_parse_number (words[i], &values[i], error))
      return FALSE;

  return TRUE;
}
