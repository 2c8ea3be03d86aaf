package org.stateprice.benchmarks;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.StandardId;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.market.curve.CurveName;
import com.opengamma.strata.market.curve.NodalCurve;
import com.opengamma.strata.pricer.credit.CdsMarketQuoteConverter;
import com.opengamma.strata.pricer.credit.ConstantRecoveryRates;
import com.opengamma.strata.pricer.credit.CreditDiscountFactors;
import com.opengamma.strata.pricer.credit.CreditRatesProvider;
import com.opengamma.strata.pricer.credit.FastCreditCurveCalibrator;
import com.opengamma.strata.pricer.credit.ImmutableCreditRatesProvider;
import com.opengamma.strata.pricer.credit.IsdaCreditDiscountFactors;
import com.opengamma.strata.pricer.credit.RecoveryRates;
import com.opengamma.strata.product.common.BuySell;
import com.opengamma.strata.product.credit.CdsQuote;
import com.opengamma.strata.product.credit.ResolvedCdsTrade;
import com.opengamma.strata.product.credit.type.CdsConvention;
import com.opengamma.strata.product.credit.type.CdsQuoteConvention;
import com.opengamma.strata.product.credit.type.ImmutableCdsConvention;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.stateprice.core.cds.DefaultSwap;

/** The ISDA standard model as OpenGamma's Strata has it, for one day's market. */
final class StrataSwaps {
    private static final ReferenceData CALENDARS = ReferenceData.standard();
    private static final StandardId ISSUER = StandardId.of("benchmark", "issuer");
    private static final CdsConvention STANDARD = ImmutableCdsConvention.of(
            "weekdays",
            Currency.USD,
            DayCounts.ACT_360,
            Frequency.P3M,
            BusinessDayAdjustment.of(BusinessDayConventions.FOLLOWING, HolidayCalendarIds.SAT_SUN),
            DaysAdjustment.ofBusinessDays(3, HolidayCalendarIds.SAT_SUN));

    private final LocalDate today;
    private final CreditDiscountFactors curve;
    private final RecoveryRates recoveries;
    private final CreditRatesProvider market;

    StrataSwaps(LocalDate today, double[] times, double[] zeroRates, double recovery) {
        this.today = today;
        curve = IsdaCreditDiscountFactors.of(
                Currency.USD,
                today,
                CurveName.of("rates"),
                DoubleArray.copyOf(times),
                DoubleArray.copyOf(zeroRates),
                DayCounts.ACT_365F);
        recoveries = ConstantRecoveryRates.of(ISSUER, today, recovery);
        market = ImmutableCreditRatesProvider.builder()
                .valuationDate(today)
                .discountCurves(Map.of(Currency.USD, curve))
                .recoveryRateCurves(Map.of(ISSUER, recoveries))
                .build();
    }

    ResolvedCdsTrade resolve(DefaultSwap swap) {
        LocalDate firstRoll = swap.accrualStart().withDayOfMonth(20);
        return STANDARD.createTrade(ISSUER, today, firstRoll, swap.maturity(), BuySell.BUY, 1, swap.coupon(), CALENDARS)
                .resolve(CALENDARS);
    }

    double upfront(ResolvedCdsTrade trade, double spread) {
        return CdsMarketQuoteConverter.DEFAULT
                .pointsUpFrontFromQuotedSpread(
                        trade, CdsQuote.of(CdsQuoteConvention.QUOTED_SPREAD, spread), market, CALENDARS)
                .getQuotedValue();
    }

    /** Returns the mean hazard up to each time. */
    NodalCurve bootstrap(List<ResolvedCdsTrade> trades, double[] spreads) {
        return FastCreditCurveCalibrator.standard()
                .calibrate(
                        trades,
                        DoubleArray.copyOf(spreads),
                        DoubleArray.filled(spreads.length),
                        CurveName.of("hazards"),
                        today,
                        curve,
                        recoveries,
                        CALENDARS);
    }
}
