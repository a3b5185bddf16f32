package org.scarp.io.section;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.scarp.api.text.Translations;
import org.scarp.io.table.Heading;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;

/** Suggests the role of a layer from the words of its name, in English or Russian. */
final class Roles {
    private static final String SOILS =
            "(clay|sand|silt|loam|gravel|peat|marl|shale|soil|rock|fill|till)(s|y|ey)?|\\S+stone|bedrock"
                    + "|zone|made|глин\\S*|пес[окч]\\S*|суглин\\S+|супес\\S+|торф\\S*|ил|щеб\\S+|грави\\S+|грунты?"
                    + "|пород[аы]?|известняк\\S*|зон[аы]|игэ";

    /** The first that fits counts. */
    private static final List<Map.Entry<Role, Pattern>> RULES = List.of(
            rule(Role.WATER, "water ?table|piezo\\S*|phreatic|gwl|gwt|угв|упв|пьезо\\S*|депресси\\S+"),
            rule(
                    Role.NONE,
                    "defpoints|texts?|labels?|dims?|dimensions?|frame|border|grid|ax[ie]s|title|legend"
                            + "|anno\\S*|notes?|tables?|viewports?|boreholes?|scale|d?loads?|slices?|structures?"
                            + "|supports?|results?|thrust|anchors?|piles?|nails?|cracks?|reinforcement|guides?"
                            + "|forces?|search|trials?|other surfaces|прочие поверхности|flow lines|линии тока"
                            + "|линия давления|vectors|векторы|helper|mesh|текст\\S*|подпис\\S+|надпис\\S+"
                            + "|размер\\S*|рамк\\S+|штамп\\S*|сетк\\S+|ос[иь]|легенд\\S+|условн\\S+|таблиц\\S+"
                            + "|скважин\\S*|шкал\\S+|отметки|выноск\\S+|нагрузк\\S+|отсек\\S*|сооружени\\S+"
                            + "|конструкци\\S+|результат\\S*|анкер\\S*|сва[ия]|нагел\\S+|силы|вспомогательн\\S+"),
            rule(Role.BOUNDARY, "^(0|layer \\d|слой|bottom|base|низ|дно|outlines?|contours?|контуры?)$"),
            rule(Role.BASE, "bottom|base(?! course)|underside|подошв\\S+"),
            rule(Role.STRATUM, SOILS),
            rule(Role.SLIP, "slip\\S*|sliding|failure|скольжени\\S+|обрушени\\S+"),
            rule(Role.WATER, "(ground)?water|вод[аы]?"),
            rule(Role.BOUNDARY, "geology|strata|boundar\\S+|contacts?|section|геологи\\S*|слои|границ\\S*|разрез\\S*"),
            rule(
                    Role.GROUND,
                    "ground|terrain|topo\\S*|рельеф\\S*|земл[яи]|дневн\\S+"
                            + "|^(surface|profile|slope|поверхность|профиль|откос|склон)$"));

    /** Scarp's own drawings name a layer by the kind of its element, then this, then the element's name. */
    private static final String AFTER_KIND = " - ";

    private static final Map<String, Role> KINDS = kinds();

    private Roles() {}

    static Role suggest(String layer) {
        String words = Heading.words(layer).replaceAll("(?<=\\p{L}{2})(?=\\d)", " ");
        return Optional.ofNullable(KINDS.get(layer.split(AFTER_KIND, 2)[0]))
                .or(() -> RULES.stream()
                        .filter(rule -> rule.getValue().matcher(words).find())
                        .map(Map.Entry::getKey)
                        .findFirst())
                .orElse(Role.STRATUM);
    }

    /** The name of the element that a layer holds. */
    static String element(String layer) {
        String[] parts = layer.split(AFTER_KIND, 2);
        return KINDS.containsKey(parts[0]) ? parts[parts.length - 1] : layer;
    }

    private static Map<String, Role> kinds() {
        Map<String, Role> kinds = new HashMap<>();
        ScarpPackage.Literals.SECTION.getEAllContainments().stream()
                .filter(containment -> containment != ScarpPackage.Literals.SECTION__STRATA)
                .flatMap(containment -> Schema.childTypes(containment).stream())
                .forEach(type -> Stream.of(Locale.ENGLISH, Translations.RUSSIAN)
                        .forEach(language -> kinds.put(Labels.of(type).in(language), role(type))));
        return kinds;
    }

    private static Role role(EClass type) {
        if (type == ScarpPackage.Literals.SLIP_LINE || type == ScarpPackage.Literals.SLIP_CIRCLE) {
            return Role.SLIP;
        }
        return type == ScarpPackage.Literals.WATER_LINE ? Role.WATER : Role.NONE;
    }

    private static Map.Entry<Role, Pattern> rule(Role role, String words) {
        return Map.entry(role, Pattern.compile("(?<!\\S)(" + words + ")(?!\\S)"));
    }
}
