"""The Python peers. Reads one JSON request a line, and answers with a time and a result."""
import json
import sys
import time
from fractions import Fraction

import numpy as np
import scipy
from scipy.optimize import linear_sum_assignment, linprog
from scipy.sparse import coo_array
from scipy.sparse.csgraph import csgraph_from_dense, floyd_warshall


def timed(work):
    start = time.perf_counter()
    result = work()
    return (time.perf_counter() - start) * 1000, result


def matrices(path, n):
    return np.fromfile(path).reshape(-1, n, n)


def versions():
    return 0, f"Python {sys.version.split()[0]}, SciPy {scipy.__version__}, NumPy {np.__version__}"


def assignment(path, n):
    (values,) = matrices(path, n)
    ms, (agents, objects) = timed(lambda: linear_sum_assignment(values, maximize=True))
    return ms, [values[agents, objects].sum()]


def gains(path, n):
    (values,) = matrices(path, n)
    assign_ms, (_, objects) = timed(lambda: linear_sum_assignment(values, maximize=True))
    held = values[:, objects]
    # Not timed. The small penalty keeps rounding from making a cycle of ties negative.
    weights = held.diagonal()[:, None] - held + 1e-14 * np.abs(held.diagonal()).max()
    graph = csgraph_from_dense(weights, null_value=np.inf)
    paths_ms, distances = timed(lambda: floyd_warshall(graph))
    money = np.empty(n)
    money[objects] = distances.mean(axis=0) - distances.mean()
    return assign_ms + paths_ms, money.tolist()


def gains_loop(path, n):
    economies = matrices(path, n)
    money = np.empty((len(economies), n))

    def solve_all():
        for values, out in zip(economies, money):
            _, objects = linear_sum_assignment(values, maximize=True)
            held = values[:, objects]
            d = held.diagonal()[:, None] - held
            for k in range(n):
                d = np.minimum(d, d[:, k, None] + d[k])
            best = d.sum(axis=0) / n
            out[objects] = best - best.mean()

    return timed(solve_all)[0], money.ravel().tolist()


def maximin_program(path, n):
    """Only HiGHS is timed: the assignment and the matrices are ready beforehand."""
    (values,) = matrices(path, n)
    agents, objects = linear_sum_assignment(values, maximize=True)
    own = values[agents, objects]
    i, j = np.nonzero(objects[:, None] != agents)
    envy, floor = np.arange(len(i)), len(i) + agents
    rows = np.concatenate([envy, envy, floor, floor])
    columns = np.concatenate([j, objects[i], np.full(n, n), objects])
    signs = np.repeat([1, -1, 1, -1], [len(i), len(i), n, n])
    upper = coo_array((signs, (rows, columns))).tocsr()
    limits = np.concatenate([own[i] - values[i, j], own])
    cost, balance = [0] * n + [-1], [[1] * n + [0]]
    ms, result = timed(lambda: linprog(cost, upper, limits, balance, [0], bounds=(None, None)))
    return ms, [-result.fun]


def fractions(values, objects):
    """Only the all-pairs pass is timed."""
    n = len(values)
    v = [[Fraction(cell) for cell in row] for row in values]
    d = [[row[objects[i]] - row[j] for j in objects] for i, row in enumerate(v)]

    def all_pairs():
        for k in range(n):
            for i in range(n):
                head = d[i][k]
                d[i] = [min(old, head + tail) for old, tail in zip(d[i], d[k])]

    ms, _ = timed(all_pairs)
    best = [sum(row[k] for row in d) / n for k in range(n)]
    beta = sum(best) / n
    return ms, [str(best[objects.index(j)] - beta) for j in range(n)]


def loadtxt(path, n):
    columns = range(1, n + 1)
    ms, values = timed(lambda: np.loadtxt(path, delimiter=",", skiprows=1, usecols=columns))
    return ms, values.diagonal().tolist()


for line in sys.stdin:
    name, *arguments = json.loads(line)
    print(json.dumps(globals()[name](*arguments)), flush=True)
