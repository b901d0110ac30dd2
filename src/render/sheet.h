/* SPDX-License-Identifier: MIT */

#pragma once

/* Screens side by side, each under its caption. */

#include "render/scene.h"

/* At the screen level. */
typedef struct
{
  PsRect area;
  guint n_cells;
  guint n_columns;
  guint n_rows;
} PsSheet;

/* The grid that gives @n_cells the largest pictures in @area. */
PsSheet ps_sheet_fit (guint n_cells, PsRect area);

/* A near-square grid at the origin whose cells hold a picture of this size. */
PsSheet ps_sheet_around (guint n_cells, PsSize picture);

PsRect ps_sheet_get_cell (const PsSheet *sheet, guint index);

/* FALSE between the cells. */
gboolean ps_sheet_pick (const PsSheet *sheet, PsPoint point, guint *index);

/* @screens holds a PsScreen for each cell. */
void ps_sheet_draw (const PsSheet *sheet, const PsScene *scene, const GArray *screens, cairo_t *cr);
