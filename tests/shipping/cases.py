"""Runs a module's test_ functions, and reports them as TAP."""
import os
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path

TOP = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])


def run(*command, status=0, **variables):
    """Both streams of a command, which must end with `status`. The keywords go into its environment."""
    done = subprocess.run([*map(str, command)], env={**os.environ, **variables}, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    output = done.stdout.decode(errors="surrogateescape")
    assert done.returncode == status, f"{command} ended with status {done.returncode}:\n{output}"
    return output


def main(group, names, prepare=lambda: None):
    """They share one folder, whose name has a space and an accent."""
    cases = {name.removeprefix("test_"): case for name, case in names.items() if name.startswith("test_")}
    failed = False
    print(f"1..{len(cases)}")
    with tempfile.TemporaryDirectory(prefix="sfcert é ") as folder:
        os.chdir(folder)
        os.environ["XDG_CACHE_HOME"] = f"{folder}/cache"
        prepare()
        for number, (name, case) in enumerate(cases.items(), 1):
            try:
                case()
                print(f"ok {number} /{group}/{name}")
            except Exception:
                failed = True
                print(f"not ok {number} /{group}/{name}")
                print(*(f"# {line}" for line in traceback.format_exc().splitlines()), sep="\n")
    sys.exit(failed)
