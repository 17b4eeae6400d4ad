# SPDX-License-Identifier: GPL-2.0
"""Runs the unittest cases of one file as a stage's tests. T and LIST work as in stage.sh.

Usage: run_python.py PREFIX FILE
"""

import importlib
import os
import sys
import unittest
from pathlib import Path


def main():
    prefix, path = sys.argv[1], Path(sys.argv[2])
    sys.path.insert(0, str(path.parent))
    for suite in unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(path.stem)):
        for case in suite:
            name = prefix + case.id().split(".test_", 1)[1]
            if os.environ.get("T", "") not in name:
                continue
            if os.environ.get("LIST"):
                print(name)
                continue
            result = case.run()
            for _, trace in result.errors + result.failures:
                print(*("# " + line for line in trace.splitlines()), sep="\n")
            print("ok" if result.wasSuccessful() and not result.skipped else "not ok", name,
                  flush=True)


if __name__ == "__main__":
    main()
