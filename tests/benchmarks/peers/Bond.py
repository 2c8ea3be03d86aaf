"""QuantLib's Hull-White tree on the bond of BondBenchmark, with monthly calls: OAS, effective duration and convexity."""
import os
import statistics
import time

# One core, as the benchmark has.
os.environ["OMP_NUM_THREADS"] = "1"

import QuantLib as ql

TODAY = ql.Date(15, 1, 2025)
PRICE = 98
CURVE_DAYS = ql.Actual365Fixed()
SHIFT = 0.0025


def callable_bond():
    """A ten-year 6% bond, callable at par every month from its second anniversary."""
    schedule = ql.Schedule(TODAY, TODAY + ql.Period(10, ql.Years), ql.Period(ql.Semiannual), ql.NullCalendar(),
                           ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)
    calls = ql.CallabilitySchedule()
    for month in range(24, 120):
        calls.append(ql.Callability(ql.BondPrice(100, ql.BondPrice.Clean), ql.Callability.Call,
                                    TODAY + ql.Period(month, ql.Months)))
    return ql.CallableFixedRateBond(0, 100, schedule, [0.06], ql.Thirty360(ql.Thirty360.BondBasis), ql.Unadjusted, 100,
                                    TODAY, calls)


def analyse(bond, steps):
    curve = ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.045, CURVE_DAYS))
    bond.setPricingEngine(ql.TreeCallableFixedRateBondEngine(ql.HullWhite(curve, 0.03, 0.01), steps))
    convention = (curve, CURVE_DAYS, ql.Continuous, ql.NoFrequency)
    oas = bond.OAS(PRICE, *convention)
    return oas, bond.effectiveDuration(oas, *convention, SHIFT), bond.effectiveConvexity(oas, *convention, SHIFT)


def main():
    ql.Settings.instance().evaluationDate = TODAY
    bond = callable_bond()
    print(f"QuantLib {ql.__version__}, TreeCallableFixedRateBondEngine")
    for steps, runs in ((240, 21), (960, 1)):
        seconds = []
        for _ in range(runs):
            start = time.perf_counter()
            oas, duration, convexity = analyse(bond, steps)
            seconds.append(time.perf_counter() - start)
        print(f"{steps:5d} steps: oas {1e4 * oas:.3f} bp, duration {duration:.4f}, convexity {convexity:.2f}, "
              f"median {1000 * statistics.median(seconds):.1f} ms of {runs} runs")


if __name__ == "__main__":
    main()
