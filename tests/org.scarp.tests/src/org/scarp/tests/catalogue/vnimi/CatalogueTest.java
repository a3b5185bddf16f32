package org.scarp.tests.catalogue.vnimi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.text.Translations;
import org.scarp.engine.registry.CatalogueRegistry;
import org.scarp.model.Material;
import org.scarp.model.ScarpFactory;

/** Expected values are cells of appendices 17 and 18 of the VNIMI rules. */
class CatalogueTest {
    private static final CatalogueRegistry REGISTRY = CatalogueRegistry.discover();

    @Test
    void aRockCarriesTheCohesionOfItsMass() {
        List<CatalogueRegistry.Item> found = REGISTRY.search("ПОРФИРИТ 0,3 выше");
        assertEquals(1, found.size());
        Material material = ScarpFactory.eINSTANCE.createMaterial();
        found.get(0).fill(material, Locale.ENGLISH);
        assertEquals(0.014 * 290 * 98.0665, material.getC(), 0.5);
        assertEquals(List.of(25.5, 36.0), List.of(material.getGamma(), material.getPhi()));
    }

    @Test
    void whatTheTablesLackStaysEmpty() {
        assertEquals(
                Optional.empty(),
                REGISTRY.search("limestone VNIMI").get(0).entry().c());
        assertEquals(
                Optional.empty(),
                REGISTRY.search("Borodinsky under sandstone").get(0).entry().gamma());
    }

    @Test
    void everyRowIsListedInBothLanguages() {
        assertEquals(List.of(), REGISTRY.problems());
        assertEquals(
                List.of(29, 82, 23),
                Stream.of("VNIMI: soils", "VNIMI: dumps", "VNIMI: dump bases")
                        .map(name -> (int) REGISTRY.items().stream()
                                .filter(item ->
                                        item.catalogue().in(Locale.ENGLISH).equals(name))
                                .count())
                        .toList());
        REGISTRY.search("VNIMI")
                .forEach(item ->
                        assertFalse(item.entry().name().in(Translations.RUSSIAN).matches(".*[a-z].*")));
    }
}
