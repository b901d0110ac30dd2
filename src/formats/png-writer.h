/* SPDX-License-Identifier: MIT */

#pragma once

/* Encodes a PNG a few rows at a time, so that a large picture never has to be in memory whole. */

#include "geometry/rect.h"

typedef struct _PsPngWriter PsPngWriter;

/* Without @has_alpha, every pixel must be opaque. */
PsPngWriter *ps_png_writer_new (PsSize size, gboolean has_alpha);

/* @pixels are as in PsImage. */
void ps_png_writer_add_rows (PsPngWriter *writer, const guint32 *pixels, int n_rows);

/* Once all rows are added. */
GBytes *ps_png_writer_finish (PsPngWriter *writer);

void ps_png_writer_free (PsPngWriter *writer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsPngWriter, ps_png_writer_free)
