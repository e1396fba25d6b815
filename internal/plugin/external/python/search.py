"""An algorithm for antbench. Replace the body of search with your own.

With SciPy, one line is enough:

    scipy.optimize.dual_annealing(task.f, task.bounds, seed=task.seed)
"""

import random

import antbench


def search(task: antbench.Task) -> None:
    """Climb from a random point, with steps that grow after a success."""
    rng = random.Random(task.seed)
    step = task.options.get("step", 0.1)  # a share of the starting range
    widths = [high - low for low, high in task.init_bounds]

    best = [rng.uniform(low, high) for low, high in task.init_bounds]
    best_cost = task.f(best)
    while True:  # task.f ends the search when the budget is spent
        x = [rng.gauss(v, step * width) for v, width in zip(best, widths)]
        x = [min(max(v, low), high) for v, (low, high) in zip(x, task.bounds)]
        cost = task.f(x)
        if cost < best_cost:
            best, best_cost = x, cost
            step = min(step * 1.5, 1.0)
        else:
            step *= 0.9


if __name__ == "__main__":
    antbench.algorithm(search)
