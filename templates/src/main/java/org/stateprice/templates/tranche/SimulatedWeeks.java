package org.stateprice.templates.tranche;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stateprice.templates.kit.Samples;

/** A made-up year of weekly quotes, at about the levels and sensitivities that the paper reports. */
final class SimulatedWeeks {
    private static final int WEEKS = 53;

    /** One date's quotes. The volatilities are at 70%, 100% and 130% of the spot. */
    record Week(LocalDate date, double spread, double level, double rate, double low, double middle, double high) {}

    private SimulatedWeeks() {}

    static List<Week> draw() {
        var random = new Random(2007);
        List<Week> weeks = new ArrayList<>();
        double spread = 47.8;
        double level = 1200;
        double rate = 0.042;
        double vol = 0.1815;
        double skew = 1;
        for (int week = 0; week < WEEKS; week++) {
            double middle = Samples.rounded(vol, 4);
            weeks.add(new Week(
                    LocalDate.of(2025, 1, 3).plusWeeks(week),
                    Samples.rounded(spread, 1),
                    Samples.rounded(level, 2),
                    Samples.rounded(rate, 4),
                    Samples.rounded(middle + 0.0375 * skew, 4),
                    middle,
                    Samples.rounded(middle - 0.0248 * skew, 4)));
            double market = 0.014 * random.nextGaussian();
            double volMove = -0.12 * market + 0.0025 * random.nextGaussian();
            level *= 1 + market;
            vol += volMove;
            rate += 0.0008 * random.nextGaussian();
            skew += 0.02 * random.nextGaussian();
            spread += -70 * market + 150 * volMove + 1.8 * random.nextGaussian();
        }
        return weeks;
    }
}
