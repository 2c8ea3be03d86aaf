package org.stateprice.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.stateprice.workbook.WorkbookFiles;

/** A headless LibreOffice Calc with the add-in, in a profile of its own. */
final class Calc {
    private static final Path EXTENSION = Project.ROOT.resolve("addin/calc/target/stateprice.oxt");
    private static Path home;

    private Calc() {}

    /** Has Calc open a workbook, recalculate all of it, and save it as .xlsx. */
    static Workbook recalculate(Workbook workbook) throws Exception {
        Path folder = Files.createTempDirectory(home(), "run");
        Path file = folder.resolve("book.xlsx");
        WorkbookFiles.save(workbook, file);
        Path saved = folder.resolve("saved");
        String profile = "-env:UserInstallation=" + home().resolve("profile").toUri();
        run("soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", saved.toString(), file.toString());
        return WorkbookFiles.open(saved.resolve("book.xlsx"));
    }

    /** Runs Basic statements in Calc with its dialogs, drawn on no screen, and returns the lines printed to file #1. */
    static List<String> runMacro(String statements) throws Exception {
        Path printed = Files.createTempDirectory(home(), "run").resolve("printed.txt");
        String profile = "-env:UserInstallation=" + home.resolve("profile").toUri();
        Path module = home.resolve("profile/user/basic/Standard/Module1.xba");
        if (!Files.exists(module)) {
            run("soffice", profile, "--headless", "--terminate_after_init");
        }
        Files.writeString(module, """
                <script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
                Sub Main
                Open "%s" For Output As #1
                On Error GoTo Finish
                %s
                Finish:
                If Err Then Print #1, Error
                Close #1
                StarDesktop.terminate()
                End Sub
                </script:module>
                """.formatted(printed.toUri(), statements));
        run(
                "env",
                "SAL_USE_VCLPLUGIN=svp",
                "soffice",
                profile,
                "--norestore",
                "--nologo",
                "macro:///Standard.Module1.Main");
        return Files.readAllLines(printed);
    }

    private static synchronized Path home() throws Exception {
        Project.require(Project.isInstalled("soffice"), "LibreOffice Calc with its Java support");
        Project.require(Files.exists(EXTENSION), "the Calc extension, which mvn verify builds");
        if (home == null) {
            home = Files.createTempDirectory(Project.ROOT.resolve("tests/end-to-end/target"), "calc");
            Path user = Files.createDirectories(home.resolve("profile/user"));
            try (InputStream settings = Calc.class.getResourceAsStream("/registrymodifications.xcu")) {
                Files.copy(settings, user.resolve("registrymodifications.xcu"));
            }
            // unopkg refuses root a private installation, so this is a "shared" one in a private folder.
            run("unopkg", "add", "--shared", EXTENSION.toString());
        }
        return home;
    }

    private static void run(String... command) throws Exception {
        List<String> words = new ArrayList<>(List.of(command));
        words.add("-env:UNO_SHARED_PACKAGES_CACHE=" + home.resolve("extensions").toUri());
        Project.Run run = Project.run(words);
        assertThat(run.status()).as(run.output()).isZero();
    }
}
