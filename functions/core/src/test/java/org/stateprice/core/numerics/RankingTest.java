package org.stateprice.core.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
    @Test
    void agreesWithAStableSortOfThePlaces() {
        var random = new SplittableRandom(1);
        double[] special = {
            0, -0.0, 1, Math.nextUp(1.0), -1, Double.MIN_VALUE, -Double.MAX_VALUE, Double.POSITIVE_INFINITY
        };
        for (int size : new int[] {0, 1, 5000}) {
            double[] numbers = IntStream.range(0, size)
                    .mapToDouble(i -> random.nextBoolean()
                            ? special[random.nextInt(special.length)]
                            : Math.sinh(100 * random.nextGaussian()))
                    .toArray();
            assertThat(Ranking.ascending(numbers))
                    .isEqualTo(IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> numbers[i]))
                            .mapToInt(i -> i)
                            .toArray());
        }
    }
}
