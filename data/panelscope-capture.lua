-- SPDX-License-Identifier: MIT
--
-- Logs X-Plane's panel datarefs for "panelscope-cli compare".
--
-- Put this file in Resources/plugins/FlyWithLua/Scripts/, show the 2-D panel, leave it still for a
-- few seconds, and quit. The last reading in Log.txt is the one that counts.
--
-- It reads from a window callback, so only the "win" values are valid.
-- It has been tested against a stand-in for FlyWithLua, and has not run in X-Plane.

local VIEW = "sim/graphics/view/"
local MISC = "sim/graphics/misc/"
local FRAMES_BETWEEN_READINGS = 30

local datarefs = {}

-- A version of X-Plane may lack some, and FlyWithLua stops every script if a missing one is read.
local function watch(name, read)
  local handle = XPLMFindDataRef(name)

  if handle ~= nil then
    datarefs[#datarefs + 1] = { name = name, handle = handle, read = read }
  end
end

for _, rectangle in ipairs({ "total_pnl", "visible_pnl", "total_win", "visible_win" }) do
  for _, edge in ipairs({ "l", "b", "r", "t" }) do
    watch(VIEW .. "panel_" .. rectangle .. "_" .. edge, XPLMGetDataf)
  end
end
watch(VIEW .. "window_width", XPLMGetDatai)
watch(VIEW .. "window_height", XPLMGetDatai)
-- The older name comes first, so that the newer one wins where both exist.
watch(VIEW .. "panel_scroll_pos", XPLMGetDataf)
watch(MISC .. "current_scroll_pos", XPLMGetDataf)
watch(MISC .. "current_scroll_pos_x", XPLMGetDataf)

local function take_reading()
  local lines = {}

  for _, dataref in ipairs(datarefs) do
    local value = dataref.read(dataref.handle)

    -- Outside its own callbacks a value may be anything, even "nan", which fails this test too.
    if math.abs(value) < 1e9 then
      -- Another plugin may have set a locale with a decimal comma.
      lines[#lines + 1] = dataref.name .. " = " .. string.format("%.4f", value):gsub(",", ".")
    end
  end

  return table.concat(lines, "\n")
end

local frame = 0
local previous, logged

-- A reading is logged once, and only after it has held still, so scrolling does not flood the log.
function panelscope_capture()
  frame = (frame + 1) % FRAMES_BETWEEN_READINGS
  if frame ~= 0 then
    return
  end

  local reading = take_reading()

  if reading == previous and reading ~= logged then
    logMsg("Panelscope capture:\n" .. reading)
    logged = reading
  end
  previous = reading
end

do_every_draw("panelscope_capture()")
