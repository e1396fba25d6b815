"""Rosenbrock's valley with walls of any steepness, as an external problem. See docs/external.md."""

import json
import sys


def send(**message):
    print(json.dumps(message), flush=True)


def valley(x, steepness):
    return sum(steepness * (b - a * a) ** 2 + (1 - a) ** 2 for a, b in zip(x, x[1:]))


def main():
    task = json.loads(sys.stdin.readline())
    send(protocol=1)

    steepness = task["options"].get("steepness", 100)
    for line in sys.stdin:  # which ends when the run does
        send(values=[valley(x, steepness) for x in json.loads(line)["points"]])


if __name__ == "__main__":
    main()
