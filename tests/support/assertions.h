/* SPDX-License-Identifier: MIT */

#pragma once

/* Assertions on our own values. They are macros so that a failure names the test's line. */

#include "geometry/rect.h"

#define ps_assert_near(actual, expected) g_assert_cmpfloat_with_epsilon (actual, expected, 1e-6)

/* The expected point or rectangle is given as its numbers. */
#define ps_assert_point(actual, ...)                                                               \
  ps_assert_point_at (G_STRLOC, actual, (PsPoint){ __VA_ARGS__ }, 1e-6)
#define ps_assert_rect(actual, ...)                                                                \
  ps_assert_rect_at (G_STRLOC, actual, (PsRect){ __VA_ARGS__ }, 1e-6)

#define ps_assert_points_within(actual, expected, tolerance)                                       \
  ps_assert_point_at (G_STRLOC, actual, expected, tolerance)
#define ps_assert_rects_within(actual, expected, tolerance)                                        \
  ps_assert_rect_at (G_STRLOC, actual, expected, tolerance)

#define ps_assert_size(actual, expected_width, expected_height)                                    \
  G_STMT_START                                                                                     \
  {                                                                                                \
    const PsSize size_ = (actual);                                                                 \
    g_assert_cmpint (size_.width, ==, expected_width);                                             \
    g_assert_cmpint (size_.height, ==, expected_height);                                           \
  }                                                                                                \
  G_STMT_END

/* @glob must match some part of @text, and may hold "*" and "?". */
#define ps_assert_contains(text, glob) ps_assert_contains_at (G_STRLOC, text, glob, TRUE)
#define ps_assert_lacks(text, glob) ps_assert_contains_at (G_STRLOC, text, glob, FALSE)

/* That *@error is set and its message contains @glob. Clears it. */
#define ps_assert_failed(error, glob) ps_assert_failed_at (G_STRLOC, error, glob)

void ps_assert_point_at (const char *place, PsPoint actual, PsPoint expected, double tolerance);
void ps_assert_rect_at (const char *place, PsRect actual, PsRect expected, double tolerance);
void ps_assert_contains_at (const char *place, const char *text, const char *glob, gboolean wanted);
void ps_assert_failed_at (const char *place, GError **error, const char *glob);
