/* SPDX-License-Identifier: MIT */

#pragma once

/* A picture as the bytes of a file. */

#include "render/picture.h"

#include <gio/gio.h>

typedef enum
{
  PS_PICTURE_PNG,
  PS_PICTURE_SVG,
  PS_PICTURE_PDF,
} PsPictureFormat;

/* By the ending of the file's name. */
gboolean ps_picture_format_for_file (GFile *file, PsPictureFormat *format, GError **error);

/* Told of each band of a PNG as it is done, in pixels. */
typedef void (*PsEncodeStep) (gint64 n_pixels, gpointer data);

GBytes *ps_picture_encode (const PsPicture *picture,
                           PsPictureFormat format,
                           PsEncodeStep step,
                           gpointer data,
                           GCancellable *cancellable,
                           GError **error);
