/* SPDX-License-Identifier: MIT */

/* Marking a new box, and moving or resizing the selected one. Both work in the box's own frame,
 * through its inverse, and change the overlay only when the drag ends. */

#include "app/canvas-private.h"
#include "app/overlay-document.h"
#include "model/words.h"

#define HANDLE_SIDE 7

static const PsNode *
get_selected_box (PsCanvas *canvas)
{
  const PsNode *node = ps_state_get_selected_node (ps_pane_get_state (canvas));

  return node != NULL && node->kind == PS_NODE_BOX ? node : NULL;
}

/* From a node's local coordinates, or the bitmap's for NULL, to the widget's. */
static PsAffine
get_map (PsCanvas *canvas, const PsNode *node)
{
  const PsLayout *layout = &ps_pane_get_state (canvas)->layout;

  return ps_affine_then (node != NULL ? ps_node_to_window (node, layout)
                                      : ps_layout_bitmap_to_window (layout),
                         ps_canvas_get_map (canvas));
}

static PsPoint
to_local (PsCanvas *canvas, const PsNode *node, PsPoint point)
{
  return ps_grip_round (ps_affine_apply (ps_affine_invert (get_map (canvas, node)), point),
                        node != NULL ? node->map : PS_AFFINE_IDENTITY);
}

static void
draw_draft (PsCanvas *canvas, const PsNode *node, PsRect box, cairo_t *cr)
{
  ps_paint_box_path (cr, get_map (canvas, node), box);
  ps_paint_set_colour (cr, PS_COLOUR_SELECTION, 0.2);
  cairo_fill_preserve (cr);
  ps_paint_stroke_with_halo (cr, PS_COLOUR_SELECTION, 1.5);
  ps_canvas_draw_readout (canvas, ps_rect_word (box).text, cr);
}

static const char *
claim_mark (PsCanvas *canvas, PsPoint point, PsGrip *grip)
{
  return ps_pane_get_state (canvas)->is_marking ? "crosshair" : NULL;
}

static const PsNode *
get_target (PsCanvas *canvas)
{
  return ps_overlay_document_get_target (ps_pane_get_state (canvas)->document);
}

static PsRect
get_marked_box (PsCanvas *canvas, const PsDrag *drag)
{
  return ps_rect_from_corners (to_local (canvas, get_target (canvas), drag->start),
                               to_local (canvas, get_target (canvas), drag->point));
}

static void
drop_mark (PsCanvas *canvas, const PsDrag *drag)
{
  const PsRect box = get_marked_box (canvas, drag);

  if (ps_rect_has_area (box))
    ps_overlay_document_add_box (ps_pane_get_state (canvas)->document, box);
}

static void
draw_mark (PsCanvas *canvas, const PsDrag *drag, cairo_t *cr)
{
  if (drag != NULL)
    draw_draft (canvas, get_target (canvas), get_marked_box (canvas, drag), cr);
}

static const char *
claim_box (PsCanvas *canvas, PsPoint point, PsGrip *grip)
{
  const PsNode *node = get_selected_box (canvas);

  if (node == NULL
      || !ps_grip_pick (node->box, get_map (canvas, node), point, PS_CANVAS_REACH, grip))
    return NULL;

  return ps_canvas_name_cursor (*grip, get_map (canvas, node));
}

static PsRect
get_dragged_box (PsCanvas *canvas, const PsNode *node, const PsDrag *drag)
{
  const PsPoint from = to_local (canvas, node, drag->start);
  const PsPoint to = to_local (canvas, node, drag->point);

  return ps_grip_drag (drag->grip, node->box, (PsPoint){ to.x - from.x, to.y - from.y }, 0);
}

static void
drop_box (PsCanvas *canvas, const PsDrag *drag)
{
  const PsNode *node = get_selected_box (canvas);

  if (node != NULL)
    ps_overlay_document_set_box (ps_pane_get_state (canvas)->document,
                                 get_dragged_box (canvas, node, drag));
}

static void
draw_box (PsCanvas *canvas, const PsDrag *drag, cairo_t *cr)
{
  const PsNode *node = get_selected_box (canvas);

  if (node != NULL && drag != NULL)
    draw_draft (canvas, node, get_dragged_box (canvas, node, drag), cr);

  for (int corner = 0; corner < 4 && node != NULL && drag == NULL; corner++)
    {
      const PsGrip grip = { corner % 2 == 0 ? -1 : 1, corner < 2 ? -1 : 1 };
      const PsRect handle = ps_rect_around (ps_affine_apply (get_map (canvas, node),
                                                             ps_grip_locate (grip, node->box)),
                                            HANDLE_SIDE, HANDLE_SIDE);

      ps_paint_set_colour (cr, PS_COLOUR_BLACK, 1);
      ps_paint_fill (cr, ps_rect_grow (handle, 1));
      ps_paint_set_colour (cr, PS_COLOUR_WHITE, 1);
      ps_paint_fill (cr, handle);
    }
}

const PsTool ps_mark_tool = { .claim = claim_mark, .drop = drop_mark, .draw = draw_mark };
const PsTool ps_box_tool = { .claim = claim_box, .drop = drop_box, .draw = draw_box };
