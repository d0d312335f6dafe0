"""When to service a machine: a Markov decision process with two objectives.

Each week the machine is new, worn or broken, and we choose an action. That costs
money and hours of standstill, which are discounted by a tenth a week. The amounts of
a policy say how often it takes each action, with that discount, so both of its totals
are linear in them. Policy iteration is the oracle.
"""

from fractions import Fraction
from typing import Any, NamedTuple

import paraflow

STATES = ("new", "worn", "broken")
DISCOUNT = Fraction(9, 10)


class Action(NamedTuple):
    state: int
    name: str
    money: int
    hours: int
    tenths: tuple[int, int, int]  # The chance of each state next week.


ACTIONS = [
    Action(0, "run", 0, 0, (7, 3, 0)),
    Action(0, "oil", 3, 0, (9, 1, 0)),
    Action(1, "run", 0, 2, (0, 6, 4)),
    Action(1, "service", 9, 3, (9, 1, 0)),
    Action(2, "repair", 10, 30, (3, 7, 0)),
    Action(2, "replace", 60, 4, (10, 0, 0)),
]


def visits(policy: list[int]) -> list[list[Fraction]]:
    """From each state, the discounted number of weeks in each: (I - discount P)^-1."""
    size = len(policy)
    rows = [
        [(i == j) - DISCOUNT * ACTIONS[a].tenths[j] / 10 for j in range(size)]
        + [Fraction(i == j) for j in range(size)]
        for i, a in enumerate(policy)
    ]
    for i in range(size):
        pivot = [x / rows[i][i] for x in rows[i]]
        rows = [[x - row[i] * p for x, p in zip(row, pivot)] for row in rows]
        rows[i] = pivot
    return [row[size:] for row in rows]


def amounts_of(policy: list[int]) -> list[Fraction]:
    """How often each action is taken, if the machine starts new."""
    weeks = visits(policy)[0]
    return [weeks[action.state] * (a in policy) for a, action in enumerate(ACTIONS)]


def best_policy(weights: list[Any]) -> list[Fraction]:
    """Howard's policy iteration. It only adds, scales and compares the weights."""
    policy, last = [0, 2, 4], None
    while policy != last:
        last = list(policy)
        value = [sum(n * weights[a] for n, a in zip(row, last)) for row in visits(last)]
        outlook = [
            weight + DISCOUNT * sum(v * t for v, t in zip(value, action.tenths)) / 10
            for weight, action in zip(weights, ACTIONS)
        ]
        for a, action in enumerate(ACTIONS):
            if outlook[a] < outlook[policy[action.state]]:
                policy[action.state] = a
    return amounts_of(policy)


ORACLE = paraflow.Oracle(
    best_policy, costs=[[a.money for a in ACTIONS], [a.hours for a in ACTIONS]]
)

if __name__ == "__main__":
    answer = paraflow.solve("budget", ORACLE, limit=10, method="parametric")
    answer.verify()
    print(f"within 10 hours, the least money is {answer.value}")
    for share, solution in zip(answer.shares, answer.solutions):
        taken = [action for action, amount in zip(ACTIONS, solution) if amount]
        rules = ", ".join(f"{a.name} if {STATES[a.state]}" for a in taken)
        print(f"with the chance {share}: {rules}")
