"""Prints made-up families as JSON Lines, for benchmarks.

All meet the example's assumptions. They reach every rule, so they are no sample of
France. One seed gives the same families, and a longer run starts with a shorter one.
"""

from __future__ import annotations

import argparse
import json
import signal
import sys
from datetime import date, timedelta
from random import Random

FIRST_DAY, LAST_DAY = date(2019, 4, 1), date(2021, 12, 31)

# Each name stands as often as its weight.
TERRITORIES = 20 * ["Metropole"] + [
    "Guadeloupe",
    "FrenchGuiana",
    "Martinique",
    "Reunion",
    "SaintBarthelemy",
    "SaintMartin",
    "SaintPierreAndMiquelon",
    "Mayotte",
]
CUSTODIES = 12 * ["FullTime"] + [
    "AlternatingSoleRecipient",
    "AlternatingShared",
    "InCarePaidToFamily",
    "InCarePaidToServices",
]


def amount(random: Random, most: int) -> str:
    euros, cents = divmod(random.randrange(100 * most), 100)
    return f"{euros}.{cents:02}"


def child(random: Random, today: date) -> dict[str, object]:
    age = timedelta(days=random.randrange(22 * 365))
    grown = age.days > 16 * 365
    return {
        "birth_date": str(today - age),
        "custody": random.choice(CUSTODIES),
        "monthly_earnings": amount(random, 1500) if grown and random.random() < 0.4 else "0.00",
        "already_counted": random.random() < 0.8,
        "has_own_housing_benefit": grown and random.random() < 0.1,
    }


def family(random: Random) -> dict[str, object]:
    today = FIRST_DAY + timedelta(days=random.randint(0, (LAST_DAY - FIRST_DAY).days))
    is_parent = random.random() < 0.95
    return {
        "current_date": str(today),
        "residence": random.choice(TERRITORIES),
        "yearly_income": amount(random, 130_000),
        "children": [child(random, today) for _ in range(random.randint(1, 5))],
        "claimant_is_parent": is_parent,
        "claimant_meets_conditions": not is_parent or random.random() < 0.9,
        "had_child_before_2012": random.random() < 0.3,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, help="how many families")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    if hasattr(signal, "SIGPIPE"):  # stop quietly when the reader does, as under `head`
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    random = Random(options.seed)
    encode = json.JSONEncoder(separators=(",", ":")).encode
    sys.stdout.writelines(encode(family(random)) + "\n" for _ in range(options.count))


if __name__ == "__main__":
    main()
