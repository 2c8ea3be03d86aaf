package org.stateprice.core.cds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.stateprice.core.numerics.Bounds;

class ScanTest {
    private static final double[] TRIALS = {8, 4, 2, 1};

    @Test
    void findsRootsThatHideBetweenTrialsAndPrefersTheUsualSlope() {
        assertThat(Scan.rising(x -> (x - 2.9) * (x - 2.9), TRIALS).solve(0.01).orElseThrow())
                .isCloseTo(3, within(1e-12));
        assertThat(Scan.falling(x -> (x - 2.9) * (x - 2.9), TRIALS).solve(0.01).orElseThrow())
                .isCloseTo(2.8, within(1e-12));
        assertThat(Scan.falling(x -> x, TRIALS).solve(5).orElseThrow()).isCloseTo(5, within(1e-12));
    }

    @Test
    void reachesTheEdgeOfWhatTheModelAllows() {
        Scan scan = Scan.rising(x -> Bounds.above(2.5).check("x", x), TRIALS);
        assertThat(scan.solve(2.6).orElseThrow()).isCloseTo(2.6, within(1e-12));
        assertThat(scan.solve(2.4)).isEmpty();
        assertThat(scan.range().low()).isCloseTo(2.5, within(1e-3));
        assertThatThrownBy(() ->
                        Scan.rising(x -> Bounds.above(9).check("x", x), TRIALS).solve(1))
                .hasMessageContaining("x must be above 9");
    }
}
