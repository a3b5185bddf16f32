package org.scarp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.engine.ProjectRun;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.report.Exports;
import org.scarp.report.Format;
import org.scarp.report.ProjectChapters;
import org.scarp.report.ReportOption;
import org.scarp.report.ReportSettings;
import org.scarp.report.Topic;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;
import picocli.CommandLine.ParseResult;

/** The report, drawings and tables that a call asks for. Its options are checked before anything is calculated. */
final class ExportCall {
    private static final String REPORT = "--report";
    private static final String DRAWINGS = "--drawings";
    private static final String TABLES = "--tables";
    private static final String ONLY = "--only";
    private static final String UNITS = "--units";
    private static final String OMIT = "--omit";

    private final ParseResult call;
    private final Terminal terminal;
    private final Optional<Target> report;
    private final Optional<Target> drawings;
    private final Optional<Target> tables;
    private final Optional<ReportSettings> settings;

    private record Target(String name, Format format) {}

    private interface Output {
        void writeTo(Path file) throws FileProblem;
    }

    ExportCall(ParseResult call, Terminal terminal) {
        this.call = call;
        this.terminal = terminal;
        report = target(REPORT, Format.REPORTS, Messages.REPORT_FORMAT);
        drawings = target(DRAWINGS, Format.DRAWINGS, Messages.FILE_FORMAT);
        tables = target(TABLES, Format.TABLES, Messages.FILE_FORMAT);
        boolean wanted = Stream.of(report, drawings, tables).anyMatch(Optional::isPresent);
        if (!wanted) {
            options().filter(call::hasMatchedOption).findFirst().ifPresent(idle -> {
                throw Refusal.invalidInput(Messages.NEEDS_OUTPUT, idle);
            });
        }
        if (option(ONLY)
                .filter(number -> !number.matches("[1-9]\\d{0,5}") || drawings.isEmpty() && tables.isEmpty())
                .isPresent()) {
            throw Refusal.invalidInput(Messages.BAD_ONLY);
        }
        settings = wanted ? Optional.of(ReportSettings.of(units().in(terminal.locale()), choices())) : Optional.empty();
    }

    /** Each takes one value. */
    static Stream<String> options() {
        return Stream.concat(
                Stream.of(REPORT, DRAWINGS, TABLES, ONLY, UNITS, OMIT),
                Stream.of(ReportOption.values()).map(option -> "--" + option.key()));
    }

    boolean isWanted() {
        return settings.isPresent();
    }

    /** Returns why some files could not be written. One that fails does not stop the others. */
    List<Finding> write(List<ProjectRun> projects) {
        List<Finding> problems = new ArrayList<>();
        if (isWanted() && !projects.isEmpty()) {
            Report composed = ProjectChapters.compose(projects, settings.orElseThrow());
            report.ifPresent(target -> write(
                    target.name,
                    Messages.REPORT_WRITTEN,
                    file -> Exports.report(composed, target.format, file),
                    problems));
            drawings.ifPresent(target -> writeDrawings(composed, target, problems));
            tables.ifPresent(target -> writeTables(composed, target, problems));
        }
        return problems;
    }

    private void writeDrawings(Report composed, Target target, List<Finding> problems) {
        List<Block.Figure> figures = chosen(composed.all(Block.Figure.class), Messages.NO_FIGURE, problems);
        for (Block.Figure figure : figures) {
            write(
                    figures.size() == 1 ? target.name : Exports.numbered(target.name, figure.number()),
                    Text.of(figure.caption()),
                    file -> Exports.drawing(figure, target.format, file),
                    problems);
        }
    }

    private void writeTables(Report composed, Target target, List<Finding> problems) {
        List<Block.Grid> grids = chosen(composed.tables(), Messages.NO_TABLE, problems);
        List<List<Block.Grid>> files = target.format == Format.XLSX && !grids.isEmpty()
                ? List.of(grids)
                : grids.stream().map(List::of).toList();
        for (List<Block.Grid> content : files) {
            write(
                    files.size() == 1
                            ? target.name
                            : Exports.numbered(target.name, content.get(0).number()),
                    content.size() == 1 ? Text.of(content.get(0).caption()) : Messages.TABLES_WRITTEN,
                    file -> Exports.tables(content, composed.locale(), target.format, file),
                    problems);
        }
    }

    private <T> List<T> chosen(List<T> all, Phrase missing, List<Finding> problems) {
        int number = option(ONLY).map(Integer::parseInt).orElse(1);
        if (number > all.size()) {
            problems.add(Finding.error(missing, number, all.size()));
            return List.of();
        }
        return option(ONLY).isPresent() ? all.subList(number - 1, number) : all;
    }

    private void write(String name, Text content, Output output, List<Finding> problems) {
        try {
            output.writeTo(UserFiles.path(name));
            terminal.print("{0}: {1}", content, name);
        } catch (FileProblem e) {
            problems.add(Json.located(e, name));
        }
    }

    private Optional<Target> target(String option, List<Format> formats, Phrase refusal) {
        return option(option)
                .map(name -> new Target(
                        name,
                        Format.of(name, formats)
                                .orElseThrow(() -> Refusal.invalidInput(refusal, name, Format.extensions(formats)))));
    }

    private UnitSystem units() {
        return switch (option(UNITS)
                .orElse(System.getProperty("scarp.units", "si"))
                .toLowerCase(Locale.ROOT)) {
            case "si" -> UnitSystem.SI;
            case "tf" -> UnitSystem.TONNE_FORCE;
            default -> throw Refusal.invalidInput(Messages.UNKNOWN_UNITS);
        };
    }

    private Map<ReportOption, String> choices() {
        Map<ReportOption, String> choices = new EnumMap<>(ReportOption.class);
        Stream.of(ReportOption.values())
                .forEach(each -> option("--" + each.key()).ifPresent(value -> choices.put(each, value)));
        Set<Topic> topics = Topic.read(choices.getOrDefault(ReportOption.SECTIONS, ReportOption.SECTIONS.preset()));
        topics.removeAll(Topic.read(option(OMIT).orElse("")));
        choices.put(ReportOption.SECTIONS, Topic.keys(topics));
        return choices;
    }

    private Optional<String> option(String name) {
        return Cli.option(call, name);
    }
}
