-- SPDX-License-Identifier: MIT
--
-- A stand-in for FlyWithLua. Usage: lua5.1 flywithlua.lua SCRIPT < SCENE
--
-- A line of the scene is "int NAME VALUE", "float NAME VALUE", "locale NAME" or "draw FRAMES".
-- The script is loaded at the first "draw". What it logs goes to standard output.

local datarefs = {}
local callbacks
local is_drawing = false

function XPLMFindDataRef(name)
  return datarefs[name]
end

-- X-Plane gives 0 for a dataref that is read as the wrong type.
local function make_reader(kind)
  return function(dataref)
    assert(dataref ~= nil, "a missing dataref was read")
    assert(is_drawing, "a dataref was read outside a window callback")
    return dataref.kind == kind and dataref.value or 0
  end
end

XPLMGetDatai = make_reader("int")
XPLMGetDataf = make_reader("float")
logMsg = print

function do_every_draw(code)
  table.insert(callbacks, assert(loadstring(code)))
end

local function draw(frames)
  if callbacks == nil then
    callbacks = {}
    dofile(arg[1])
  end

  is_drawing = true
  for _ = 1, frames do
    for _, callback in ipairs(callbacks) do
      callback()
    end
  end
  is_drawing = false
end

for line in io.lines() do
  local verb, name, value = line:match("^(%S+) (%S+) ?(%S*)$")

  if verb == "draw" then
    draw(tonumber(name))
  elseif verb == "locale" then
    assert(os.setlocale(name, "numeric") and tostring(1 / 2) == "0,5", "no decimal comma")
  else
    datarefs[name] = datarefs[name] or { kind = verb }
    datarefs[name].value = assert(tonumber(value))
  end
end
