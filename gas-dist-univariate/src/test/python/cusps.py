"""Writes cusps.json: the information of generalised error laws whose score is singular at the mode.

    python3 src/test/python/cusps.py > src/test/resources/cusps.json

It integrates products of numerical scores in mpmath over v, where y = mode ± v^10 is smooth in v.
"""

import json
from functools import cache

from mpmath import diff, exp, loggamma, mp, mpf, quad, sqrt, workdps

from extremes import sged, width


def information(theta, free):
    theta = [mpf(x) for x in theta]
    mean, sigma, xi, nu = theta
    absolute = width(nu) * exp(loggamma(2 / nu) - loggamma(1 / nu))
    mode = mean - sigma * absolute * (xi - 1 / xi) / sqrt(1 + (1 - absolute**2) * (xi - 1 / xi) ** 2)

    @cache
    def node(v):
        with workdps(260):
            y = mode + v * abs(v) ** 9
            scores = [
                diff(lambda x: sged(y, *theta[:i], x, *theta[i + 1:]), theta[i], h=v**10 * mpf("1e-20"))
                for i in free]
            return 10 * abs(v) ** 9 * exp(sged(y, *theta)), scores

    def entry(i, j):
        with workdps(15):
            return float(quad(
                lambda v: node(v)[0] * node(v)[1][i] * node(v)[1][j],
                [-2, -1.3, -1, -0.6, 0, 0.6, 1, 1.3, 2], method="gauss-legendre", maxdegree=4))

    return [[entry(i, j) for j in range(len(free))] for i in range(len(free))]


mp.dps = 260
CASES = [
    ("ged", [0, 1, 1, 1], [0, 1, 3]), ("ged", [0.3, 1.7, 1, 0.8], [0, 1, 3]),
    ("sged", [-2, 0.04, 2, 1], [0, 1, 2, 3]), ("sged", [0.3, 1.7, 0.7, 0.6], [0, 1, 2, 3])]
print("[\n" + ",\n".join(
    json.dumps({"distribution": name, "theta": [theta[i] for i in free],
                "information": information(theta, free)})
    for name, theta, free in CASES) + "\n]")
