# SPDX-License-Identifier: MIT
"""The capture script runs under a stand-in for FlyWithLua, and its log goes to "compare"."""

import json
import os
from typing import Any

from support import CLI, READING, SOURCE, ScratchTest, run

VIEW = "sim/graphics/view/"
SCROLL = "sim/graphics/misc/current_scroll_pos"
SETTLE = "draw 100"


def floats(values: dict[str, Any]) -> list[str]:
    return [f"float {name} {value}" for name, value in values.items()]


def rectangle(name: str, *edges: object) -> list[str]:
    return floats({f"{VIEW}panel_{name}_{edge}": value for edge, value in zip("lbrt", edges)})


def scrolled(scroll: float) -> list[str]:
    """From the reading at a scroll of 80: at its zoom, each row moves the panel by 1.25."""
    rise = (scroll - 80) * 1.25
    return [f"float {SCROLL} {scroll}", *rectangle("total_win", 0, rise - 460, 1280, rise + 820)]


SIMULATOR = [
    *floats(READING),
    *rectangle("total_pnl", 0, -368, 1024, 656),
    *rectangle("visible_pnl", 0, 0, 1280, 720),
    *floats({SCROLL: 80, f"{SCROLL}_x": 0}),
    f"int {VIEW}window_width 1280",
    f"int {VIEW}window_height 720",
]


class CaptureScript(ScratchTest):
    def fly(self, *scene: str) -> str:
        return run(
            "lua5.1",
            SOURCE / "tests/data/flywithlua.lua",
            SOURCE / "data/panelscope-capture.lua",
            input="\n".join(scene),
            env={**os.environ, "LOCPATH": str(self.folder)},
        )

    def compare(self, log: str, rules: str = "9+", status: int = 0) -> Any:
        path = self.write("Log.txt", f"log.txt for X-Plane\n{log}Clean exit.\n")
        report = run(CLI, "compare", path, "--rules", rules, "--format=json", status=status)
        return next(each for each in json.loads(report)["rules"] if each["id"] == rules)

    def test_every_value_arrives(self) -> None:
        log = self.fly(*SIMULATOR, SETTLE)
        result = self.compare(log)

        self.assertEqual(
            [value["captured"] for value in result["values"]],
            [0, -368, 1024, 656, 0, 0, 1280, 720, *READING.values()],
        )
        self.assertEqual(result["screen"], {"width": 1280, "height": 720, "origin": "captured"})
        self.assertEqual(result["scroll"], {"x": 0, "y": 80, "origin": "captured"})
        self.assertIn(f"{SCROLL}_x = 0", log)
        self.compare(log, "8.15", status=1)

    def test_missing_datarefs_are_left_out(self) -> None:
        result = self.compare(self.fly(*floats(READING), SETTLE))

        self.assertEqual(result["scroll"], {"x": 0, "y": 80, "origin": "derived"})

    def test_older_name_of_the_scroll(self) -> None:
        older = f"float {VIEW}panel_scroll_pos"

        for scene in ([*floats(READING), f"{older} 80"], [*SIMULATOR, f"{older} 0"]):
            result = self.compare(self.fly(*scene, SETTLE))
            self.assertEqual(result["scroll"], {"x": 0, "y": 80, "origin": "captured"})

    def test_invalid_panel_values_are_left_out(self) -> None:
        junk = rectangle("total_pnl", "nan", "inf", "-inf", 1e30)
        result = self.compare(self.fly(*SIMULATOR, *junk, SETTLE))

        self.assertEqual([value["captured"] for value in result["values"][:4]], [None] * 4)

    def test_decimal_comma(self) -> None:
        run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", self.folder / "de_DE")
        log = self.fly(*SIMULATOR, *scrolled(12.125), "locale de_DE", SETTLE)

        self.assertNotIn(",", log)
        self.assertEqual(self.compare(log)["scroll"]["y"], 12.125)

    def test_only_settled_readings_are_logged(self) -> None:
        sweep = [line for scroll in range(81, 400) for line in (*scrolled(scroll), "draw 1")]
        log = self.fly(*SIMULATOR, "draw 1000", *sweep, "draw 1000")

        self.assertEqual(log.count("Panelscope capture"), 2)
        self.assertEqual(self.compare(log)["scroll"]["y"], 399)
