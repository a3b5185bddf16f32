package org.scarp.manual;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.text.Translations;

/** Writes the Markdown pages that the build packs into this bundle as HTML, for a browser. */
public final class Manual {
    private static final String PAGES = "/pages/";
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="%s"><head><meta charset="utf-8"><title>Scarp</title><style>
            body { font: 16px/1.5 sans-serif; color: #222b36; max-width: 60em; margin: 2em auto; padding: 0 1em }
            table { border-collapse: collapse }
            th, td { border: 1px solid #c9ced6; padding: .3em .6em; vertical-align: top }
            pre { background: #f3f5f8; padding: .8em; overflow: auto } img { max-width: 100%% }
            </style></head><body><nav><a href="%s">Scarp</a></nav>
            %s</body></html>
            """;

    private Manual() {}

    /** Writes every page and picture into a folder, over what is there. */
    public static void write(Path folder) throws IOException {
        Map<String, URL> files = new TreeMap<>();
        Collections.list(FrameworkUtil.getBundle(Manual.class).findEntries(PAGES, "*.*", true))
                .forEach(url -> files.put(url.getPath().substring(PAGES.length()), url));
        for (Map.Entry<String, URL> file : files.entrySet()) {
            Path target = folder.resolve(asHtml(file.getKey()));
            Files.createDirectories(target.getParent());
            try (InputStream in = file.getValue().openStream()) {
                byte[] content = in.readAllBytes();
                Files.write(
                        target,
                        file.getKey().endsWith(".md")
                                ? page(file.getKey(), new String(content, StandardCharsets.UTF_8), files.keySet())
                                        .getBytes(StandardCharsets.UTF_8)
                                : content);
            }
        }
    }

    /** The first page in a language, within that folder. */
    public static String contents(Locale locale) {
        return Translations.isRussian(locale) ? "docs/ru/README.html" : "README.html";
    }

    /** A page of {@code docs} by its name, within that folder. */
    public static String page(String name, Locale locale) {
        return (Translations.isRussian(locale) ? "docs/ru/" : "docs/") + name + ".html";
    }

    /** A link into the sources, which the product lacks, is left as text. */
    private static String page(String name, String markdown, Set<String> files) {
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Link link && !link.getDestination().matches("#.*|https?://.*")) {
                        boolean packed = files.contains(
                                URI.create(name).resolve(link.getDestination()).getPath());
                        attributes.compute("href", (key, old) -> packed ? asHtml(link.getDestination()) : null);
                    }
                })
                .build();
        boolean russian = name.startsWith("docs/ru/");
        String home = russian || !name.contains("/") ? "README.html" : "../README.html";
        return FRAME.formatted(
                russian ? "ru" : "en",
                home,
                renderer.render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown)));
    }

    private static String asHtml(String link) {
        return link.replaceFirst("\\.md($|(?=#))", ".html");
    }
}
