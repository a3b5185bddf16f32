package org.scarp.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ValueFiles;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.io.section.Imported;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Role;
import org.scarp.io.section.SectionImport;
import org.scarp.io.section.Source;
import org.scarp.io.section.SourceFile;
import org.scarp.io.section.Survey;
import org.scarp.io.table.Encodings;
import org.scarp.io.table.TableFile;
import org.scarp.io.table.Units;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code scarp import}: lists the lines of a drawing or table, and with {@code --out} makes a project of them. */
record ImportCommand(ParseResult call, MethodRegistry methods, Terminal terminal) {
    private static final String OUT = "--out";
    private static final String UNITS = "--units";
    private static final String SCALE_X = "--scale-x";
    private static final String SCALE_Y = "--scale-y";
    private static final String SHIFT_X = "--shift-x";
    private static final String SHIFT_Y = "--shift-y";
    private static final String TOLERANCE = "--tolerance";
    private static final String BOTTOM = "--bottom";

    private static final String ENCODING = "--encoding";
    private static final String MATERIALS = "--materials";
    private static final String LAYER = "--layer";
    private static final String METHOD = "--method";

    static CommandSpec withOptions(CommandSpec command) {
        Stream.of(OUT, UNITS, SCALE_X, SCALE_Y, SHIFT_X, SHIFT_Y, TOLERANCE, BOTTOM, ENCODING, MATERIALS)
                .forEach(name -> command.addOption(Cli.valued(name)));
        Stream.of(LAYER, METHOD)
                .forEach(name -> command.addOption(OptionSpec.builder(name)
                        .arity("1")
                        .paramLabel("VALUE")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build()));
        return command;
    }

    ExitStatus run(List<String> words) throws IOException {
        if (words.size() != 1) {
            throw Refusal.invalidInput(Messages.IMPORT_NEEDS);
        }
        String name = words.get(0);
        Mapping mapping = mapping();
        Optional<String> out = Cli.option(call, OUT);
        checkOutput(out);
        ValueFiles.Address address = ValueFiles.Address.of(name);
        Source source = about(name, () -> open(address.file()).source(address.sheet()));
        Survey survey = about(name, () -> Survey.of(source, mapping));
        List<Finding> findings = new ArrayList<>(survey.findings());
        Optional<Project> project = out.map(target -> {
            Imported imported = about(name, () -> SectionImport.build(source, survey, mapping, terminal.locale()));
            findings.addAll(imported.findings());
            return save(imported.with(materials(findings)), address.file(), target, findings);
        });
        print(survey, source, project, findings);
        out.ifPresent(target -> terminal.print("{0}", Messages.IMPORTED.with(target)));
        if (terminal.json()) {
            new ImportJson(terminal).write(source, mapping, survey, project, findings);
        }
        return ExitStatus.DONE;
    }

    /** The extension keeps a slip of the hand from replacing the drawing itself. */
    private void checkOutput(Optional<String> out) {
        if (out.isEmpty() && Stream.of(METHOD, MATERIALS, BOTTOM, TOLERANCE).anyMatch(call::hasMatchedOption)) {
            throw Refusal.invalidInput(Messages.IMPORT_NEEDS_OUT);
        }
        if (out.isPresent() && !out.get().toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION)) {
            throw Refusal.invalidInput(Messages.IMPORT_FORMAT, out.get());
        }
        for (String id : all(METHOD)) {
            if (methods.load(id).entry().kind() != MethodKind.SLICE
                    && methods.load(id).entry().kind() != MethodKind.SECTION) {
                throw Refusal.invalidInput(Messages.NOT_FOR_SECTIONS, id);
            }
        }
    }

    private SourceFile open(String name) {
        try {
            return SourceFile.read(
                    UserFiles.path(name), Cli.option(call, ENCODING).map(Encodings::named), terminal.locale());
        } catch (FileProblem e) {
            throw Refusal.invalidInput(e.reason());
        }
    }

    private List<Material> materials(List<Finding> findings) {
        return Cli.option(call, MATERIALS)
                .map(name -> {
                    ValueFiles.Address address = ValueFiles.Address.of(name);
                    return about(name, () -> open(address.file()).materials(address.sheet(), findings::add));
                })
                .orElse(List.of());
    }

    private Project save(Imported imported, String source, String target, List<Finding> findings) {
        Project project = ScarpFactory.eINSTANCE.createProject();
        project.setName(new File(source).getName().replaceFirst("\\.[^.]*$", ""));
        findings.addAll(imported.addTo(project, project.getName(), all(METHOD), terminal.locale()));
        findings.addAll(Imported.toMend(InputCheck.of(project)));
        try {
            ProjectFile.save(project, UserFiles.path(target));
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Json.located(e, target));
        }
        return project;
    }

    private void print(Survey survey, Source source, Optional<Project> project, List<Finding> findings) {
        if (!survey.layers().isEmpty()) {
            terminal.printColumns(
                    "",
                    Stream.concat(
                                    Stream.of(List.<Text>of(Messages.LAYER, Messages.LINE_COUNT, Messages.TAKEN_AS)),
                                    survey.layers().stream()
                                            .map(layer -> List.of(
                                                    Text.of(layer.name()),
                                                    Text.of(String.valueOf(layer.lines())),
                                                    Text.format(
                                                            "{0} ({1})",
                                                            layer.role().key(), layer.role()))))
                            .toList());
            terminal.print(
                    "{0}",
                    Messages.EXTENT.with(
                            survey.corners().get(0), survey.corners().get(1)));
        }
        terminal.printColumns(
                "",
                ImportJson.materials(source, project).stream()
                        .filter(material -> material.getGamma() > 0)
                        .map(material -> List.of(
                                Text.of(material.getName()),
                                Text.format("γ = {0}", new Amount(material.getGamma(), Unit.KN_PER_M3)),
                                Text.format("c = {0}", new Amount(material.getC(), Unit.KPA)),
                                Text.format("φ = {0}", new Amount(material.getPhi(), Unit.DEGREE))))
                        .toList());
        findings.forEach(finding -> terminal.print("{0}: {1}", finding.severity(), finding.message()));
    }

    private Mapping mapping() {
        Map<String, Role> roles = new HashMap<>();
        for (String assignment : all(LAYER)) {
            int sign = assignment.lastIndexOf('=');
            roles.put(
                    assignment.substring(0, Math.max(0, sign)),
                    Stream.of(Role.values())
                            .filter(role -> sign > 0 && role.key().equalsIgnoreCase(assignment.substring(sign + 1)))
                            .findFirst()
                            .orElseThrow(() -> Refusal.invalidInput(
                                    Messages.BAD_LAYER,
                                    assignment,
                                    Stream.of(Role.values()).map(Role::key).collect(Collectors.joining(", ")))));
        }
        return new Mapping(
                value(UNITS, unit -> Units.requireFactor(unit, Unit.METRE)),
                scale(SCALE_X),
                scale(SCALE_Y),
                length(SHIFT_X, Mapping.LEVELS).orElse(0),
                length(SHIFT_Y, Mapping.LEVELS).orElse(0),
                length(TOLERANCE, Mapping.TOLERANCES).orElse(Mapping.DEFAULT.tolerance()),
                length(BOTTOM, Mapping.LEVELS),
                roles);
    }

    private double scale(String option) {
        return value(option, text -> Mapping.scale(text, terminal.locale())).orElse(1);
    }

    private OptionalDouble length(String option, Range range) {
        return value(
                option,
                text -> ArgumentReader.inRange(
                        ArgumentReader.number(text, Unit.METRE, terminal.locale()), range, Unit.METRE));
    }

    private OptionalDouble value(String option, ToDoubleFunction<String> reading) {
        return about(
                option,
                () -> Cli.option(call, option).stream().mapToDouble(reading).findFirst());
    }

    private List<String> all(String option) {
        return call.matchedOptionValue(option, List.<String>of());
    }

    /** Puts the name of a file or an option before a refusal. */
    private static <T> T about(String subject, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal e) {
            throw TableFile.inFile(subject, e.finding());
        }
    }
}
