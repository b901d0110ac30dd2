/* SPDX-License-Identifier: MIT */

#include "common/encode.h"

#include "formats/files.h"
#include "formats/png-writer.h"
#include "model/error.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

/* A band stays in the processor's cache, and bounds the memory that any picture takes. */
#define BAND_PIXELS (256 * 1024)

gboolean
ps_picture_format_for_file (GFile *file, PsPictureFormat *format, GError **error)
{
  static const char *const endings[] = {
    [PS_PICTURE_PNG] = ".png", [PS_PICTURE_SVG] = ".svg", [PS_PICTURE_PDF] = ".pdf"
  };
  g_autofree char *name = g_file_get_basename (file);

  for (*format = 0; *format < G_N_ELEMENTS (endings); (*format)++)
    if (ps_name_has_ending (name, endings[*format]))
      return TRUE;

  return ps_fail (error, PS_ERROR_INVALID,
                  _ ("the name must end in .png, .svg or .pdf, or in a slash for a folder"));
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  return status == CAIRO_STATUS_SUCCESS
         || ps_fail (error, PS_ERROR_INVALID, _ ("the picture could not be drawn: %s"),
                     cairo_status_to_string (status));
}

/* Draws the part of the picture from row @top down. */
static gboolean
draw (const PsPicture *picture, cairo_surface_t *surface, int top, GError **error)
{
  g_autoptr (cairo_t) cr = cairo_create (surface);

  if (top > 0 && !ps_picture_is_opaque (picture))
    {
      cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
      cairo_paint (cr);
      cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
    }

  cairo_translate (cr, 0, -top);
  ps_picture_draw (picture, cr);
  cairo_surface_flush (surface);
  return check_status (cairo_status (cr), error);
}

static GBytes *
encode_png (const PsPicture *picture,
            PsEncodeStep step,
            gpointer data,
            GCancellable *cancellable,
            GError **error)
{
  const PsSize size = picture->size;
  const int band_height = MIN (size.height, MAX (64, BAND_PIXELS / size.width));
  g_autoptr (cairo_surface_t) band =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, size.width, band_height);
  g_autoptr (PsPngWriter) writer = ps_png_writer_new (size, !ps_picture_is_opaque (picture));

  for (int top = 0; top < size.height; top += band_height)
    {
      const int n_rows = MIN (band_height, size.height - top);

      if (g_cancellable_set_error_if_cancelled (cancellable, error)
          || !draw (picture, band, top, error))
        return NULL;

      ps_png_writer_add_rows (writer, (gconstpointer) cairo_image_surface_get_data (band), n_rows);
      if (step != NULL)
        step ((gint64) n_rows * size.width, data);
    }

  return ps_png_writer_finish (writer);
}

static cairo_status_t
append_bytes (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static GBytes *
encode_vector (const PsPicture *picture, PsPictureFormat format, GError **error)
{
  g_autoptr (GByteArray) encoded = g_byte_array_new ();
  g_autoptr (cairo_surface_t) surface =
      (format == PS_PICTURE_SVG ? cairo_svg_surface_create_for_stream
                                : cairo_pdf_surface_create_for_stream) (append_bytes, encoded,
                                                                        picture->size.width,
                                                                        picture->size.height);

  if (format == PS_PICTURE_SVG)
    cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  if (!draw (picture, surface, 0, error))
    return NULL;

  cairo_surface_finish (surface);
  return check_status (cairo_surface_status (surface), error)
             ? g_byte_array_free_to_bytes (g_steal_pointer (&encoded))
             : NULL;
}

GBytes *
ps_picture_encode (const PsPicture *picture,
                   PsPictureFormat format,
                   PsEncodeStep step,
                   gpointer data,
                   GCancellable *cancellable,
                   GError **error)
{
  return format == PS_PICTURE_PNG ? encode_png (picture, step, data, cancellable, error)
                                  : encode_vector (picture, format, error);
}
