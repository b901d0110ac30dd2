/* SPDX-License-Identifier: MIT */

/* X-Plane 8 and 9 wrote their structures straight to disk. The offsets were read off public files
 * of versions 860, 920 and 941. */

#include "formats/acf.h"
#include "formats/binary.h"
#include "formats/text.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <math.h>

#define NEWEST_VERSION 9999
#define EMPTY_SLOT (-1)

enum
{
  VERSION = 1,
  HORIZON = 2345,
  START_SCROLL = 2389,
  COCKPIT_TYPE = 2449,
  FACTS_END = 2453
};

/* A file ends inside its last record, so only the part that we read has to be there. */
enum
{
  FIRST_RECORD = 1443825,
  N_RECORDS = 800,
  RECORD_LENGTH = 1424
};
enum
{
  TYPE = 0,
  SCALE = 4,
  CENTRE = 8,
  BOX = 20,
  NAME = 160,
  RECORD_READ = 180
};

typedef struct
{
  const guint8 *data;
  gsize length;
  PsByteOrder order;
} Reader;

static Reader
reader_for (GBytes *bytes)
{
  Reader reader;

  reader.data = g_bytes_get_data (bytes, &reader.length);
  reader.order = reader.data[0] == 'a' ? PS_BIG_ENDIAN : PS_LITTLE_ENDIAN;
  return reader;
}

static int
read_int (const Reader *reader, gsize offset)
{
  return ps_read_int32 (reader->data + offset, reader->order);
}

gboolean
ps_acf_is_binary (GBytes *bytes)
{
  Reader reader;

  if (g_bytes_get_size (bytes) < VERSION + sizeof (gint32))
    return FALSE;

  reader = reader_for (bytes);
  return (reader.data[0] == 'a' || reader.data[0] == 'i') && read_int (&reader, VERSION) > 0
         && read_int (&reader, VERSION) <= NEWEST_VERSION;
}

static gboolean
require_length (const Reader *reader, gsize length, GError **error)
{
  return reader->length >= length
         || ps_fail (error, PS_ERROR_INVALID, _ ("the aircraft is truncated at byte %u"),
                     (guint) reader->length);
}

static gboolean
read_numbers (const Reader *reader, gsize offset, double *values, gsize count, GError **error)
{
  for (gsize i = 0; i < count; i++, offset += sizeof (float))
    {
      values[i] = (double) ps_read_float (reader->data + offset, reader->order);
      if (!(fabs (values[i]) <= PS_MAX_NUMBER))
        return ps_fail (error, PS_ERROR_INVALID,
                        _ ("byte %u: the value is not a finite number, or is too large"),
                        (guint) offset);
    }

  return TRUE;
}

static gboolean
read_instrument (const Reader *reader, gsize record, PsPanel *panel, GError **error)
{
  const char *stored_name = (const char *) reader->data + record + NAME;
  g_autofree char *raw_name = g_strndup (stored_name, PS_ACF_NAME_LENGTH + 1);
  g_autofree char *name = ps_text_decode (g_bytes_new (raw_name, strlen (raw_name)), error);
  /* The file gives the type as a number, and the list of their names is not public. */
  g_autofree char *type = g_strdup_printf ("%d", read_int (reader, record + TYPE));
  PsInstrument *instrument;
  double scale = 1;
  double centre[2] = { 0 };
  double box[4] = { 0 };

  if (name == NULL || !read_numbers (reader, record + SCALE, &scale, 1, error)
      || !read_numbers (reader, record + CENTRE, centre, G_N_ELEMENTS (centre), error)
      || !read_numbers (reader, record + BOX, box, G_N_ELEMENTS (box), error))
    return FALSE;

  instrument = ps_panel_add_instrument (panel, type, name, NULL);
  instrument->scale = fabs (scale);
  instrument->item.centre = (PsPoint){ centre[0], centre[1] };
  instrument->item.box =
      ps_rect_from_corners ((PsPoint){ box[0], box[1] }, (PsPoint){ box[2], box[3] });
  instrument->item.has_box = ps_rect_has_area (instrument->item.box);
  return TRUE;
}

static gboolean
read_instruments (const Reader *reader, PsPanel *panel, GError **error)
{
  if (!require_length (reader, FIRST_RECORD + (N_RECORDS - 1) * RECORD_LENGTH + RECORD_READ, error))
    return FALSE;

  for (gsize i = 0; i < N_RECORDS; i++)
    {
      const gsize record = FIRST_RECORD + i * RECORD_LENGTH;

      if (read_int (reader, record + TYPE) != EMPTY_SLOT
          && !read_instrument (reader, record, panel, error))
        return FALSE;
    }

  return TRUE;
}

static gboolean
read_facts (const Reader *reader, PsPanel *panel, PsAcfFacts *facts, GError **error)
{
  if (!require_length (reader, FACTS_END, error))
    return FALSE;

  facts->cockpit_type = read_int (reader, COCKPIT_TYPE);
  panel->has_horizon = TRUE;
  return read_numbers (reader, HORIZON, &panel->horizon, 1, error)
         && read_numbers (reader, START_SCROLL, &panel->start_scroll.y, 1, error);
}

gboolean
ps_acf_parse_binary (GBytes *bytes, PsPanel *panel, PsAcfFacts *facts, GError **error)
{
  const Reader reader = reader_for (bytes);
  const int version = read_int (&reader, VERSION);
  const gboolean knows_instruments = version == 920 || version == 941;
  const gboolean knows_facts = knows_instruments || version == 860;

  panel->version = version;
  facts->has_unread_instruments = !knows_instruments;

  return (!knows_facts || read_facts (&reader, panel, facts, error))
         && (!knows_instruments || read_instruments (&reader, panel, error));
}
