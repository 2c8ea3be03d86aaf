package org.stateprice.generator;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.stateprice.worksheet.StatePrice;

/**
 * Turns docs/ into the zip's manual: linked pages that a browser reads from files, with no script and no network. The
 * pages keep their places and their headings' anchors, so a link is written once, for the Markdown.
 */
public final class HtmlManual {
    /** The page that a user sees on unzipping. */
    public static final String FRONT_DOOR = "Start here.html";

    private static final String CONTENTS = "contents.md";

    /** What the zip holds at the same path as the source tree. */
    private static final Pattern SHIPPED = Pattern.compile("/(docs/.*|templates/[^/]+\\.xlsx|LICENSE)");

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private final Path docs;

    private HtmlManual(Path docs) {
        this.docs = docs;
    }

    /** Takes the arguments of {@link #write}. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), Path.of(arguments[1]));
    }

    /** Replaces the folder {@code target} with one that holds the front door and docs/. */
    public static void write(Path docs, Path target) throws IOException {
        Folders.delete(target);
        var manual = new HtmlManual(docs);
        for (String name : Folders.files(docs)) {
            Path file = target.resolve("docs/" + asHtml(name));
            Files.createDirectories(file.getParent());
            if (name.endsWith(".md")) {
                String top = "../".repeat(Path.of(name).getNameCount() - 1);
                Files.writeString(file, manual.page(name, top, ""));
            } else {
                Files.copy(docs.resolve(name), file);
            }
        }
        Files.writeString(target.resolve("docs/manual.css"), resource("manual.css"));
        Files.writeString(target.resolve(FRONT_DOOR), manual.page("start-here.md", "docs/", "docs/"));
    }

    /** Renders a page for a place from which the path {@code top} leads to docs/, and {@code home} to its own folder. */
    private String page(String name, String top, String home) throws IOException {
        Node body = read(name, home);
        String title = title(body, name).replace("&", "&amp;").replace("<", "&lt;");
        String contents = HtmlRenderer.builder()
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Link link && link.getDestination().equals(top + asHtml(name))) {
                        attributes.put("aria-current", "page");
                    }
                })
                .build()
                .render(read(CONTENTS, top));
        String main = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(body);
        return resource("page.html").formatted(title, top, main, contents, StatePrice.version());
    }

    /** Parses a page, and points its links at the manual's files, by way of the path {@code prefix}. */
    private Node read(String name, String prefix) throws IOException {
        Node document = PARSER.parse(Files.readString(docs.resolve(name)));
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                URI target = URI.create("/docs/" + name).resolve(link.getDestination());
                if (target.isAbsolute() || link.getDestination().startsWith("#")) {
                    return;
                }
                if (SHIPPED.matcher(target.getPath()).matches()) {
                    link.setDestination(prefix + asHtml(link.getDestination()));
                } else {
                    leaveOnlyText(link);
                }
            }
        });
        return document;
    }

    private static void leaveOnlyText(Link link) {
        while (link.getFirstChild() != null) {
            link.insertBefore(link.getFirstChild());
        }
        link.unlink();
    }

    private static String title(Node document, String name) {
        return Stream.iterate(document.getFirstChild(), Objects::nonNull, Node::getNext)
                .filter(Heading.class::isInstance)
                .map(heading ->
                        TextContentRenderer.builder().build().render(heading).strip())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no heading"));
    }

    private static String asHtml(String path) {
        return path.replaceFirst("\\.md(?=#|$)", ".html");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlManual.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
