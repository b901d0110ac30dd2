#!/bin/sh
# Renders the demo aircraft's PNGs from the SVG files beside this script.
# Needs rsvg-convert and the fonts Nimbus Sans and DejaVu Sans Mono.
set -eu

cd "$(dirname "$0")"
cockpit=../aircraft/cockpit

rsvg-convert --output "$cockpit/-PANELS-/Panel.png" panel.svg

# instrument NAME LEFT TOP WIDTH HEIGHT
instrument() {
  rsvg-convert --left="-$2" --top="-$3" --page-width="$4" --page-height="$5" \
    --output "$cockpit/generic/$1.png" instruments.svg
}

instrument compass        468 268  88  64
instrument clock           34 416  88  88
instrument airspeed       140 408 144 144
instrument attitude       292 408 144 144
instrument altimeter      444 408 144 144
instrument turn           140 560 144 144
instrument heading        292 560 144 144
instrument vertical-speed 444 560 144 144
instrument tachometer     614 416 128 128
instrument fuel           614 568 128 128
instrument com-radio      772 412 224  64
instrument nav-radio      772 480 224  64
instrument transponder    772 548 224  64
instrument switches       140 732 296  64
instrument flaps          630 724  96  88
instrument trim           300 832  80 168
instrument throttle       396 832 168 168
instrument fuel-selector  580 844 144 144
