package org.scarp.engine.registry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.scarp.api.material.Catalogue;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.model.Material;

/**
 * The materials of the catalogues on the extension point. A faulty one is reported under its bundle's name and left
 * out.
 */
public record CatalogueRegistry(List<Item> items, List<Finding> problems) {
    private static final String POINT = "org.scarp.api.catalogues";
    private static final MathContext SHOWN = new MathContext(3);

    /** An entry with its catalogue. */
    public record Item(Text catalogue, Provenance provenance, CatalogueEntry entry) {
        /** The name, the three values, and the catalogue. */
        public List<Text> cells() {
            return List.of(
                    entry.name(),
                    span(entry.gamma(), Unit.KN_PER_M3),
                    span(entry.c(), Unit.KPA),
                    span(entry.phi(), Unit.DEGREE),
                    catalogue);
        }

        /** Gives a material the greatest weight and the least strength. What the entry lacks is 0. */
        public void fill(Material material, Locale locale) {
            material.setName(entry.name().in(locale));
            material.setGamma(
                    rounded(entry.gamma().map(CatalogueEntry.Span::max).orElse(0.0)));
            material.setC(rounded(entry.c().map(CatalogueEntry.Span::min).orElse(0.0)));
            material.setPhi(rounded(entry.phi().map(CatalogueEntry.Span::min).orElse(0.0)));
        }

        private String words() {
            Text all = Text.join(" ", List.of(entry.name(), entry.details(), catalogue));
            return folded(all.in(Locale.ENGLISH) + " " + all.in(Translations.RUSSIAN));
        }
    }

    /** Those of {@link Item#cells}. */
    public static List<Text> headings() {
        return List.of(
                Messages.MATERIAL,
                heading("γ", Unit.KN_PER_M3),
                heading("c", Unit.KPA),
                heading("φ", Unit.DEGREE),
                Messages.CATALOGUE);
    }

    /** Loads what is installed. Drop-ins are installed by {@link MethodRegistry#discover}. */
    public static CatalogueRegistry discover() {
        List<Item> items = new ArrayList<>();
        List<Finding> problems = new ArrayList<>();
        for (IConfigurationElement element : Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparingInt(TemplateRegistry::order))
                .toList()) {
            try {
                Catalogue catalogue = (Catalogue) element.createExecutableExtension("class");
                Text name = Objects.requireNonNull(catalogue.name(), "name");
                Provenance provenance = Objects.requireNonNull(catalogue.provenance(), "provenance");
                List<Item> own = catalogue.entries().stream()
                        .map(entry -> new Item(name, provenance, entry))
                        .toList();
                // A text that breaks must do so here, under its bundle's name.
                own.forEach(item -> Objects.requireNonNull(item.words() + item.cells()));
                items.addAll(own);
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                problems.add(Finding.warning(
                        Messages.BROKEN_CATALOGUE, element.getContributor().getName(), e.toString()));
            }
        }
        return new CatalogueRegistry(List.copyOf(items), List.copyOf(problems));
    }

    /** Those that hold every word, in either language and any letter case. */
    public List<Item> search(String query) {
        List<String> wanted = List.of(folded(query).strip().split("\\s+"));
        return items.stream()
                .filter(item -> wanted.stream().allMatch(item.words()::contains))
                .toList();
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }

    private static Text heading(String symbol, Unit unit) {
        return locale -> symbol + ", " + UnitSystem.of(locale).shown(unit).in(locale);
    }

    private static Text span(Optional<CatalogueEntry.Span> given, Unit unit) {
        return given.<Text>map(span -> locale -> DoubleStream.of(span.min(), span.max())
                        .distinct()
                        .mapToObj(value -> Numbers.brief(
                                rounded(unit.convert(
                                        value, UnitSystem.of(locale).shown(unit))),
                                locale))
                        .collect(Collectors.joining("–")))
                .orElseGet(Blank::new);
    }

    private static double rounded(double value) {
        return new BigDecimal(value, SHOWN).doubleValue();
    }
}
