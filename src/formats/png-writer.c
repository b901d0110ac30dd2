/* SPDX-License-Identifier: MIT */

#include "formats/png-writer.h"

#include <png.h>
#include <zlib.h>

struct _PsPngWriter
{
  png_structp png;
  png_infop info;
  gsize width;
  gboolean has_alpha;
  guint8 *row;
  GByteArray *encoded;
};

/* Writing to memory fails only when that runs out, and GLib ends the program then too. */
static void
on_error (png_structp png, png_const_charp message)
{
  g_error ("libpng: %s", message);
}

static void
on_write (png_structp png, png_bytep data, size_t length)
{
  g_byte_array_append (png_get_io_ptr (png), data, (guint) length);
}

static void
on_flush (png_structp png)
{
}

PsPngWriter *
ps_png_writer_new (PsSize size, gboolean has_alpha)
{
  PsPngWriter *writer = g_new (PsPngWriter, 1);

  writer->png = png_create_write_struct (PNG_LIBPNG_VER_STRING, NULL, on_error, NULL);
  writer->info = png_create_info_struct (writer->png);
  writer->width = (gsize) size.width;
  writer->has_alpha = has_alpha;
  writer->row = g_malloc_n (writer->width, sizeof (guint32));
  writer->encoded = g_byte_array_new ();

  png_set_write_fn (writer->png, writer->encoded, on_write, on_flush);
  png_set_filter (writer->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_level (writer->png, Z_BEST_SPEED);
  png_set_IHDR (writer->png, writer->info, (png_uint_32) size.width, (png_uint_32) size.height, 8,
                has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
  png_write_info (writer->png, writer->info);

  return writer;
}

static void
pack_opaque (const guint32 *pixels, gsize width, guint8 *row)
{
  for (gsize x = 0; x < width; x++, row += 3)
    {
      row[0] = (guint8) (pixels[x] >> 16);
      row[1] = (guint8) (pixels[x] >> 8);
      row[2] = (guint8) pixels[x];
    }
}

static guint8
unpremultiply (guint32 channel, guint32 alpha)
{
  return (guint8) (alpha == 0 || alpha == 0xff ? channel
                                               : ((channel & 0xff) * 0xff + alpha / 2) / alpha);
}

static void
pack_with_alpha (const guint32 *pixels, gsize width, guint8 *row)
{
  for (gsize x = 0; x < width; x++, row += 4)
    {
      const guint32 alpha = pixels[x] >> 24;

      row[0] = unpremultiply (pixels[x] >> 16, alpha);
      row[1] = unpremultiply (pixels[x] >> 8, alpha);
      row[2] = unpremultiply (pixels[x], alpha);
      row[3] = (guint8) alpha;
    }
}

void
ps_png_writer_add_rows (PsPngWriter *writer, const guint32 *pixels, int n_rows)
{
  for (int y = 0; y < n_rows; y++, pixels += writer->width)
    {
      (writer->has_alpha ? pack_with_alpha : pack_opaque) (pixels, writer->width, writer->row);
      png_write_row (writer->png, writer->row);
    }
}

GBytes *
ps_png_writer_finish (PsPngWriter *writer)
{
  png_write_end (writer->png, NULL);
  return g_byte_array_free_to_bytes (g_steal_pointer (&writer->encoded));
}

void
ps_png_writer_free (PsPngWriter *writer)
{
  png_destroy_write_struct (&writer->png, &writer->info);
  g_clear_pointer (&writer->encoded, g_byte_array_unref);
  g_free (writer->row);
  g_free (writer);
}
