/* SPDX-License-Identifier: MIT */

#pragma once

/* The 3-D world behind the panel, in metres and degrees.
 *
 * Local axes: +X east, +Y up, +Z south.
 * Aircraft axes, from the centre of gravity: +X right, +Y up, +Z aft. */

#include "geometry/rect.h"

#define PS_DEFAULT_FOV 60

typedef struct
{
  double x;
  double y;
  double z;
} PsPoint3;

typedef struct
{
  double heading;
  double pitch;
  double roll;
  PsPoint3 position; /* local */
} PsPose;

typedef struct
{
  PsPoint3 eye;        /* aircraft axes */
  PsPoint centre;      /* where straight ahead appears, in window coordinates */
  double focal_length; /* window pixels */
} PsCamera;

/* A straight line in window coordinates. Both directions have length 1. */
typedef struct
{
  PsPoint middle;
  PsPoint along;
  PsPoint up;
} PsPitchLine;

double ps_vertical_fov (double horizontal, PsSize screen);
double ps_focal_length (double horizontal_fov, PsSize screen);

PsPoint3 ps_pose_aircraft_to_local (const PsPose *pose, PsPoint3 point);
PsPoint3 ps_pose_local_to_aircraft (const PsPose *pose, PsPoint3 point);

/* From aircraft axes to window coordinates. FALSE for a point that is not in front of the eye. */
gboolean ps_camera_project (const PsCamera *camera, PsPoint3 point, PsPoint *window);

/* The level line through the direction @elevation degrees above the horizon, along the heading.
 * At 0 it is the true horizon. One straight above or below the view comes out very far away. */
PsPitchLine ps_camera_pitch_line (const PsCamera *camera, const PsPose *pose, double elevation);
