"""Writes extremes.json: textbook densities at 80 digits in mpmath, with numerical derivatives.

    python3 src/test/python/extremes.py > src/test/resources/extremes.json

Scores and Hessians are in kernel coordinates. A cdf is given in the lower tail, from SciPy.
"""

import json

from mpmath import besseli, diff, exp, log, loggamma, mp, mpf, pi, sign, sqrt
from scipy import stats

mp.dps = 80


def peak(nu):
    return exp(loggamma((nu + 1) / 2) - loggamma(nu / 2)) / sqrt(pi * nu)


def norm(y, mean, variance):
    return -log(2 * pi * variance) / 2 - (y - mean) ** 2 / (2 * variance)


def std(y, centre, phi, nu):
    return log(peak(nu) / sqrt(phi)) - (nu + 1) / 2 * log(1 + (y - centre) ** 2 / (nu * phi))


def skewed(y, mean, sigma, xi, absolute, base):
    s = sqrt((1 - absolute**2) * (xi**2 + xi**-2) + 2 * absolute**2 - 1)
    w = s * (y - mean) / sigma + absolute * (xi - 1 / xi)
    return log(2 * s / (sigma * (xi + 1 / xi))) + base(w / xi ** sign(w))


def snorm(y, mean, sigma, xi):
    return skewed(y, mean, sigma, xi, sqrt(2 / pi), lambda z: norm(z, 0, 1))


def sstd(y, mean, sigma, xi, nu):
    absolute = 2 * peak(nu) * sqrt(nu * (nu - 2)) / (nu - 1)
    return skewed(y, mean, sigma, xi, absolute, lambda z: std(z, 0, (nu - 2) / nu, nu))


def ast(y, mode, sigma, alpha, left, right):
    mass, nu = (alpha, left) if y <= mode else (1 - alpha, right)
    return -log(sigma) - (nu + 1) / 2 * log(1 + ((y - mode) / (2 * mass * sigma * peak(nu))) ** 2 / nu)


def ald(y, mode, sigma, kappa):
    rate = sqrt(2) / sigma
    return log(rate * kappa / (1 + kappa**2)) - rate * kappa ** sign(y - mode) * abs(y - mode)


def gamma(y, scale, k):
    return (k - 1) * log(y) - y / scale - loggamma(k) - k * log(scale)


def beta(y, b, a):
    return (a - 1) * log(y) + (b - 1) * log(1 - y) + loggamma(a + b) - loggamma(a) - loggamma(b)


def poi(y, mean):
    return y * log(mean) - mean - loggamma(y + 1)


def negbin(y, mean, delta):
    r = 1 / delta
    choose = loggamma(y + r) - loggamma(r) - loggamma(y + 1)
    return choose + y * log(mean * delta) - (y + r) * log(1 + mean * delta)


def skellam(y, mean, variance):
    a, b = (variance + mean) / 2, (variance - mean) / 2
    return -variance + y / 2 * log(a / b) + log(besseli(abs(y), 2 * sqrt(a * b), maxterms=10**6))


def width(nu):
    return exp((loggamma(1 / nu) - loggamma(3 / nu)) / 2)


def ged(y, mean, sigma, nu):
    scale = sigma * width(nu)
    return log(nu / (2 * scale)) - loggamma(1 / nu) - abs((y - mean) / scale) ** nu


def sged(y, mean, sigma, xi, nu):
    absolute = width(nu) * exp(loggamma(2 / nu) - loggamma(1 / nu))
    return skewed(y, mean, sigma, xi, absolute, lambda z: ged(z, 0, 1, nu))


def lognorm(y, mean, variance):
    return norm(log(y), mean, variance) - log(y)


def weibull(y, scale, p):
    return log(p / scale) + (p - 1) * log(y / scale) - (y / scale) ** p


def gengamma(y, scale, k, p):
    return log(p / scale) + (k * p - 1) * log(y / scale) - (y / scale) ** p - loggamma(k)


def burr(y, scale, c, k):
    return log(c * k / scale) + (c - 1) * log(y / scale) - (k + 1) * log(1 + (y / scale) ** c)


def inflated(y, inflation, log_mass):
    return log(inflation * (y == 0) + (1 - inflation) * exp(log_mass))


def zipoi(y, mean, inflation):
    return inflated(y, inflation, poi(y, mean))


def zinegbin(y, mean, delta, inflation):
    return inflated(y, inflation, negbin(y, mean, delta))


# The logarithmic coordinates, the law in SciPy, and cases of parameters and observations.
LAWS = {
    norm: ([1], lambda m, v: stats.norm(m, v**0.5), [([1e6, 1], [1e6 - 30, 1e6 + 50])]),
    std: ([1], lambda m, v, nu: stats.t(nu, m, v**0.5), [
        ([1e6, 1, 2.01], [1e6 - 50, 1e6 + 0.5]), ([0, 4, 50], [-100, 1e9]),
        ([0, 1, 1e6], [-30, -0.3, 50]), ([0, 1, 0.05], [-1e30, 2])]),
    snorm: ([1], None, [([1e6, 1, 0.1], [1e6 - 50, 1e6 + 50]), ([0, 1, 2], [-50, 50])]),
    sstd: ([1], None, [
        ([1e6, 1, 0.1, 2.01], [1e6 - 50, 1e6 + 50]), ([0, 1, 2, 50], [-50, 50]),
        ([0, 1, 0.9, 1e6], [-50, 0.7])]),
    ast: ([1], None, [([1e6, 1, 0.01, 2.01, 1e6], [1e6 - 50, 1e6 + 0.5, 1e6 + 50])]),
    ald: ([1, 2], None, [([1e6, 1, 0.01], [1e6 - 50, 1e6 + 5000])]),
    gamma: ([0, 1], lambda s, k: stats.gamma(k, scale=s), [
        ([1e-3, 1e8], [99970, 100001, 100500]), ([2, 1e-3], [1e-200, 100])]),
    beta: ([0, 1], lambda b, a: stats.beta(a, b), [
        ([1e8, 1e8], [0.4998, 0.50001, 0.502]), ([1e8, 0.5], [1e-20, 1e-6]),
        ([0.01, 0.02], [1e-100, 1 - 1e-12])]),
    poi: ([0], stats.poisson, [([1e6], [0, 997000, 1000001, 1050000]), ([1e-8], [0, 170, 171])]),
    negbin: ([0, 1], lambda m, d: stats.nbinom(1 / d, 1 / (1 + m * d)) if m * d > 1e-3 else None, [
        ([5, 1e-10], [0, 1, 7, 120]), ([1e6, 1e-10], [997000, 1000001]),
        ([1e6, 0.5], [0, 12, 1000001, 40000000]), ([0.5, 1e4], [0, 1, 100000])]),
    skellam: ([1], lambda m, v: stats.skellam((v + m) / 2, (v - m) / 2), [
        ([0.8, 4], [-40, 100]), ([100, 1e6], [-3000, 0, 2500]), ([-280, 320], [-500, -281, 30]),
        ([999990, 1e6], [997000, 1000001]), ([0, 1e-6], [-3, 0])]),
    ged: ([1], lambda m, s, nu: stats.gennorm(nu, m, s * float(width(mpf(nu)))), [
        ([1e6, 1, 0.6], [1e6 - 50, 1e6 + 0.5]), ([0, 2, 10], [-5, 1, 1000]),
        ([0.3, 1.7, 1.4], [-20, -1, 0.300001]), ([0, 1, 0.1], [-1e6, 1e-3])]),
    sged: ([1], None, [
        ([1e6, 1, 0.1, 0.6], [1e6 - 50, 1e6 + 50]), ([0, 1, 2, 10], [-50, 0.7, 50]),
        ([0.3, 1.7, 0.7, 1.4], [-1, 2])]),
    lognorm: ([1], lambda m, v: stats.lognorm(v**0.5, scale=float(exp(m))), [
        ([0.3, 0.7], [1e-9, 0.8, 1e300]), ([-20, 100], [1e-100, 3])]),
    weibull: ([0, 1], lambda s, p: stats.weibull_min(p, scale=s), [
        ([1.7, 1.4], [1e-100, 0.8, 1e100]), ([1e6, 200], [9e5, 2e6]), ([2, 0.05], [1e-200, 1e30])]),
    gengamma: ([0, 1, 2], lambda s, k, p: stats.gengamma(k, p, scale=s), [
        ([1.7, 2.5, 0.8], [1e-100, 0.8, 1e100]), ([1e-40, 1e4, 0.1], [0.3, 1.1, 20]),
        ([2, 1e-3, 500], [1, 2.1])]),
    burr: ([0, 1, 2], lambda s, c, k: stats.burr12(c, k, scale=s), [
        ([1.7, 3, 2.5], [1e-4, 0.8, 1e300]), ([1e6, 1.5, 1e9], [0.01, 30]),
        ([2, 500, 1e-3], [1.99, 3, 1e10])]),
    zipoi: ([0], None, [
        ([2.5, 0.3], [0, 1, 200]), ([1e6, 1e-9], [0, 1000001]), ([1e-6, 0.999], [0, 3])]),
    zinegbin: ([0, 1], None, [
        ([2.5, 0.6, 0.3], [0, 1, 200]), ([5, 1e-10, 1e-9], [0, 7]), ([1e6, 4, 0.999], [0, 12])]),
}


def figures(law, logarithmic, scipy_law, theta, y):
    size = len(theta)
    point = [log(mpf(x)) if i in logarithmic else mpf(x) for i, x in enumerate(theta)]

    def density(*at):
        return law(mpf(y), *[exp(x) if i in logarithmic else x for i, x in enumerate(at)])

    def partial(*indices):
        return float(diff(density, point, [indices.count(i) for i in range(size)], h=mpf("1e-25")))

    case = {
        "distribution": law.__name__, "theta": theta, "y": y, "logDensity": float(density(*point)),
        "score": [partial(i) for i in range(size)],
        "hessian": [[partial(i, j) for j in range(size)] for i in range(size)],
    }
    frozen = scipy_law and scipy_law(*theta)
    if frozen and 0 < frozen.cdf(y) < 0.5:
        case["cdf"] = float(frozen.cdf(y))
    return json.dumps(case)


if __name__ == "__main__":
    print("[\n" + ",\n".join(
        figures(law, logarithmic, scipy_law, theta, y)
        for law, (logarithmic, scipy_law, cases) in LAWS.items()
        for theta, observations in cases
        for y in observations) + "\n]")
