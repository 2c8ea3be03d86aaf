package org.stateprice.worksheet.tranche;

import static org.stateprice.worksheet.declare.Domain.ANY;
import static org.stateprice.worksheet.declare.Domain.NON_NEGATIVE;
import static org.stateprice.worksheet.declare.Domain.POSITIVE;
import static org.stateprice.worksheet.declare.Domain.PROBABILITY;
import static org.stateprice.worksheet.declare.Domain.RATE;
import static org.stateprice.worksheet.declare.Domain.VOLATILITY;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stateprice.core.PricingException;
import org.stateprice.core.firm.Firm;
import org.stateprice.core.firm.HazardCurve;
import org.stateprice.core.tranche.Obligor;
import org.stateprice.core.tranche.Pool;
import org.stateprice.core.tranche.PremiumSchedule;
import org.stateprice.core.tranche.Smile;
import org.stateprice.worksheet.cds.DefaultSwaps;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Column;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.input.Table;
import org.stateprice.worksheet.spec.SpecType;

/** The specs of this family, and the arguments that its functions share. */
final class TrancheTypes {
    static final String NAMES = "125";
    static final String RECOVERY = "0.4";
    private static final String RECOVERY_SD = "0.1";

    static final SpecType<Smile> SMILE = SpecType.of(Smile.class)
            .form("exp", Smile.Exponential.class)
            .form("tanh", Smile.Tanh.class)
            .orNumber(Smile::flat)
            .build();

    static final SpecType<Pool> POOL = SpecType.of(Pool.class)
            .form("pool", Pool.Identical.class, NAMES, RECOVERY, RECOVERY_SD)
            .orRange(range -> range.rows() >= 3 || range.columns() >= 3, TrancheTypes::listedPool)
            .build();

    /** Reads a number of years, or a standard contract. */
    static final ArgumentType<PremiumSchedule> SCHEDULE = new ArgumentType<>() {
        @Override
        public Class<PremiumSchedule> javaType() {
            return PremiumSchedule.class;
        }

        @Override
        public PremiumSchedule read(Input input) {
            if (input.value() instanceof Value.Text text && text.value().contains("(")) {
                return PremiumSchedule.of(DefaultSwaps.CONTRACT.read(input));
            }
            if (!input.isNumber()) {
                throw input.mustBe("a number of years, a tenor such as 5Y, or a contract from CDS_SPEC");
            }
            return PremiumSchedule.quarterly(input.number());
        }
    };

    private TrancheTypes() {}

    @Arg(help = "Share of the pool lost before the tranche loses anything.", domain = PROBABILITY)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Attach {}

    @Arg(
            help =
                    "Years or a tenor, up to 100, with premiums at exact quarters; or a contract from CDS_SPEC, for its dates and accrued rebate but not its coupon.",
            domain = Domain.MATURITY)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Premiums {}

    @Arg(help = "A hazard curve whose shape, but not its level, spreads the defaults over time. Flat if left out.")
    @Retention(RetentionPolicy.RUNTIME)
    @interface HazardShape {}

    @Arg(help = "Implied volatility of index options: a number for a flat smile, or a spec.", domain = VOLATILITY)
    @Retention(RetentionPolicy.RUNTIME)
    @interface SmileArg {}

    @Arg(help = "A spec, or a range with a row for each name: leverage, beta, idio_vol, [recovery], [recovery_sd].")
    @Retention(RetentionPolicy.RUNTIME)
    @interface PoolArg {}

    @Arg(help = "Level of the total-return index at maturity, as a share of today's.", domain = NON_NEGATIVE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Moneyness {}

    @Arg(help = "The market's expected return a year over the rate.", domain = RATE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface MarketPremium {}

    @Arg(help = "Number of names in the pool.", min = 1, max = Pool.MOST_NAMES, orElse = NAMES)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Names {}

    @Arg(help = "Mean recovery, as a share of face value.", domain = PROBABILITY, orElse = RECOVERY)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Recovery {}

    @Arg(
            help = "Standard deviation of the beta-distributed recovery; 0 fixes it.",
            domain = PROBABILITY,
            orElse = RECOVERY_SD)
    @Retention(RetentionPolicy.RUNTIME)
    @interface RecoverySd {}

    static HazardCurve shape(Optional<Firm> hazard) {
        return hazard.map(issuer -> Credits.hazards(issuer, "hazard")).orElse(HazardCurve.flat(1));
    }

    private static Pool listedPool(DataRange range) {
        Table table = range.table(
                Column.required("leverage", POSITIVE),
                Column.required("beta", ANY),
                Column.required("idio_vol", VOLATILITY),
                Column.optional("recovery", PROBABILITY),
                Column.optional("recovery_sd", PROBABILITY));
        double[] leverage = table.column(0);
        double[] beta = table.column(1);
        double[] idioVol = table.column(2);
        double[] recovery = table.column(3, Double.parseDouble(RECOVERY));
        double[] recoverySd = table.column(4, Double.parseDouble(RECOVERY_SD));
        List<Obligor> obligors = new ArrayList<>();
        for (int i = 0; i < table.rows(); i++) {
            try {
                obligors.add(new Obligor(leverage[i], beta[i], idioVol[i], recovery[i], recoverySd[i]));
            } catch (PricingException refused) {
                throw new PricingException(
                        "in %s of %s, %s", table.place(i), range.name(), String.valueOf(refused.getMessage()));
            }
        }
        return new Pool.Listed(obligors);
    }
}
