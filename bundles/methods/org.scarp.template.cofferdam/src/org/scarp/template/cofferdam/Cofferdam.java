package org.scarp.template.cofferdam;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.template.Draft;
import org.scarp.api.template.Template;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.mechanics.cofferdam.Junction;

/** A soil cofferdam with water on its left, and its safety case. */
public final class Cofferdam implements Template {
    private static final String SECTION = "section";
    private static final String SCENARIO = "basic";

    @Override
    public Text name() {
        return Messages.COFFERDAM;
    }

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Inputs.ALL.stream(), Soils.parameters().stream()).toList();
    }

    @Override
    public Text advice(Arguments arguments) {
        Junction junction = Inputs.recommended(arguments);
        return Messages.ADVICE.with(junction.option(), junction.reason());
    }

    @Override
    public void build(Arguments arguments, Draft project) {
        Soils soils = new Soils(project, arguments);
        Site site = new Site(arguments, project.add("section", SECTION, Messages.SECTION), soils);
        new Body(site).draw();
        new Foundation(site).draw();
        project.add("scenario", SCENARIO, Messages.SCENARIO)
                .set("section", SECTION)
                .set("seepage", "unconfined");
        project.addAnalysis("safety-case", "cofferdam.safety-case", SCENARIO)
                .input("a", Numbers.exact(arguments.get(Inputs.ACCELERATION), Locale.ROOT))
                .input("drainSoil", soils.gravel())
                .input("soils", soils.table());
        Draft choice = project.addAnalysis("junction", "cofferdam.foundation-junction-choice", SCENARIO)
                .input("thickness", Numbers.exact(site.thickness, Locale.ROOT));
        Stream.of(Junction.ROCK, Inputs.AQUICLUDE, Junction.GROUTABLE)
                .forEach(flag -> choice.input(flag.key(), arguments.get(flag).toString()));
    }
}
