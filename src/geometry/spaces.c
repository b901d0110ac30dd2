/* SPDX-License-Identifier: MIT */

#include "geometry/spaces.h"

static const char *const ids[PS_N_SPACES] = {
  "image", "bitmap", "acf", "panel", "window", "boxel"
};

const char *
ps_space_get_id (PsSpace space)
{
  g_assert (space < PS_N_SPACES);

  return ids[space];
}

gboolean
ps_space_find (const char *id, PsSpace *space)
{
  for (PsSpace candidate = 0; candidate < PS_N_SPACES; candidate++)
    if (g_ascii_strcasecmp (id, ids[candidate]) == 0)
      {
        *space = candidate;
        return TRUE;
      }

  return FALSE;
}

PsAffine
ps_space_flip (PsSize bitmap)
{
  return ps_affine_scale_then_move (1, -1, (PsPoint){ 0, bitmap.height });
}

PsAffine
ps_space_acf_to_bitmap (PsSize bitmap)
{
  const int rise = MIN (bitmap.height, PS_CLASSIC_PANEL_SIDE) - PS_CLASSIC_HEIGHT;

  return ps_affine_scale_then_move (1, 1, (PsPoint){ 0, rise });
}

static PsAffine
boxel_to_window (const PsLayout *layout, const PsDesktop *desktop)
{
  const double scale = desktop->ui_scale;
  const PsPoint offset = { layout->window.visible.left - desktop->origin.x * scale,
                           -desktop->origin.y * scale };

  return ps_affine_scale_then_move (scale, scale, offset);
}

PsAffine
ps_space_to_window (PsSpace space, const PsLayout *layout, const PsDesktop *desktop)
{
  const PsAffine from_bitmap = ps_layout_bitmap_to_window (layout);
  const double panel_unit = layout->rules->panel_is_unzoomed ? layout->zoom : 1;

  switch (space)
    {
    case PS_SPACE_IMAGE:
      return ps_affine_then (ps_space_flip (layout->bitmap), from_bitmap);
    case PS_SPACE_BITMAP:
      return from_bitmap;
    case PS_SPACE_ACF:
      return ps_affine_then (ps_space_acf_to_bitmap (layout->bitmap), from_bitmap);
    case PS_SPACE_PANEL:
      return (PsAffine){ .xx = panel_unit, .yy = panel_unit };
    case PS_SPACE_BOXEL:
      return boxel_to_window (layout, desktop);
    case PS_SPACE_WINDOW:
    default:
      return PS_AFFINE_IDENTITY;
    }
}
