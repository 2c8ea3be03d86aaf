package org.stateprice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.Recalculation;
import org.stateprice.workbook.Report;
import org.stateprice.workbook.WorkbookException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "recalc",
        description = "Recalculates a workbook, and exits with 1 if any cell failed or could not be evaluated.")
final class RecalcCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "An .xlsx, .xlsm or .xls workbook.")
    private Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write the result (default: beside IN, with -recalculated in its name).")
    private @Nullable Path output;

    @Option(names = "--overwrite", description = "Replace OUT if it exists; without -o, replace IN.")
    private boolean overwrite;

    @Mixin
    private CatalogOptions options = new CatalogOptions();

    @Mixin
    private ExternalOption external = new ExternalOption();

    @Override
    public Integer call() throws WorkbookException, IOException {
        announceReading(input);
        Recalculation recalculation = Recalculation.of(input);
        Path target = output != null ? checked(output) : overwrite ? input : unusedName();

        Report report = recalculation.writeTo(
                target, options.catalog(), new ProgressLines(err(), System::nanoTime), external.values());

        report.failed().forEach(cell -> out().println(cell.address() + ": " + Answer.explain(cell.error())));
        for (Report.StaleCell cell : report.stale()) {
            out().println(cell.address() + ": NOT RECALCULATED, its stored value is kept: "
                    + Answer.oneLine(cell.reason()));
        }
        out().println(("Wrote " + target + ". Formulas: " + report.formulas() + ". Failed cells: "
                        + report.failed().size() + ". Not recalculated: "
                        + report.stale().size() + ". " + external.count(report.takenAsData()))
                .strip());
        return report.isClean() ? 0 : Main.FORMULA_FAILED;
    }

    /** Finds what is wrong with the output before the long work, not after it. */
    private Path checked(Path target) throws WorkbookException, IOException {
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target)) {
            throw new WorkbookException(target, "is a folder; name a file in it");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new WorkbookException(target, "cannot be written: its folder does not exist");
        }
        String extension = extension(target);
        if (!extension.isEmpty() && !extension(input).isEmpty() && !extension.equalsIgnoreCase(extension(input))) {
            throw new WorkbookException(
                    target, "must end in ." + extension(input) + ", since recalc keeps the file's format");
        }
        if (!overwrite && Files.exists(target) && Files.size(target) > 0) {
            throw new WorkbookException(target, "already exists; add --overwrite to replace it");
        }
        return target;
    }

    private Path unusedName() {
        String stem = FilenameUtils.removeExtension(input.toString()) + "-recalculated";
        String suffix = extension(input).isEmpty() ? "" : "." + extension(input);
        Path candidate = Path.of(stem + suffix);
        for (int copy = 2; Files.exists(candidate); copy++) {
            candidate = Path.of(stem + "-" + copy + suffix);
        }
        return candidate;
    }

    private static String extension(Path file) {
        return FilenameUtils.getExtension(String.valueOf(file.getFileName()));
    }
}
