"""Sum up Meson's test logs, case by case, as `N passed, N failed`. A test that passed in several counts once."""
import json
import re
import sys
from pathlib import Path


def main(logs: list[Path]) -> int:
    passed = failed = skipped = 0
    records = [json.loads(line) for log in logs for line in log.read_text().splitlines()]
    for record in {(record["name"], record["result"]): record for record in records}.values():
        cases = re.findall(r"^(ok|not ok) \d+.*?(# SKIP.*)?$", record["stdout"], flags=re.M)
        broken = sum(outcome == "not ok" for outcome, _ in cases)
        skipped += sum(bool(skip) for _, skip in cases)
        passed += sum(outcome == "ok" and not skip for outcome, skip in cases)
        # A crash or a time-out leaves no line of its own.
        failed += max(broken, record["result"] not in ("OK", "SKIP"))
    if skipped:
        print(f"{skipped} skipped; the lines marked SKIP in {logs[0].with_suffix('.txt').name} say why")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
