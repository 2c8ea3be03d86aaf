package org.stateprice.worksheet.firm;

import static org.stateprice.worksheet.declare.Domain.NON_NEGATIVE;
import static org.stateprice.worksheet.declare.Domain.POSITIVE;
import static org.stateprice.worksheet.declare.Domain.PROBABILITY;
import static org.stateprice.worksheet.declare.Domain.RATE;
import static org.stateprice.worksheet.declare.Domain.VOLATILITY_OR_ZERO;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.credit.BondPremium;
import org.stateprice.core.credit.IntensityBond;
import org.stateprice.core.credit.SpreadSplit;
import org.stateprice.core.curve.Curve;
import org.stateprice.worksheet.bond.BondArg;
import org.stateprice.worksheet.bond.BondPrice;
import org.stateprice.worksheet.bond.QuotedPrice;
import org.stateprice.worksheet.curve.CurveArg;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Item;
import org.stateprice.worksheet.declare.Maturity;
import org.stateprice.worksheet.declare.Rate;
import org.stateprice.worksheet.declare.Recovery;
import org.stateprice.worksheet.declare.Sized;
import org.stateprice.worksheet.declare.WorksheetFunction;

final class PremiumFunctions {
    private PremiumFunctions() {}

    record Premium(
            @Item("Expected return on the assets over the risk-free rate.")
            double assetPremium,

            @Item("Percentage change in the bond for 1% on the equity.")
            DoubleSupplier elasticity,

            @Item("Instantaneous expected return on the bond over the risk-free rate: elasticity x equity_premium.")
            DoubleSupplier excessReturn,

            @Item("Yield at the model's price, less that of the same cash flows on the curve.")
            DoubleSupplier spread,

            @Item("The part of the spread that pays for expected losses.")
            DoubleSupplier expectedLoss,

            @Item("The rest of the spread.") DoubleSupplier riskPremium,

            @Item("Real-world probability of default before the bond matures.")
            double pd,

            @Item("Risk-neutral probability of default before the bond matures.")
            double riskNeutralPd,

            @Item("The model's clean price per 100.") double price,

            @Item(value = "The spread at the market price.", needs = "market_price")
            Optional<DoubleSupplier> marketSpread,

            @Item(value = "The market spread less expected_loss.", needs = "market_price")
            Optional<DoubleSupplier> marketRiskPremium,

            @Item(
                    value = "Expected return a year to maturity at the market price, continuously compounded,"
                            + " over the default-free return.",
                    needs = "market_price")
            Optional<DoubleSupplier> marketExcessReturn,

            long bytes)
            implements Sized {}

    @WorksheetFunction(
            name = "LT_BOND_PREMIUM",
            help = "A bond's expected excess return, and its spread split into expected loss and risk premium, inferred"
                    + " from the risk premium of its issuer's equity.",
            example = "LT_BOND_PREMIUM(LT_FIRM(100, 0.2, 50, 0.05, 0.029, \"spec\"), BOND_SPEC(10, 0.07), 0.05, 0.06)",
            slow = true)
    static Premium premium(
            @Arg(help = "The issuer, from an LT_ function. One from FIRM_SPEC is taken to have perpetual debt.")
                    IssuerSpec firm,
            @BondArg Bond bond,
            @CurveArg Curve curve,
            @Arg(help = "Expected return on the equity over the risk-free rate.", domain = RATE) double equityPremium,
            @BondPrice Optional<QuotedPrice> marketPrice,
            @Recovery double recovery) {
        Optional<Double> price = marketPrice.map(quote -> quote.of(bond));
        double leverage = firm.equityElasticityAt(curve.zero(bond.years()));
        BondPremium premium = BondPremium.of(firm.issuer(), bond, curve, recovery, equityPremium / leverage);
        return new Premium(
                premium.assetPremium(),
                () -> premium.assetElasticity().getAsDouble() / leverage,
                premium::excessReturn,
                () -> premium.spread(premium.price()),
                premium::expectedLoss,
                () -> premium.riskPremium(premium.price()),
                premium.pd(),
                premium.riskNeutralPd(),
                premium.price(),
                at(price, premium::spread),
                at(price, premium::riskPremium),
                at(price, premium::excessReturnToMaturity),
                Sized.ofBond(bond, false));
    }

    private static Optional<DoubleSupplier> at(Optional<Double> price, DoubleUnaryOperator measure) {
        return price.map(clean -> () -> measure.applyAsDouble(clean));
    }

    record Split(
            @Item("Price per 100.") double price,

            @Item("Continuously compounded yield less the rate.")
            double spread,

            @Item("The spread if default risk earned no premium.")
            double expectedLoss,

            @Item("The rest of the spread.") double riskPremium) {}

    @WorksheetFunction(
            name = "SPREAD_SPLIT",
            help = "The spread of a discount bond, split into expected loss and risk premium.",
            example = "SPREAD_SPLIT(10, 0.1, 0.8, 0.7, \"risk_premium\")")
    static Split split(
            @Maturity double maturity,
            @Rate double rate,
            @Arg(help = "Real-world probability of no default.", domain = PROBABILITY) double survival,
            @Arg(help = "Risk-neutral probability of no default.", domain = PROBABILITY) double riskNeutralSurvival,
            @Arg(help = "Share of the face value paid at maturity after a default.", domain = PROBABILITY, orElse = "0")
                    double recovery) {
        var split = new SpreadSplit(maturity, rate, survival, riskNeutralSurvival, recovery);
        return new Split(split.price(), split.spread(), split.expectedLoss(), split.riskPremium());
    }

    record Reduced(
            @Item("Price per 100.") double price,

            @Item("Continuously compounded yield less the rate.")
            double spread,

            @Item("Real-world probability of no default.") double survival,
            @Item("Risk-neutral probability of no default.") double riskNeutralSurvival,

            @Item("Instantaneous expected return over the rate.")
            double excessReturn,

            @Item("The part of excess_return that pays for changes in the intensity.")
            double intensityPart,

            @Item("The part of excess_return that pays for the jump to default.")
            double eventPart) {}

    @WorksheetFunction(
            name = "INTENSITY_BOND",
            help = "A discount bond with no recovery, whose default intensity follows a square-root process.",
            example = "INTENSITY_BOND(0.02, 0.3, 0.025, 0.1, 5, 0.04, \"spread\", 0.1, 2)")
    static Reduced intensityBond(
            @Arg(help = "Real-world default intensity today, a year.", domain = NON_NEGATIVE, max = 100)
                    double intensity,
            @Arg(help = "Speed of the intensity's mean reversion.", domain = NON_NEGATIVE, max = 1000) double speed,
            @Arg(help = "Long-run mean of the intensity.", domain = NON_NEGATIVE, max = 100) double mean,
            @Arg(help = "Volatility of the intensity, which multiplies its square root.", domain = VOLATILITY_OR_ZERO)
                    double vol,
            @Maturity double maturity,
            @Rate double rate,
            @Arg(
                            help = "Price of intensity risk: the risk-neutral speed is lower by this much.",
                            min = -1000,
                            max = 1000,
                            orElse = "0")
                    double riskPrice,
            @Arg(
                            help = "Risk-neutral intensity over real-world intensity.",
                            domain = POSITIVE,
                            max = 1000,
                            orElse = "1")
                    double eventPremium) {
        var bond = new IntensityBond(intensity, speed, mean, vol, maturity, rate, riskPrice, eventPremium);
        return new Reduced(
                bond.price(),
                bond.spread(),
                bond.survival(),
                bond.riskNeutralSurvival(),
                bond.excessReturn(),
                bond.intensityPart(),
                bond.eventPart());
    }
}
