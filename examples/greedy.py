"""Greedy.java as a program. Usage: greedy.py INSTANCE PLAN"""
import json
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    instance = json.load(file)
gains, budgets = instance["gains"], instance["budgets"]


def can_share(holders):
    """Eq. 3: at each holder, the interference of the others stays within its budget."""
    return all(sum(gains[at][other] for other in holders) <= budgets[at] for at in holders)


def plan(demand):
    """For each cell, its channels, which count from 1."""
    held = [[] for _ in demand]
    channel = 0
    while waiting := [cell for cell, needed in enumerate(demand) if len(held[cell]) < needed]:
        channel += 1
        holders = []
        for cell in sorted(waiting, key=lambda cell: len(held[cell]) - demand[cell]):
            if can_share([cell] + holders):
                holders.append(cell)
                held[cell].append(channel)
    return held


steps = [{"assignment": plan(demand)} for demand in instance["demands"]]
with open(sys.argv[2], "w", encoding="utf-8") as file:
    json.dump({"formatVersion": 1, "steps": steps}, file)
