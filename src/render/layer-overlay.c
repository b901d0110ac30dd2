/* SPDX-License-Identifier: MIT */

/* The overlay's shapes. Each is built from straight lines and carried through its frame's map, so
 * that boxes, circles and text all rotate, stretch and skew alike, while the pen stays round. */

#include "render/layer.h"
#include "render/text.h"

#include <math.h>

#define WINDOW_COLOUR 0x62e0f0
#define PEN 1.5
#define SMALLEST_TEXT 3
#define MOST_NAMES 40

static PsColour
get_colour (const PsNode *node)
{
  return node->item.space == PS_SPACE_WINDOW ? WINDOW_COLOUR : PS_COLOUR_OVERLAY;
}

static void
add_arc (cairo_t *cr, PsAffine map, const PsNode *node, PsRect bounds)
{
  const int n_segments =
      (int) CLAMP (4 * sqrt (ps_rect_width (bounds) + ps_rect_height (bounds)), 12, 720);

  for (int i = 0; i <= n_segments; i++)
    ps_paint_line_to (cr, ps_affine_apply_polar (map, node->centre, node->radius,
                                                 node->start + node->sweep * i / n_segments));
}

static void
add_points (cairo_t *cr, PsAffine map, const PsNode *node)
{
  for (guint i = 0; i < node->points->len; i++)
    ps_paint_line_to (cr, ps_affine_apply (map, g_array_index (node->points, PsPoint, i)));

  if (node->kind == PS_NODE_POLYGON)
    cairo_close_path (cr);
}

static void
fill_text (cairo_t *cr, PsAffine map, const PsNode *node)
{
  const PsAffine to_box =
      ps_affine_scale_then_move (ps_rect_width (node->box), ps_rect_height (node->box),
                                 (PsPoint){ node->box.left, node->box.bottom });
  const PsAffine whole = ps_affine_then (to_box, map);
  g_autoptr (cairo_path_t) path = ps_text_outline (node->text);

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      const cairo_path_data_t *element = &path->data[i];

      if (element->header.type == CAIRO_PATH_MOVE_TO)
        cairo_new_sub_path (cr);
      if (element->header.type != CAIRO_PATH_CLOSE_PATH)
        ps_paint_line_to (cr, ps_affine_apply (whole, (PsPoint){ element[1].point.x,
                                                                 element[1].point.y }));
    }

  ps_paint_set_colour (cr, get_colour (node), 1);
  cairo_fill (cr);
}

static void
draw_shape (cairo_t *cr, PsAffine map, const PsNode *node, PsRect bounds)
{
  if (node->kind == PS_NODE_TEXT)
    {
      if (MIN (ps_rect_width (bounds), ps_rect_height (bounds)) >= SMALLEST_TEXT)
        fill_text (cr, map, node);
      return;
    }

  if (node->kind == PS_NODE_BOX)
    ps_paint_box_path (cr, map, node->box);
  else if (node->points != NULL)
    add_points (cr, map, node);
  else
    add_arc (cr, map, node, bounds);

  ps_paint_stroke_with_halo (cr, get_colour (node), PEN);
}

static void
draw_graph_area (cairo_t *cr, PsAffine map, const PsNode *node)
{
  ps_paint_box_path (cr, map, node->box);
  ps_paint_set_colour (cr, get_colour (node), 0.14);
  cairo_fill (cr);
}

void
ps_draw_overlay (const PsPainter *painter)
{
  const PsOverlay *overlay = painter->scene->inspection->overlay;
  guint n_names = 0;

  cairo_set_line_join (painter->cr, CAIRO_LINE_JOIN_ROUND);

  for (guint i = 0; overlay != NULL && i < overlay->nodes->len; i++)
    {
      const PsNode *node = overlay->nodes->pdata[i];
      const PsAffine map =
          ps_affine_then (ps_node_to_window (node, painter->layout), painter->from_window);
      const PsRect bounds = ps_painter_place_item (painter, &node->item);
      /* Descenders hang below a text's box. */
      const double margin = 2 * PEN + (node->kind == PS_NODE_TEXT ? ps_rect_height (bounds) : 0);

      if (node->is_graph)
        draw_graph_area (painter->cr, map, node);
      if (node->kind != PS_NODE_FRAME
          && ps_rect_overlaps (painter->clip, ps_rect_grow (bounds, margin)))
        draw_shape (painter->cr, map, node, bounds);

      if (painter->scene->view == PS_VIEW_DIAGRAM && node->parent == NULL && node->item.has_box
          && *node->item.name != '\0' && &node->item != painter->scene->selected
          && n_names++ < MOST_NAMES)
        ps_labels_add (painter->labels, bounds, PS_LABEL_ABOVE, get_colour (node), "%s",
                       node->item.name);
    }
}
