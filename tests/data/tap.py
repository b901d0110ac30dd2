# SPDX-License-Identifier: MIT
"""Runs the unittest cases in the file named, and reports each to Meson in TAP."""

import runpy
import sys
import unittest


def run_case(number: int, case: unittest.TestCase) -> bool:
    result = unittest.TestResult()
    unittest.TestSuite([case]).run(result)

    for culprit, trace in result.errors + result.failures:
        print(culprit, trace, sep="\n", file=sys.stderr)

    verdict = "ok" if result.wasSuccessful() else "not ok"
    skip = f" # SKIP {result.skipped[0][1]}" if result.skipped else ""
    print(f"{verdict} {number} {case.id()}{skip}", flush=True)
    return result.wasSuccessful()


def main(path: str) -> int:
    cases = [
        case
        for value in runpy.run_path(path, run_name="test").values()
        if isinstance(value, type) and issubclass(value, unittest.TestCase)
        for case in unittest.defaultTestLoader.loadTestsFromTestCase(value)
    ]

    print(f"1..{len(cases)}")
    passed = [run_case(number, case) for number, case in enumerate(cases, 1)]
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
