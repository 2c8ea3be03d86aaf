package org.stateprice.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times one {@code eval}, and {@code recalc} of the sample credit book, through the launcher. The baseline is the same
 * command without the archive of classes.
 */
public final class RecalcStartup {
    private static final int RUNS = 7;

    private RecalcStartup() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        // The launcher puts off renewing an archive while the sources are being edited, but makes a missing one at
        // once.
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("addin/cli/target"), "*.jsa")) {
            for (Path archive : archives) {
                Files.delete(archive);
            }
        }
        measure(folder, "eval", "MERTON_DEBT(100,80,5,0.04,0.25)");
        measure(folder, "recalc", "templates/credit-book.xlsx", "-o", folder.resolve("small.xlsx"), "--overwrite");
    }

    private static void measure(Path folder, Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("startup.log");
        String classpath = System.getProperty("java.class.path");
        System.out.println(command[0] + ": " + median(log, List.of("./stateprice"), command) + "; without the archive "
                + median(log, List.of(Launch.JAVA, "-cp", classpath, "org.stateprice.cli.Main"), command));
    }

    private static Launch median(Path log, List<String> launcher, Object[] command)
            throws IOException, InterruptedException {
        List<Launch> runs = new ArrayList<>();
        while (runs.size() < RUNS) {
            runs.add(Launch.of(
                    log, Stream.concat(launcher.stream(), Stream.of(command)).toArray()));
        }
        runs.sort(Comparator.comparingDouble(Launch::elapsed));
        return runs.get(RUNS / 2);
    }
}
