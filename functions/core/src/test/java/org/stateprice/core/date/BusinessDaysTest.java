package org.stateprice.core.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class BusinessDaysTest {
    /** The holidays of Microsoft's example for WORKDAY. */
    private static final BusinessDays DAYS =
            new BusinessDays(List.of(day("2009-01-21"), day("2008-11-26"), day("2008-12-04")));

    @Test
    void countsAsExcelsWorkdayDoes() {
        assertThat(BusinessDays.WEEKDAYS.plus(day("2008-10-01"), 151)).isEqualTo("2009-04-30");
        assertThat(DAYS.plus(day("2008-10-01"), 151)).isEqualTo("2009-05-05");
        assertThat(DAYS.plus(day("2009-05-05"), -151)).isEqualTo("2008-10-01");
    }

    @Test
    void modifiedFollowingKeepsToTheMonth() {
        assertThat(DAYS.following(day("2009-01-31"))).isEqualTo("2009-02-02");
        assertThat(DAYS.modifiedFollowing(day("2009-01-31"))).isEqualTo("2009-01-30");
        assertThat(DAYS.modifiedFollowing(day("2009-01-21"))).isEqualTo("2009-01-22");
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }
}
