package org.stateprice.core.regression;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.PricingException;

/** A sample whose rows belong to entities, such as firms or bonds. It may be unbalanced, and in any order. */
public final class Panel {
    private final Sample sample;
    private final int[][] members;
    private final int @Nullable [] periods;

    private Panel(Sample sample, int[][] members, int @Nullable [] periods) {
        this.sample = sample;
        this.members = members;
        this.periods = periods;
    }

    /**
     * Returns a panel without times, which serves every model but those with AR(1) errors.
     *
     * @param entities for each row, any number that identifies its entity
     */
    public static Panel of(Sample sample, int[] entities) {
        sample.checkOneForEachRow("entities", entities.length);
        return new Panel(sample, Groups.of(entities), null);
    }

    /**
     * Returns a panel with times.
     *
     * @param periods the time of each row, counted in the periods to which rho refers. An entity may skip any.
     * @throws PricingException if an entity has two rows in one period
     */
    public static Panel of(Sample sample, int[] entities, int[] periods) {
        sample.checkOneForEachRow("periods", periods.length);
        int[][] members = of(sample, entities).members;
        for (int[] rows : members) {
            int[] given = rows.clone();
            int[][] byPeriod =
                    Groups.of(Arrays.stream(given).map(row -> periods[row]).toArray());
            for (int j = 0; j < byPeriod.length; j++) {
                rows[j] = given[byPeriod[j][0]];
                if (byPeriod[j].length > 1) {
                    throw new PricingException(
                            "entity %s has more than one row in period %s", entities[rows[j]], periods[rows[j]]);
                }
            }
        }
        return new Panel(sample, members, periods.clone());
    }

    /** Returns the number of entities. */
    public int entities() {
        return members.length;
    }

    Sample sample() {
        return sample;
    }

    boolean hasPeriods() {
        return periods != null;
    }

    int size(int entity) {
        return members[entity].length;
    }

    /** Returns an entity's row, counted from its earliest. The caller must not change it. */
    double[] row(int entity, int index) {
        return sample.row(members[entity][index]);
    }

    /** Returns the periods since the entity's row before this one. */
    double gap(int entity, int index) {
        int[] times = Objects.requireNonNull(periods);
        return (double) times[members[entity][index]] - times[members[entity][index - 1]];
    }
}
