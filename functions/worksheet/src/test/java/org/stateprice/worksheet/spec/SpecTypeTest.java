package org.stateprice.worksheet.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.stateprice.worksheet.Calls.column;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.option.OptionType;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;

class SpecTypeTest {
    interface Shape {}

    record Point() implements Shape {}

    record Line(double start, double fullLength) implements Shape {
        Line {
            Bounds.POSITIVE.check("full_length", fullLength);
        }
    }

    record Deal(LocalDate day, int count, Shape shape, OptionType type) {}

    record Corner(When when, Optional<Double> height) {}

    record Path(List<Corner> corners, Optional<Boolean> closed, Optional<Shape> end, List<LocalDate> stops)
            implements Shape {}

    private static final SpecType<Shape> SHAPE = SpecType.of(Shape.class)
            .form("point", Point.class)
            .form("line", Line.class)
            .orNumber(length -> new Line(0, length))
            .orRange(range -> true, range -> new Line(0, range.numbers().length))
            .build();
    private static final SpecType<Deal> DEAL = SpecType.of(Deal.class)
            .form("deal", Deal.class, "point", "call")
            .nesting(SHAPE)
            .build();
    private static final SpecType<Shape> PATH =
            SpecType.of(Shape.class).form("path", Path.class).nesting(SHAPE).build();
    private static final List<SpecType<?>> TYPES = List.of(SHAPE, DEAL);

    @Test
    void caseAndSpacesAreIgnoredAndDefaultsFilledIn() {
        Deal deal = DEAL.read(input(" Deal( 2025-04-03, 2 , LINE(4%, 1e2) )"));
        assertThat(deal).isEqualTo(new Deal(LocalDate.of(2025, 4, 3), 2, new Line(0.04, 100), OptionType.CALL));
        assertThat(SpecType.write(deal, TYPES)).hasValue("deal(2025-04-03,2,line(0.04,100),call)");
        assertThat(DEAL.read(input("deal(2025-04-03,2,,put)")).shape()).isEqualTo(new Point());
    }

    @Test
    void parametersComeByName() {
        assertThat(SpecType.parameters(input("line(1,2)"), TYPES)).hasToString("{start=1, full_length=2}");
    }

    @Test
    void partsMayBeNamedAndRepeated() {
        String text = "path(1.5:2;2030-01-15,closed=true,end=line(1,2),stops=2025-04-03;2025-04-04)";
        var path = (Path) PATH.read(input(text));
        assertThat(path.corners())
                .containsExactly(
                        new Corner(new When(1.5), Optional.of(2.0)),
                        new Corner(When.of(LocalDate.of(2030, 1, 15)), Optional.empty()));
        assertThat(SpecType.write(path, List.of(PATH))).hasValue(text);
        assertThat(PATH.read(input("Path(stops = 2025-04-03; 2025-04-04, end=line(full_length=2, start=1),"
                        + " closed=TRUE, corners=18M:2;2030-01-15)")))
                .isEqualTo(path);
        assertThat(SpecType.parameters(input("path(1:2)"), List.of(PATH))).containsOnlyKeys("corners");
    }

    @Test
    void aSpecMayFillACellAndNoPartOfOneIsASpec() {
        var corner = new Corner(new When(1.25), Optional.of(0.5));
        var path = new Path(Collections.nCopies(3600, corner), Optional.empty(), Optional.empty(), List.of());
        String text = SpecType.write(path, List.of(PATH)).orElseThrow();
        assertThat(PATH.read(input(text))).isEqualTo(path);
        assertThatThrownBy(() -> PATH.read(input(text.substring(0, 255)))).hasMessageContaining("after 255 characters");
        var longer = new Path(Collections.nCopies(3700, corner), Optional.empty(), Optional.empty(), List.of());
        assertThatThrownBy(() -> SpecType.write(longer, List.of(PATH))).hasMessageContaining("must fit in a cell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"path(1,shut=true)", "path(1,corners=2)", "path(closed=true,1)", "path()", "path(1:2:3)"})
    void aPartWithNoPlaceIsRefused(String text) {
        assertThatThrownBy(() -> PATH.read(input(text))).isInstanceOf(CellException.class);
    }

    @Test
    void formsThatOverlapAreRefused() {
        SpecType.checkDistinct(TYPES);
        for (Class<? extends Shape> record : List.of(Line.class, Path.class)) {
            var namesake = SpecType.of(Shape.class).form("line", record).build();
            assertThatThrownBy(() -> SpecType.checkDistinct(List.of(SHAPE, namesake)))
                    .hasMessageContaining("overlap");
        }
    }

    @Test
    void twoNumbersAreNeverJoinedNorOneSplit() {
        assertThatThrownBy(() -> SHAPE.read(input("line(100 20, 5)"))).hasMessageContaining("must be one number");
        assertThatThrownBy(() -> SHAPE.read(input("line(1, 0.5 5)"))).hasMessageContaining("must be one number");
        assertThatThrownBy(() -> SHAPE.read(input("line(0,06)"))).hasMessageContaining("0,06 could be one number");
        assertThatThrownBy(() -> SHAPE.read(input("line(1,000.5)"))).hasMessageContaining("could be one number");
        assertThat(SHAPE.read(input("line(1 000, 5 %)"))).isEqualTo(new Line(1000, 0.05));
    }

    @Test
    void aRangeIsDataUnlessItHoldsSpecs() {
        assertThat(SHAPE.takesWhole(column("Loss (2020)", 1, 2))).isTrue();
        assertThat(SHAPE.takesWhole(column("Shape", "line(1,2)"))).isFalse();
        assertThat(SHAPE.read(input("3"))).isEqualTo(new Line(0, 3));
    }

    @Test
    void faultsAreExplained() {
        assertThatThrownBy(() -> SHAPE.read(input("lime(1,2)")))
                .hasMessage("x must be a number, a range, point or line(start, full_length), but is \"lime(1,2)\"");
        assertThatThrownBy(() -> SHAPE.read(input("line(1,5,2)"))).hasMessageContaining("with decimal points");
        assertThatThrownBy(() -> SHAPE.read(input("line(1,-2)")))
                .isInstanceOf(PricingException.class)
                .hasMessage("in x line(1,-2), full_length must be above 0, but is -2");
        assertThatThrownBy(() -> SHAPE.create("line", OptionalDouble.empty(), OptionalDouble.of(1)))
                .hasMessageEndingWith("start is missing");
    }

    @Property(seed = "3", tries = 2000)
    void everyNumberSurvivesToTheLastBit(@ForAll Random random) {
        double number = Double.longBitsToDouble(random.nextLong());
        Assume.that(Double.isFinite(number));
        var line = new Line(number, random.nextDouble() + 0.1);
        assertThat(SHAPE.read(input(SpecType.write(line, TYPES).orElseThrow()))).isEqualTo(line);
    }

    @Property(seed = "4", tries = 5000)
    void damagedTextIsReadOrRefusedWithACause(@ForAll Random random) {
        var text = new StringBuilder("deal(2025-04-03,2,line(0.04,1e2),put)");
        String alphabet = "(),.-+e%019 linedapot\u0000\n\u0130\ud83d";
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            String inserted = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
            text.replace(at, at + random.nextInt(3), inserted.repeat(random.nextInt(20) == 0 ? 150 : 1));
        }
        Throwable refusal = catchThrowable(() -> {
            Deal deal = DEAL.read(input(text.toString()));
            assertThat(DEAL.read(input(SpecType.write(deal, TYPES).orElseThrow())))
                    .isEqualTo(deal);
        });
        if (refusal != null) {
            assertThat(refusal).isInstanceOfAny(CellException.class, PricingException.class);
            assertThat(refusal.getMessage()).containsPattern("^(in )?x ");
        }
    }

    private static Input input(String text) {
        return new Input(Field.of("x", Domain.ANY), Value.of(text), DateSystem.EXCEL_1900);
    }
}
