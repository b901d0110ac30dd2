<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelscope/Panelscope/ui">
    <file>banner.ui</file>
    <file>compare-dialog.ui</file>
    <file>export-dialog.ui</file>
    <file>instruments-page.ui</file>
    <file>item-list.ui</file>
    <file>item-row.ui</file>
    <file>job-bar.ui</file>
    <file>overlay-page.ui</file>
    <file>point-page.ui</file>
    <file>prompt.ui</file>
    <file>rects-page.ui</file>
    <file>screen-bar.ui</file>
    <file>screens-dialog.ui</file>
    <file>scroll-bar.ui</file>
    <file>shortcuts.ui</file>
    <file>status-bar.ui</file>
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/panelscope/Panelscope/icons/scalable">
    <file alias="apps/org.panelscope.Panelscope.svg">icons/org.panelscope.Panelscope.svg</file>
    <file alias="actions/ps-chart-symbolic.svg">icons/actions/ps-chart-symbolic.svg</file>
    <file alias="actions/ps-cut-symbolic.svg">icons/actions/ps-cut-symbolic.svg</file>
    <file alias="actions/ps-grid-symbolic.svg">icons/actions/ps-grid-symbolic.svg</file>
    <file alias="actions/ps-layers-symbolic.svg">icons/actions/ps-layers-symbolic.svg</file>
    <file alias="actions/ps-off-screen-symbolic.svg">icons/actions/ps-off-screen-symbolic.svg</file>
    <file alias="actions/ps-parked-symbolic.svg">icons/actions/ps-parked-symbolic.svg</file>
    <file alias="actions/ps-pin-symbolic.svg">icons/actions/ps-pin-symbolic.svg</file>
    <file alias="actions/ps-region-symbolic.svg">icons/actions/ps-region-symbolic.svg</file>
    <file alias="actions/ps-screen-symbolic.svg">icons/actions/ps-screen-symbolic.svg</file>
    <file alias="actions/ps-sidebar-symbolic.svg">icons/actions/ps-sidebar-symbolic.svg</file>
    <file alias="actions/ps-swap-symbolic.svg">icons/actions/ps-swap-symbolic.svg</file>
    <file alias="actions/ps-visible-symbolic.svg">icons/actions/ps-visible-symbolic.svg</file>
  </gresource>
</gresources>
