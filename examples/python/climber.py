"""A (1+λ) hill climber, as an external algorithm. See docs/external.md."""

import json
import random
import sys


def send(**message):
    print(json.dumps(message), flush=True)


def receive():
    return json.loads(sys.stdin.readline())


def main():
    task = receive()
    send(protocol=1)

    rng = random.Random(task["seed"])
    step = task["options"].get("step", 0.1)  # a share of the starting range
    offspring = task["options"].get("offspring", 10)
    # float() also reads "Infinity", which a bound or a cost may be.
    bounds = [(float(low), float(high)) for low, high in zip(task["low"], task["high"])]
    start = list(zip(task["init_low"], task["init_high"]))

    def neighbour(x):
        moved = (rng.gauss(v, step * (high - low)) for v, (low, high) in zip(x, start))
        return [min(max(v, low), high) for v, (low, high) in zip(moved, bounds)]

    points = [[rng.uniform(low, high) for low, high in start] for _ in range(offspring)]
    best, best_cost = points[0], float("inf")
    while True:
        send(points=points)
        answer = receive()
        if answer["remaining"] == 0:
            return
        cost, x = min(zip(map(float, answer["values"]), points))
        if cost < best_cost:
            best, best_cost, step = x, cost, min(1.0, step * 1.3)
        else:
            step *= 0.8
        points = [neighbour(best) for _ in range(offspring)]


if __name__ == "__main__":
    main()
