"""Recounts three claims from a run's evidence, with no code of dca's. Usage: recount.py FOLDER"""
import csv
import json
import sys
from collections import defaultdict
from pathlib import Path
from statistics import mean

folder = Path(sys.argv[1])


def rows(name):
    with open(folder / "evidence" / f"{name}.csv", encoding="utf-8") as file:
        return [{key: float(cell) for key, cell in row.items()} for row in csv.DictReader(file)]


def by_layout(claim):
    steps = defaultdict(list)
    for row in rows(claim):
        steps[row["layout"]].append(row)
    return steps


def share_of_sets(claim, holds):
    """How often a statement holds for the 90 steps of a set of nine layouts."""
    steps = by_layout(claim)
    sets = rows(f"sets/{len(steps)}")
    share = mean(holds([row for layout in nine.values() for row in steps[layout]]) for nine in sets)
    return f"true for {int(100 * share + 0.5)}% of sets of nine"


counted = {
    "heuristic-reuse": round(mean(row["demand"] / row["H"] for row in rows("heuristic-reuse")), 3),
    "heuristic-within-one": share_of_sets(
        "heuristic-within-one", lambda steps: sum(abs(row["H"] - row["U"]) <= 1 for row in steps) > 45
    ),
    "optimum-gap": share_of_sets("optimum-gap", lambda steps: all(row["C*"] - row["R*"] <= 5 for row in steps)),
}
claims = json.loads((folder / "claims.json").read_text(encoding="utf-8"))["claims"]
stated = {claim["id"]: claim["measured"] for claim in claims}
for claim, value in counted.items():
    print(f"{claim}: {value}, {'as stated' if value == stated[claim] else f'but the run states {stated[claim]}'}")
sys.exit(any(value != stated[claim] for claim, value in counted.items()))
