package org.stateprice.core.calibration;

import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.cds.DefaultSwap;
import org.stateprice.core.cds.SwapValue;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.curve.TabulatedCurve;
import org.stateprice.core.structural.lelandtoft.LelandToft;
import org.stateprice.core.structural.lelandtoft.LelandToftFirm;

class ImpliedFirmTest {
    private static final DefaultSwap SWAP = new DefaultSwap(parse("2024-03-05"), parse("2028-12-20"), 0.01);
    private static final Bond BOND = new TermBond(8, 0.06, 2);
    private static final Curve FLAT = new FlatCurve(0.04);
    private static final Curve SLOPING = new TabulatedCurve(new double[] {1, 3, 10}, new double[] {0.01, 0.025, 0.045});

    /** From a safe industrial firm to a bank, and to a firm near default. */
    @ParameterizedTest
    @CsvSource({"20, 0.2, 0.03", "55, 0.25, 0.03", "92, 0.03, 0.035", "110, 0.4, 0.05", "40, 1.2, 0"})
    void recoversTheFirmThatMadeTheQuote(double principal, double vol, double payout) {
        LelandToft terms = terms(principal, payout);
        LelandToftFirm truth = terms.firm(100, vol);
        var shares = new ImpliedFirm(terms, truth.equity());
        for (Curve curve : List.of(FLAT, SLOPING)) {
            double spread = SwapValue.of(SWAP, truth.issuer(), curve, 0.4).parSpread();
            var quote = new BondQuote(BOND, truth.issuer().bondPrice(BOND, curve, 0.4));
            assertThat(List.of(
                            shares.fromSpread(SWAP, spread, curve, 0.4),
                            shares.fromPrice(quote, new HullWhite(curve, 0, 0), 0.4)))
                    .allSatisfy(found -> {
                        assertThat(found.vol()).isCloseTo(vol, within(1e-9));
                        assertThat(found.assets()).isCloseTo(100, within(1e-7));
                    });
        }
    }

    @Test
    void aQuoteThatNoFirmHasIsRefusedWithTheRange() {
        var shares = new ImpliedFirm(terms(55, 0.03), 50);
        assertThatThrownBy(() -> shares.fromPrice(new BondQuote(BOND, 120), new HullWhite(FLAT, 0, 0), 0.4))
                .hasMessageContainingAll("quote must be a price from", "to 113.28", "but is 120");
        assertThatThrownBy(() -> shares.fromSpread(SWAP, 9, FLAT, 0.4))
                .hasMessageContaining("quote must be a par spread from 0 to");
        assertThatThrownBy(
                        () -> shares.fromPrice(new BondQuote(BOND, BOND.price(FLAT)), new HullWhite(FLAT, 0, 0), 0.4))
                .hasMessageContaining("every low volatility fits it");
    }

    private static LelandToft terms(double principal, double payout) {
        return new LelandToft(principal, 0.04, payout, 0.04 * principal, 6.76, 0.2, 0.15);
    }
}
