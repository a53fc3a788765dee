"""The Python peers. Reads one JSON request a line, and answers with a time and a result."""
import ctypes
import functools
import importlib
import itertools
import json
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

import numpy as np
import scipy
from scipy.optimize import linear_sum_assignment, linprog
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching


def timed(work):
    start = time.perf_counter()
    result = work()
    return (time.perf_counter() - start) * 1000, result


def matrices(path, n):
    return np.fromfile(path).reshape(-1, n, n)


@functools.cache
def optional(name):
    try:
        return importlib.import_module(name)
    except ImportError:
        return None


@functools.cache
def compiled(compiler, source):
    """It gives None if the source cannot be built."""
    with tempfile.TemporaryDirectory() as folder:
        built = f"{folder}/peer.so"
        command = [compiler, "-O3", "-march=native", "-shared", "-fPIC", Path(__file__).with_name(source), "-o", built]
        try:
            subprocess.run(command, check=True)
        except (OSError, subprocess.CalledProcessError):
            return None
        return ctypes.CDLL(built)


def peers():
    """By name: the version, or None if it is not installed."""
    found = {"Python": sys.version.split()[0], "SciPy": scipy.__version__, "NumPy": np.__version__}
    for name, module in ("POT", "ot"), ("lap", "lap"):
        found[name] = optional(module) and optional(module).__version__
    found["LEMON"] = compiled("c++", "lemon.cpp") and ""
    return 0, found


winners = {}


def fastest(key, contenders):
    """Each contender gives a time and a result. For one input, all run once, and then only the fastest."""
    if key in winners:
        return contenders[winners[key]]()
    runs = [contender() for contender in contenders]
    winners[key] = min(range(len(runs)), key=lambda at: runs[at][0])
    return runs[winners[key]]


def by_scipy(values):
    ms, (_, objects) = timed(lambda: linear_sum_assignment(values, maximize=True))
    return ms, objects


def by_lap(values):
    costs = values.max() - values
    # It takes a million for infinity. Halving changes no digit.
    while costs.max() > 1e5:
        costs /= 2
    return timed(lambda: optional("lap").lapjv(costs, return_cost=False)[0])


def assigned(values):
    """By the faster of SciPy and lap."""
    methods = [by_scipy, by_lap] if optional("lap") else [by_scipy]
    return fastest(hash(values.tobytes()), [functools.partial(method, values) for method in methods])


def assignment(path, n):
    (values,) = matrices(path, n)
    ms, objects = assigned(values)
    return ms, [values[np.arange(n), objects].sum()]


def gains(path, n):
    (values,) = matrices(path, n)
    assign_ms, objects = assigned(values)
    held = values[:, objects]
    # Not timed. The small penalty keeps rounding from making a cycle of ties negative.
    weights = held.diagonal()[:, None] - held + 1e-14 * np.abs(held.diagonal()).max()
    distances, solve = np.ascontiguousarray(weights), compiled("cc", "floyd_warshall.c").floyd_warshall
    paths_ms, _ = timed(lambda: solve(ctypes.c_void_p(distances.ctypes.data), ctypes.c_long(n)))
    money = np.empty(n)
    money[objects] = distances.mean(axis=0) - distances.mean()
    return assign_ms + paths_ms, money.tolist()


def by_lemon(triples, beds):
    """NetworkSimplex and CostScaling as contenders, if LEMON is installed. It needs whole numbers."""
    library = compiled("c++", "lemon.cpp")
    in_cents = (triples * [1, 1, 100]).round().astype(np.int64)
    beds = np.array(beds, dtype=np.int64)
    sizes = [ctypes.c_long(int(size)) for size in (in_cents[-1, 0] + 1, len(beds), len(in_cents))]

    def run(method):
        worth = ctypes.c_double(np.nan)
        method.restype = ctypes.c_double
        arrays = [ctypes.c_void_p(array.ctypes.data) for array in (in_cents, beds)]
        ms = method(*sizes, *arrays, ctypes.byref(worth))
        return ms, [None if np.isnan(worth.value) else worth.value / 100]

    methods = [library.network_simplex, library.cost_scaling] if library else []
    return [functools.partial(run, method) for method in methods]


def short_lists(path, beds):
    """The places alone. The file has a person, a room and a value for each pair."""
    triples = np.fromfile(path).reshape(-1, 3)
    return fastest(hash(triples.tobytes()), by_lemon(triples, beds))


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


def gains_vectorised(path, n):
    """Every permutation at once, then Floyd–Warshall, on blocks that fit the cache."""
    economies, agents = matrices(path, n), np.arange(n)
    orders = np.array(list(itertools.permutations(agents)))
    picks = np.eye(n)[orders].reshape(len(orders), -1).T
    money = np.empty((len(economies), n))

    def solve_all():
        for first in range(0, len(economies), 2048):
            values = economies[first : first + 2048]
            objects = orders[(values.reshape(len(values), -1) @ picks).argmax(axis=1)]
            held = np.take_along_axis(values, objects[:, None, :], axis=2).transpose(1, 2, 0).copy()
            d = held[agents, agents][:, None] - held
            for k in agents:
                np.minimum(d, d[:, k, None] + d[k], out=d)
            best = d.mean(axis=0)
            np.put_along_axis(money[first : first + 2048], objects, (best - best.mean(axis=0)).T, axis=1)

    return timed(solve_all)[0], money.ravel().tolist()


def by_pot(values, beds):
    people, places, costs = np.ones(len(values)), np.array(beds, dtype=float), values.max() - values
    ms, plan = timed(lambda: optional("ot").emd(people, places, costs, numItermax=10**9))
    return ms, [(plan * values).sum()]


def transport(path, beds):
    """The places alone, by the fastest of POT and LEMON."""
    values = np.fromfile(path).reshape(-1, len(beds))
    people, rooms = np.indices(values.shape)
    contenders = by_lemon(np.column_stack([people.ravel(), rooms.ravel(), values.ravel()]), beds)
    if optional("ot"):
        contenders.append(functools.partial(by_pot, values, beds))
    return fastest(hash(values.tobytes()), contenders)


def wide_assignment(path, rooms):
    values = np.fromfile(path).reshape(-1, rooms)
    ms, (people, taken) = timed(lambda: linear_sum_assignment(values, maximize=True))
    return ms, [values[people, taken].sum()]


def pairs(path):
    people, rooms, values = np.fromfile(path).reshape(-1, 3).T
    return people.astype(np.int32), rooms.astype(np.int32), values


def matching(path):
    """Its result is None if not everybody can be placed."""
    people, rooms, _ = pairs(path)
    graph = csr_array((np.ones(len(people)), (people, rooms)))
    ms, taken = timed(lambda: maximum_bipartite_matching(graph, perm_type="column"))
    return ms, [None if (taken < 0).any() else 0]


def save_array(path, n):
    economies = matrices(path, n)
    with open(path, "wb") as file:
        np.save(file, economies)
    return 0, None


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
