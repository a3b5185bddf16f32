package org.scarp.verification;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.geometry.Point;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Distribution;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.HeadLine;
import org.scarp.model.Material;
import org.scarp.model.Nail;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.PowerMaterial;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.SeepageLine;
import org.scarp.model.Stratum;
import org.scarp.model.Structure;
import org.scarp.model.TensionCrack;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Schema;

/** Builds the materials and the section of a case as ordinary elements of a project. */
final class CaseSection {
    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;

    final Project project = FACTORY.createProject();
    final Section section = identify(FACTORY.createSection());
    final Optional<WaterLine> water;
    final Optional<WaterLine> waterBefore;

    private final Map<String, Geomaterial> materials = new HashMap<>();
    /** Whether the case asks for seepage alone, which needs no weights or strengths. */
    private final boolean flowOnly;

    private int count;

    CaseSection(Node root) {
        flowOnly = root.get("analyses").items().stream()
                .allMatch(node -> node.text("type").equalsIgnoreCase("seepage"));
        project.setName(root.text("title"));
        project.setDescription((root.text("origin") + "\n" + root.text("notes")).strip());
        project.getSections().add(section);
        root.all("materials").forEach(this::addMaterial);
        root.all("random_variables").forEach(this::addRandomVariable);
        root.get("regions").items().forEach(this::addRegion);
        Optional<Node> lines = root.find("water")
                .map(node -> node.only("piezometric_line piezometric_line_before seepage pond_level"));
        water = lines.flatMap(node -> node.find("piezometric_line")).map(line -> addWater(line, root));
        waterBefore =
                lines.flatMap(node -> node.find("piezometric_line_before")).map(line -> addWater(line, root));
        lines.ifPresent(this::addSeepage);
        root.all("loads").forEach(this::addLoad);
        root.find("tension_crack").ifPresent(this::addCrack);
        root.all("reinforcement").forEach(this::addReinforcement);
        root.all("piles").forEach(this::addPiles);
    }

    <T extends @NonNull Element> T identify(T element) {
        element.setId(Schema.tag(element.eClass()) + "-" + ++count);
        return element;
    }

    static <T extends @NonNull Outline> T through(T outline, Node points) {
        points.points().forEach(point -> outline.getVertices().add(Elements.vertex(point.x(), point.y())));
        return outline;
    }

    private void addMaterial(Node node) {
        node.only("id unit_weight c phi ru c_increase power undrained k E nu dilation");
        Geomaterial material = identify(
                flowOnly
                        ? FACTORY.createImpenetrableMaterial()
                        : node.find("power").map(CaseSection::power).orElseGet(() -> mohrCoulomb(node)));
        material.setName(node.get("id").text());
        material.setGamma(flowOnly ? 0 : node.number("unit_weight"));
        node.ifNumber("k", material::setKx);
        node.ifNumber("E", material::setModulus);
        node.ifNumber("nu", material::setNu);
        node.ifNumber("dilation", material::setDilation);
        node.ifNumber("ru", material::setRu);
        if (materials.put(material.getName(), material) != null) {
            throw node.get("id").wrong(Messages.A_NEW_ID);
        }
        project.getMaterials().add(material);
    }

    private void addRandomVariable(Node node) {
        Node name = node.only("material property distribution sd").get("material");
        String property = node.get("property").oneOf("c", "phi", "unit_weight", "ru");
        RandomVariable random = identify(FACTORY.createRandomVariable());
        random.setElement(
                Optional.ofNullable(materials.get(name.text())).orElseThrow(() -> name.wrong(Messages.A_MATERIAL)));
        random.setProperty(property.equals("unit_weight") ? "gamma" : property);
        node.find("distribution")
                .ifPresent(kind -> random.setDistribution(Distribution.get(kind.oneOf("normal", "lognormal"))));
        random.setSd(node.number("sd"));
        project.getRandomVariables().add(random);
    }

    private static Geomaterial power(Node envelope) {
        PowerMaterial material = FACTORY.createPowerMaterial();
        material.setA(envelope.only("a b").number("a"));
        material.setB(envelope.number("b"));
        return material;
    }

    private static Geomaterial mohrCoulomb(Node node) {
        Material material = FACTORY.createMaterial();
        material.setC(node.number("c"));
        material.setPhi(node.number("phi"));
        node.find("c_increase").ifPresent(growth -> {
            material.setCRate(growth.only("per_m below_y").number("per_m"));
            material.setCDatum(growth.number("below_y"));
        });
        node.find("undrained").ifPresent(envelope -> {
            material.setD(envelope.only("d psi").number("d"));
            material.setPsi(envelope.number("psi"));
        });
        return material;
    }

    private void addRegion(Node node) {
        Node name = node.only("material polygon").get("material");
        Stratum stratum = through(identify(FACTORY.createStratum()), node.get("polygon"));
        stratum.setName(node.path() + ", " + name.text());
        stratum.setMaterial(
                Optional.ofNullable(materials.get(name.text())).orElseThrow(() -> name.wrong(Messages.A_MATERIAL)));
        section.getStrata().add(stratum);
    }

    private WaterLine addWater(Node points, Node root) {
        WaterLine line = through(identify(FACTORY.createWaterLine()), points);
        line.setName(points.path());
        root.ifNumber("unit_weight_water", line::setGammaW);
        section.getWaterLines().add(line);
        return line;
    }

    /** The heads at the level of the pond are open water. */
    private void addSeepage(Node water) {
        Optional<Node> pond = water.find("pond_level");
        water.find("seepage").ifPresent(seepage -> {
            for (Node node : seepage.only("heads seepage_faces").all("heads")) {
                HeadLine line = addSeepageLine(
                        FACTORY.createHeadLine(), node.only("head line").get("line"));
                line.setHead(node.number("head"));
                line.setOpenWater(
                        pond.filter(level -> level.number() == line.getHead()).isPresent());
            }
            seepage.all("seepage_faces").forEach(face -> addSeepageLine(FACTORY.createSeepageFace(), face));
        });
        if (pond.isPresent()
                && section.getSeepageLines().stream()
                        .noneMatch(line -> line instanceof HeadLine head && head.isOpenWater())) {
            throw pond.get().wrong(Messages.A_HEAD);
        }
    }

    private <T extends @NonNull SeepageLine> T addSeepageLine(T line, Node points) {
        line.setName(points.path());
        section.getSeepageLines().add(through(identify(line), points));
        return line;
    }

    private void addLoad(Node node) {
        DistributedLoad load = identify(FACTORY.createDistributedLoad());
        load.setName(node.only("x q").path());
        load.setX1(node.get("x").pair().x());
        load.setX2(node.get("x").pair().y());
        load.setQ1(node.get("q").pair().x());
        load.setQ2(node.get("q").pair().y());
        section.getLoads().add(load);
    }

    private void addCrack(Node node) {
        TensionCrack crack = identify(FACTORY.createTensionCrack());
        crack.setDepth(node.only("depth water_depth").number("depth"));
        node.ifNumber("water_depth", crack::setWaterDepth);
        section.getWeaknesses().add(crack);
    }

    private void addReinforcement(Node node) {
        Nail nail = through(
                FACTORY.createNail(),
                node.only("line tension application bond head_capacity").get("line"));
        nail.setTension(node.number("tension"));
        nail.setSpacing(1);
        // In this schema the head limits only a tie that has a bond.
        node.ifNumber("bond", bond -> {
            nail.setBond(bond);
            node.ifNumber("head_capacity", nail::setHeadCapacity);
        });
        addStructure(nail, node);
    }

    private void addPiles(Node node) {
        List<Point> ends =
                node.only("line spacing diameter force application").get("line").points();
        if (ends.size() != 2 || ends.get(0).x() != ends.get(1).x()) {
            throw node.get("line").wrong(Messages.A_VERTICAL);
        }
        PileRow row = FACTORY.createPileRow();
        row.setX(ends.get(0).x());
        row.setTop(ends.get(0).y());
        row.setBottom(ends.get(1).y());
        row.setSpacing(node.number("spacing"));
        node.ifNumber("diameter", row::setDiameter);
        row.setItoMatsui(node.get("force").text().equalsIgnoreCase("ito_matsui"));
        if (!row.isItoMatsui()) {
            row.setShear(node.number("force"));
        }
        addStructure(row, node);
    }

    private void addStructure(Structure structure, Node node) {
        structure.setName(node.path());
        structure.setApplication(
                org.scarp.model.Application.get(node.get("application").oneOf("active", "passive")));
        section.getStructures().add(identify(structure));
    }
}
