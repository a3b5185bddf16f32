package org.scarp.io.section;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.io.table.DataColumn;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.Field;
import org.scarp.io.table.Heading;
import org.scarp.io.table.Layout;
import org.scarp.model.Geomaterial;
import org.scarp.model.Material;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;

/** Mohr-Coulomb materials from a table with one to a row. Any number of the model may have a column. */
public final class MaterialTable {
    static final Field NUMBER = Field.named(Messages.COLUMN_SOIL, "(no |номер )?(игэ|ege)( no| номер)?");
    static final Field NAME = Field.named(
            Messages.COLUMN_SOIL,
            "(material|материал)( name)?",
            "(soil|rock)( type| name)?|грунт|порода|(название|наименование|тип) (грунта|породы|игэ)",
            "name|название|наименование|имя|lithology|литология|stratum",
            "layer|слой|unit",
            "(soil )?description|описание( грунта| пород[ы]?)?");

    /** Stands between the number and the name of a soil that has both. */
    private static final String JOINT = ": ";

    private static final int MOST_ROWS = 2000;

    /** More digits than any test of a soil gives, and fewer than a change of units leaves. */
    private static final MathContext KEPT = new MathContext(7);

    private static final String SATURATED = "(sat|saturated|нас|насыщ\\S*|водонасыщ\\S*|при водонасыщении)";
    private static final String WEIGHT =
            "(bulk |unit )?(unit weight|weight|density)|(удельный|объемный) вес( грунта)?|плотность( грунта)?|"
                    + "rho|gamma|y";
    private static final String COHESION = "(effective )?cohesion|(удельное )?сцепление|c";
    private static final String FRICTION =
            "(effective |angle of )?(internal )?friction( angle)?|угол (внутреннего |внутр )?трения|phi|fi";
    private static final Map<String, String> SYNONYMS = Map.of(
            "gamma",
            "(" + WEIGHT + ")( gamma| rho)?",
            "c",
            "(" + COHESION + ")( c)?",
            "phi",
            "(" + FRICTION + ")( phi)?",
            "gammaSat",
            saturated(WEIGHT),
            "cSat",
            saturated(COHESION),
            "phiSat",
            saturated(FRICTION),
            "modulus",
            "e|(young s |youngs |elastic |deformation )modulus( e)?|модуль (общей )?(деформации|упругости)( e)?",
            "nu",
            "poisson( s)?( ratio)?|коэффициент пуассона",
            "kx",
            "k|kf|кф|permeability|(hydraulic )?conductivity|коэффициент фильтрации( k| кф)?");

    /** Tables give these in one unit as often as in another. Without a unit, "e" is also the void ratio. */
    private static final Set<String> NEED_UNITS = Set.of("modulus", "kx", "ky");

    private static final Map<EAttribute, Field> FIELDS = fields();
    private static final List<Field> ALL =
            Stream.concat(Stream.of(NUMBER, NAME), FIELDS.values().stream()).toList();

    private MaterialTable() {}

    /** Whether the headings name two of γ, c and φ. */
    public static boolean fits(DataSheet sheet) {
        Layout layout = new Layout(sheet, ALL, false);
        return FIELDS.entrySet().stream()
                        .filter(field -> field.getKey().isRequired() && layout.has(field.getValue()))
                        .count()
                > 1;
    }

    /**
     * The materials, which have no ids yet.
     *
     * @throws Refusal that names the row and column
     */
    public static List<Material> read(DataSheet sheet, Consumer<Finding> notes) {
        Layout layout = new Layout(sheet, ALL, false);
        List<DataRow> rows = layout.rows();
        if (rows.size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_ROWS, Messages.OF_MATERIALS, MOST_ROWS);
        }
        FIELDS.forEach((attribute, field) -> {
            if (attribute.isRequired() && !layout.has(field)) {
                throw Refusal.invalidInput(Messages.NEEDS_COLUMN, Messages.OF_MATERIALS, field.name());
            }
        });
        List<DataColumn> used = new ArrayList<>(List.of(layout.column(NUMBER), layout.column(NAME)));
        List<Material> materials =
                named(rows, used.stream().filter(DataColumn::exists).toList());
        List<Text> assumed = new ArrayList<>();
        FIELDS.forEach((attribute, field) -> {
            DataColumn column = layout.column(field);
            if (column.exists()) {
                used.add(column);
                Unit unit = isDensity(column.heading()) ? Unit.T_PER_M3 : Schema.unit(attribute);
                fill(materials, rows, attribute, column, unit);
                if (!column.heading().isIn(unit) && !unit.equals(Unit.ONE) && !unit.equals(Unit.DEGREE)) {
                    assumed.add(Labels.withUnit(Text.of(column.heading().text()), unit));
                }
            }
        });
        if (!assumed.isEmpty()) {
            notes.accept(Finding.note(Messages.UNITS_TAKEN, Text.join("; ", assumed)));
        }
        PointTable.noteOthers(layout, used, notes);
        return materials;
    }

    /** The one material that has a name in any letter case, or has it as its number or after its number. */
    static <T extends @NonNull Geomaterial> Optional<T> find(List<T> materials, String name) {
        List<T> partly = materials.stream()
                .filter(material -> Stream.of(material.getName().split(JOINT, 2))
                        .anyMatch(part -> plain(part).equals(plain(name))))
                .toList();
        return materials.stream()
                .filter(material -> material.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> partly.size() == 1 ? Optional.of(partly.get(0)) : Optional.empty());
    }

    /** A layer may be called "ИГЭ-2" or "Top of clay" for the soil "2" or "Clay". */
    private static String plain(String name) {
        String words = Heading.words(name)
                .replaceAll("^(игэ|(top|base|bottom)( of)?|кровля|подошва) | (top|base|bottom)$", "");
        return words.isEmpty() ? name : words;
    }

    private static List<Material> named(List<DataRow> rows, List<DataColumn> names) {
        if (names.isEmpty() || rows.isEmpty()) {
            throw Refusal.invalidInput(Messages.NEEDS_COLUMN, Messages.OF_MATERIALS, Messages.COLUMN_SOIL);
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Material> materials = new ArrayList<>();
        for (DataRow row : rows) {
            String name = names.stream()
                    .map(column -> column.text(row))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(JOINT));
            if (name.isEmpty() || !taken.add(name)) {
                throw names.get(0).refusal(row, name.isEmpty() ? Messages.NO_NAME : Messages.NAME_TWICE.with(name));
            }
            Material material = ScarpFactory.eINSTANCE.createMaterial();
            material.setName(name);
            materials.add(material);
        }
        return materials;
    }

    private static void fill(
            List<Material> materials, List<DataRow> rows, EAttribute attribute, DataColumn column, Unit unit) {
        ToDoubleFunction<DataRow> numbers = column.requiredNumbers(unit);
        double factor = unit.equals(Unit.T_PER_M3) ? Unit.TF.size() : 1;
        for (int i = 0; i < rows.size(); i++) {
            DataRow row = rows.get(i);
            if (attribute.isRequired() || !column.text(row).matches("[-–—]?")) {
                double value = new BigDecimal(factor * numbers.applyAsDouble(row), KEPT).doubleValue();
                if (!Schema.range(attribute).contains(value)) {
                    throw column.refusal(
                            row,
                            Messages.IMPOSSIBLE.with(
                                    new Amount(value, Schema.unit(attribute)), Schema.range(attribute)));
                }
                materials.get(i).eSet(attribute, value);
            }
        }
    }

    /** A density without a unit is in t/m³; one with a unit converts by that. */
    private static boolean isDensity(Heading heading) {
        return !heading.isIn(Unit.KN_PER_M3) && Heading.words(heading.symbol()).matches(".*(density|плотность|rho).*");
    }

    private static Map<EAttribute, Field> fields() {
        Map<EAttribute, Field> fields = new LinkedHashMap<>();
        for (EAttribute attribute : ScarpPackage.Literals.MATERIAL.getEAllAttributes()) {
            if (attribute.getEAttributeType().getName().startsWith("EDouble")) {
                String key = attribute.getName();
                Unit unit = Schema.unit(attribute);
                String label = Stream.of(Locale.ENGLISH, Translations.RUSSIAN)
                        .map(language -> Heading.words(Labels.of(attribute).in(language)))
                        .collect(Collectors.joining("|"));
                String spelt = key.toLowerCase(Locale.ROOT) + "|" + label + "|" + SYNONYMS.getOrDefault(key, key);
                fields.put(
                        attribute,
                        Field.named(Labels.of(attribute), spelt)
                                .onlyIf(heading -> !NEED_UNITS.contains(key)
                                        || heading.isIn(unit)
                                        || heading.text().equals(key)));
            }
        }
        return fields;
    }

    private static String saturated(String quantity) {
        return "(" + quantity + ") ?" + SATURATED + "|" + SATURATED + " (" + quantity + ")";
    }
}
