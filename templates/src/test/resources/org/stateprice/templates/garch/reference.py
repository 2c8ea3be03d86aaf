"""The independent values on the Checks sheet of the GARCH template. It shares no code with StatePrice.

Usage, from the project's root: python3 THIS-FILE. It needs NumPy and SciPy.
"""
import math
import re
import zipfile

import numpy as np
from scipy import integrate, optimize

RATE = 0.034524 / 252


def template_prices():
    """The closes of the Prices sheet, which is the longest."""
    with zipfile.ZipFile("templates/elkamhi-2008-garch.xlsx") as book:
        sheet = max((book.read(name) for name in book.namelist() if "worksheets/sheet" in name), key=len).decode()
    return np.array([float(v) for v in re.findall(r'<c r="B\d+"(?![^>]*t="s")[^>]*><v>([^<]+)</v>', sheet)])


def greatest_log_likelihood(returns):
    """Elkamhi (2008), chapter 2: NGARCH with Duan's premium, started at the sample variance."""

    def minus(x):
        b0, b1, b2, b3, premium = x[0] * 1e-6, *x[1:]
        h, total = returns.var(), 0
        for r in returns:
            if not 0 < h < 1:
                return 1e9
            z = (r - RATE - premium * math.sqrt(h) + h / 2) / math.sqrt(h)
            total += math.log(2 * math.pi * h) + z * z
            h = b0 + b1 * h + b2 * h * (z - b3) ** 2
        return total / 2

    options = {"xatol": 1e-7, "fatol": 1e-8, "maxfev": 5000}
    return -optimize.minimize(minus, [1.5, 0.89, 0.06, 0.74, 0.03], method="Nelder-Mead", options=options).fun


def heston_nandi_call(spot, strike, days, omega, alpha, beta, gamma, h):
    """Heston and Nandi (2000), with gamma already that of the pricing measure."""

    def moment(s):
        a = b = 0
        for _ in range(days):
            a += s * RATE + b * omega - np.log(1 - 2 * alpha * b) / 2
            b = s * (gamma - 0.5) - gamma**2 / 2 + beta * b + (s - gamma) ** 2 / 2 / (1 - 2 * alpha * b)
        return (spot / strike) ** s * np.exp(a + b * h)

    def part(shift):
        return integrate.quad(lambda u: (moment(shift + 1j * u) / (1j * u)).real, 0, 400, limit=500)[0] / math.pi

    discount = math.exp(-RATE * days)
    return (spot - strike * discount) / 2 + strike * discount * (part(1) - part(0))


def ngarch_put(spot, strike, days, b0, b1, b2, b3, premium, first, batches=200, paths=100_000):
    """Duan's (1995) risk-neutral dynamics, by plain simulation. Returns the price and its standard error."""
    random, means = np.random.default_rng(2008), []
    for _ in range(batches):
        h, x = np.full(paths, first), np.zeros(paths)
        for _ in range(days):
            z = random.standard_normal(paths)
            x += np.sqrt(h) * z - h / 2
            h = b0 + h * (b1 + b2 * (z - premium - b3) ** 2)
        means.append(np.maximum(0, strike * math.exp(-RATE * days) - spot * np.exp(x)).mean())
    return np.mean(means), np.std(means, ddof=1) / math.sqrt(batches)


print("log-likelihood", greatest_log_likelihood(np.diff(np.log(template_prices()))))
print("Heston-Nandi call", heston_nandi_call(100, 100, 63, 2.3e-6, 2.9e-6, 0.85, 184.25, 1e-4))
print("NGARCH put", ngarch_put(100, 95, 21, 1.516e-6, 0.8916, 0.0617, 0.7422, 0.0312, 1.2e-4))
