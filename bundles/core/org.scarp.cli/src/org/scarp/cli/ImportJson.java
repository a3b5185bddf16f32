package org.scarp.cli;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Source;
import org.scarp.io.section.Survey;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;

/** The JSON of {@code scarp import}. The lines are written as they are traced, since they may be millions. */
record ImportJson(Terminal terminal) {

    /** Those of the project if one was made, else those of the table. */
    static List<Material> materials(Source source, Optional<Project> project) {
        return project.map(made -> Elements.all(made, Material.class)).orElse(source.materials());
    }

    void write(Source source, Mapping mapping, Survey survey, Optional<Project> project, List<Finding> findings)
            throws IOException {
        Writer out = new BufferedWriter(terminal.out(), 1 << 16);
        JsonWriter json = new JsonWriter(out);
        json.beginObject().name("lines").beginArray();
        source.drawing()
                .trace(
                        source.scale(mapping),
                        layer -> true,
                        trace -> trace.lines().forEach(line -> line(json, trace.layer(), line)));
        json.endArray().name("layers").beginArray();
        for (Survey.Layer layer : survey.layers()) {
            json.beginObject()
                    .name("name")
                    .value(layer.name())
                    .name("role")
                    .value(layer.role().key())
                    .endObject();
        }
        json.endArray().name("materials").beginArray();
        for (Material material : materials(source, project)) {
            json.beginObject().name("name").value(material.getName());
            for (EAttribute attribute : material.eClass().getEAllAttributes()) {
                if (material.eGet(attribute) instanceof Double number) {
                    json.name(attribute.getName()).value(number);
                }
            }
            json.endObject();
        }
        json.endArray().name("strata").beginArray();
        for (Stratum stratum :
                project.map(made -> Elements.all(made, Stratum.class)).orElse(List.of())) {
            line(json, Labels.name(stratum), Elements.points(stratum));
        }
        json.endArray()
                .name("findings")
                .jsonValue(new Json(terminal.locale()).findings(findings).toString())
                .endObject();
        out.append(System.lineSeparator()).flush();
    }

    private static void line(JsonWriter json, String name, List<Point> points) {

        try {
            json.beginObject().name("name").value(name).name("points").beginArray();
            for (Point point : points) {
                json.jsonValue("[" + point.x() + "," + point.y() + "]");
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
