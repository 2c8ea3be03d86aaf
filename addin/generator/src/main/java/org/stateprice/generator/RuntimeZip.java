package org.stateprice.generator;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Writes a copy of the zip that holds a Java runtime, cut by jlink from a JDK for any system. */
public final class RuntimeZip {
    /** The libraries need the first six. The last two read files in old code pages, and format dates in any locale. */
    private static final List<String> MODULES = List.of(
            "java.desktop",
            "java.logging",
            "java.management",
            "java.sql",
            "java.xml.crypto",
            "jdk.unsupported",
            "jdk.charsets",
            "jdk.localedata");

    /** Told by name, since a build on Windows has no permissions to copy. */
    private static final Pattern PROGRAM = Pattern.compile("bin/[^/]+|lib/(jspawnhelper|jexec)");

    private RuntimeZip() {}

    /** Takes the zip and the JDK, and writes the copy beside the zip. */
    public static void main(String[] arguments) throws IOException {
        Path zip = Path.of(arguments[0]).toAbsolutePath();
        System.out.println("Wrote " + write(zip, Path.of(arguments[1]), zip.resolveSibling("")));
    }

    /** Writes the copy into a folder, named for the JDK's system, and returns it. It appears whole or not at all. */
    public static Path write(Path zip, Path jdk, Path folder) throws IOException {
        if (!Files.isRegularFile(jdk.resolve("jmods/java.base.jmod")) || !Files.isRegularFile(jdk.resolve("release"))) {
            throw new IllegalArgumentException("runtime.jdk must be the folder of a JDK, with its release file and its"
                    + " jmods, which some vendors supply separately, but is " + jdk);
        }
        String name = zip.getFileName().toString().replaceFirst("\\.zip$", "");
        Path result = folder.resolve(name + "-" + system(jdk) + ".zip");
        Path scratch = Files.createTempDirectory(folder, "runtime");
        try {
            Path runtime = scratch.resolve("runtime");
            link(jdk, runtime);
            Path draft = Files.copy(zip, scratch.resolve("draft.zip"));
            try (FileSystem archive = FileSystems.newFileSystem(draft, Map.of("enablePosixFileAttributes", true))) {
                add(runtime, archive.getPath(name, "runtime"));
            }
            return Files.move(draft, result, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Folders.delete(scratch);
        }
    }

    /** Returns a name such as windows-x86_64. */
    private static String system(Path jdk) throws IOException {
        var release = new Properties();
        try (Reader reader = Files.newBufferedReader(jdk.resolve("release"))) {
            release.load(reader);
        }
        String system = release.getProperty("OS_NAME", "with") + "-" + release.getProperty("OS_ARCH", "java");
        return system.replaceAll("[^\\w-]", "").toLowerCase(Locale.ROOT);
    }

    private static void link(Path jdk, Path runtime) {
        ToolProvider jlink = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> new IllegalStateException("the Java that runs the build has no jlink; use a JDK"));
        var output = new StringWriter();
        var writer = new PrintWriter(output, true);
        int status = jlink.run(
                writer,
                writer,
                "--module-path=" + jdk.resolve("jmods"),
                "--add-modules=" + String.join(",", MODULES),
                "--no-header-files",
                "--no-man-pages",
                "--output=" + runtime);
        if (status != 0) {
            throw new IllegalArgumentException("jlink of Java " + Runtime.version() + " could not link " + jdk
                    + "; run the build on a JDK of the same version as that one. It said: " + output);
        }
    }

    private static void add(Path runtime, Path target) throws IOException {
        for (String name : Folders.files(runtime)) {
            Path entry = target.resolve(name);
            Files.createDirectories(entry.getParent());
            Files.copy(runtime.resolve(name), entry);
            String mode = PROGRAM.matcher(name).matches() ? "rwxr-xr-x" : "rw-r--r--";
            Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString(mode));
        }
    }
}
