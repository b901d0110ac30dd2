/* SPDX-License-Identifier: MIT */

#include "render/artwork.h"

#include <math.h>

/* Halving 8,192 thirteen times leaves one pixel. */
#define N_LEVELS 14
#define PREPARED_LEVELS 4
#define CRISP_FROM 3
#define PLACEHOLDER_COLOUR 0x4a4c52
#define BLANK_INSTRUMENT_COLOUR 0x18181b

struct _PsArtwork
{
  PsPanel *panel;
  GMutex lock;
  /* Cairo's good filter is some twenty times slower than its bilinear one, which aliases below
   * half size. So each level is half of the one before. They are made when first needed. */
  cairo_surface_t *levels[PS_ARTWORK_BOTH + 1][N_LEVELS];
};

PsArtwork *
ps_artwork_new (PsPanel *panel)
{
  PsArtwork *artwork = g_new0 (PsArtwork, 1);

  artwork->panel = ps_panel_ref (panel);
  g_mutex_init (&artwork->lock);
  return artwork;
}

void
ps_artwork_free (PsArtwork *artwork)
{
  for (gsize parts = 0; parts < G_N_ELEMENTS (artwork->levels); parts++)
    for (gsize level = 0; level < N_LEVELS; level++)
      cairo_surface_destroy (artwork->levels[parts][level]);

  g_mutex_clear (&artwork->lock);
  ps_panel_unref (artwork->panel);
  g_free (artwork);
}

/* @scale takes the source's pixels to the target's. Padding and filling only @rect keeps an
 * enlarged edge from fading out. */
static void
fill_with (cairo_t *cr, cairo_surface_t *source, PsRect rect, PsPoint scale, cairo_filter_t filter)
{
  g_autoptr (cairo_pattern_t) pattern = cairo_pattern_create_for_surface (source);
  cairo_matrix_t matrix;

  cairo_matrix_init (&matrix, 1 / scale.x, 0, 0, 1 / scale.y, -rect.left / scale.x,
                     -rect.bottom / scale.y);
  cairo_pattern_set_matrix (pattern, &matrix);
  cairo_pattern_set_extend (pattern, CAIRO_EXTEND_PAD);
  cairo_pattern_set_filter (pattern, filter);
  cairo_set_source (cr, pattern);
  ps_paint_fill (cr, rect);
}

static void
lay_instrument (cairo_t *cr, const PsInstrument *instrument, PsSize bitmap)
{
  const PsRect rect = ps_affine_apply_rect (ps_space_flip (bitmap), instrument->item.box);

  if (!instrument->item.has_box
      || !ps_rect_has_area (ps_rect_clip (ps_paint_snap (rect), ps_rect_from_size (bitmap))))
    return;

  if (instrument->art != NULL)
    {
      g_autoptr (cairo_surface_t) art = ps_paint_wrap_image (instrument->art);
      const PsPoint scale = { ps_rect_width (rect) / instrument->art->size.width,
                              ps_rect_height (rect) / instrument->art->size.height };

      fill_with (cr, art, rect, scale,
                 MIN (scale.x, scale.y) < 0.5 ? CAIRO_FILTER_GOOD : CAIRO_FILTER_BILINEAR);
    }
  else
    {
      ps_paint_set_colour (cr, BLANK_INSTRUMENT_COLOUR, 0.55);
      ps_paint_fill (cr, rect);
    }
}

static void
lay_bitmap (cairo_t *cr, const PsPanel *panel)
{
  g_autoptr (cairo_surface_t) bitmap =
      panel->bitmap != NULL ? ps_paint_wrap_image (panel->bitmap) : NULL;

  if (bitmap != NULL)
    cairo_set_source_surface (cr, bitmap, 0, 0);
  else
    ps_paint_set_colour (cr, PLACEHOLDER_COLOUR, 0.85);
  cairo_paint (cr);
}

static cairo_surface_t *
compose (const PsPanel *panel, PsArtworkParts parts)
{
  cairo_surface_t *surface;
  g_autoptr (cairo_t) cr = NULL;

  if (panel->bitmap != NULL
      && (parts == PS_ARTWORK_BITMAP || (parts == PS_ARTWORK_BOTH && panel->instruments->len == 0)))
    return ps_paint_wrap_image (panel->bitmap);

  surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, panel->size.width, panel->size.height);
  cr = cairo_create (surface);

  if (parts & PS_ARTWORK_BITMAP)
    lay_bitmap (cr, panel);
  if (parts & PS_ARTWORK_INSTRUMENTS)
    for (guint i = 0; i < panel->instruments->len; i++)
      lay_instrument (cr, ps_panel_get_instrument (panel, i), panel->size);

  return surface;
}

/* At exactly half size, the bilinear filter takes the mean of each four pixels. */
static cairo_surface_t *
halve (cairo_surface_t *source)
{
  const PsSize size = { (cairo_image_surface_get_width (source) + 1) / 2,
                        (cairo_image_surface_get_height (source) + 1) / 2 };
  cairo_surface_t *half = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, size.width, size.height);
  g_autoptr (cairo_t) cr = cairo_create (half);

  fill_with (cr, source, ps_rect_from_size (size), (PsPoint){ 0.5, 0.5 }, CAIRO_FILTER_BILINEAR);
  return half;
}

static cairo_surface_t *
get_level (PsArtwork *artwork, PsArtworkParts parts, int level)
{
  cairo_surface_t **levels = artwork->levels[parts];

  g_mutex_lock (&artwork->lock);
  for (int i = 0; i <= level; i++)
    if (levels[i] == NULL)
      levels[i] = i == 0 ? compose (artwork->panel, parts) : halve (levels[i - 1]);
  g_mutex_unlock (&artwork->lock);

  return levels[level];
}

void
ps_artwork_prepare (PsArtwork *artwork, PsArtworkParts parts)
{
  get_level (artwork, parts, PREPARED_LEVELS - 1);
}

/* A vector file gets every pixel, since its reader can zoom in. */
static int
choose_level (cairo_surface_t *target, double scale)
{
  double density;

  if (cairo_surface_get_type (target) != CAIRO_SURFACE_TYPE_IMAGE)
    return 0;

  cairo_surface_get_device_scale (target, &density, &density);
  return (int) CLAMP (floor (-log2 (scale * density)), 0, N_LEVELS - 1);
}

void
ps_artwork_paint (
    PsArtwork *artwork, PsArtworkParts parts, cairo_t *cr, PsRect rect, gboolean crisp)
{
  const PsSize size = artwork->panel->size;
  const PsPoint scale = { ps_rect_width (rect) / size.width, ps_rect_height (rect) / size.height };
  int level;

  if (!ps_rect_has_area (ps_paint_snap (rect)))
    return;

  level = choose_level (cairo_get_target (cr), MIN (scale.x, scale.y));
  fill_with (cr, get_level (artwork, parts, level), rect,
             (PsPoint){ ldexp (scale.x, level), ldexp (scale.y, level) },
             crisp && scale.x >= CRISP_FROM ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_BILINEAR);
}
