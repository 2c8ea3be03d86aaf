package org.stateprice.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stateprice.workbook.Recalculation;
import org.stateprice.workbook.Report;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.cell.Value;

/** Whoever types a tutorial sees the figures that it prints. The models' own tests say whether those are right. */
class TutorialsTest {
    private static final Path TUTORIALS = Project.ROOT.resolve("docs/tutorials");
    private static final Pattern BOLD_FIGURE = Pattern.compile("\\*\\*(-?\\d[^*]*)\\*\\*");

    private final Workbook workbook = new XSSFWorkbook();
    private final Map<Path, List<Tutorial.Claim>> claims = new TreeMap<>();

    @BeforeEach
    void followEveryPage() throws IOException {
        try (Stream<Path> files = Files.list(TUTORIALS)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                claims.put(page, Tutorial.follow(page, workbook.createSheet(sheetName(page))));
            }
        }
        assertThat(claims).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void withoutASpreadsheet() {
        Report report = Recalculation.run(workbook, StatePrice.catalog());
        assertThat(report.failed())
                .map(cell -> cell.address() + " " + cell.error().cause())
                .isEmpty();
        assertThat(report.stale()).isEmpty();
        assertClaimsHold(Cells.results(workbook));
    }

    @Test
    void inCalc() throws Exception {
        Map<String, Value> results = Cells.results(Calc.recalculate(Cells.withWrongResults(workbook)));
        assertThat(results.values()).noneMatch(Value.Failure.class::isInstance);
        assertClaimsHold(results);
    }

    @Test
    void aFigureInBoldIsOneOfThePagesResults() throws IOException {
        for (var page : claims.entrySet()) {
            assertThat(BOLD_FIGURE.matcher(Files.readString(page.getKey())).results())
                    .as("%s", page.getKey())
                    .map(figure -> figure.group(1))
                    .isNotEmpty()
                    .isSubsetOf(
                            page.getValue().stream().map(Tutorial.Claim::shown).toList());
        }
    }

    private void assertClaimsHold(Map<String, Value> results) {
        claims.forEach((page, made) -> assertThat(made).isNotEmpty().allSatisfy(claim -> {
            Value actual = results.get(sheetName(page) + "!" + claim.cell());
            assertThat(claim.holdsFor(actual))
                    .as("%s says that %s is %s, but it is %s", page.getFileName(), claim.cell(), claim.shown(), actual)
                    .isTrue();
        }));
    }

    private static String sheetName(Path page) {
        return page.getFileName().toString().replaceAll("\\W", "_");
    }
}
