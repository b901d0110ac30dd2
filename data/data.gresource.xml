<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope">
    <file>screens.json</file>
    <file>instrument-types.tsv</file>
    <file>examples/demo-overlay.json</file>
    <file>demo/aircraft/Demo.acf</file>
    <file>demo/aircraft/cockpit/-PANELS-/Panel.png</file>
    <file>demo/aircraft/cockpit/generic/airspeed.png</file>
    <file>demo/aircraft/cockpit/generic/altimeter.png</file>
    <file>demo/aircraft/cockpit/generic/attitude.png</file>
    <file>demo/aircraft/cockpit/generic/clock.png</file>
    <file>demo/aircraft/cockpit/generic/com-radio.png</file>
    <file>demo/aircraft/cockpit/generic/compass.png</file>
    <file>demo/aircraft/cockpit/generic/flaps.png</file>
    <file>demo/aircraft/cockpit/generic/fuel-selector.png</file>
    <file>demo/aircraft/cockpit/generic/fuel.png</file>
    <file>demo/aircraft/cockpit/generic/heading.png</file>
    <file>demo/aircraft/cockpit/generic/nav-radio.png</file>
    <file>demo/aircraft/cockpit/generic/switches.png</file>
    <file>demo/aircraft/cockpit/generic/tachometer.png</file>
    <file>demo/aircraft/cockpit/generic/throttle.png</file>
    <file>demo/aircraft/cockpit/generic/transponder.png</file>
    <file>demo/aircraft/cockpit/generic/trim.png</file>
    <file>demo/aircraft/cockpit/generic/turn.png</file>
    <file>demo/aircraft/cockpit/generic/vertical-speed.png</file>
  </gresource>
</gresources>
