package org.scarp.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.engine.registry.Plugins;
import org.scarp.engine.registry.Watchdog;
import org.scarp.examples.Examples;
import org.scarp.kit.Kit;
import org.scarp.model.file.FileProblem;
import org.scarp.report.Topic;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and runs a command. No failure leaves it as a stack trace. */
public final class Cli {
    private static final String LANGUAGE = "--lang";
    private static final String JSON = "--json";
    private static final String CHECK = "--check";
    private static final String HELP = "--help";
    private static final String VERSION = "--version";
    private static final String REPORT = "--report";
    private static final String INPUT = "--input";
    private static final String SUMMARY = "--summary";
    private static final String PART = "--part";
    private static final String MERGE = "--merge";
    private static final String ADOPT = "--adopt";
    private static final String PROPOSAL = "--proposal";
    private static final String OUT = "--out";
    private static final String TIMEOUT = "--timeout";
    private static final String ID = "--id";

    private final PrintWriter out;
    private final PrintWriter err;
    private final Locale systemLocale;
    private final Workbench workbench;

    /** Opens the window, and returns when it is closed. */
    @FunctionalInterface
    public interface Workbench {
        void open(Optional<String> source, Locale locale) throws Exception;
    }

    public Cli(PrintWriter out, PrintWriter err, Locale systemLocale, Workbench workbench) {
        this.out = out;
        this.err = err;
        this.systemLocale = systemLocale;
        this.workbench = workbench;
    }

    /** Returns the exit status. */
    public int run(String... arguments) {
        // These two also shape the message about a call that cannot be parsed.
        Terminal terminal = new Terminal(
                out,
                err,
                language(arguments).map(Locale::forLanguageTag).orElse(systemLocale),
                List.of(arguments).contains(JSON));
        Finding failure;
        try {
            if (language(arguments)
                    .filter(language -> !language.matches("(?i)en|ru"))
                    .isPresent()) {
                throw Refusal.invalidInput(Messages.UNKNOWN_LANGUAGE);
            }
            return dispatch(new CommandLine(grammar()).setExpandAtFiles(false).parseArgs(arguments), terminal).code;
        } catch (UnmatchedArgumentException e) {
            failure = Finding.error(Messages.UNKNOWN_ARGUMENT, e.getUnmatched().get(0));
        } catch (ParameterException e) {
            failure = Finding.error(Messages.WRONG_CALL, String.valueOf(e.getMessage()));
        } catch (Refusal e) {
            failure = e.finding();
        } catch (OutOfMemoryError e) {
            failure = Finding.error(Messages.OUT_OF_MEMORY);
        } catch (Exception | LinkageError | StackOverflowError e) {
            failure = Finding.error(Messages.INTERNAL_ERROR, e.toString());
        } finally {
            out.flush();
        }
        List<Finding> findings = List.of(failure);
        terminal.complain(failure.message());
        terminal.printJson(() -> new Json(terminal.locale()).failure(findings));
        out.flush();
        return ExitStatus.BAD_INPUT.code;
    }

    private ExitStatus dispatch(ParseResult root, Terminal terminal) throws Exception {
        ParseResult call = root.hasSubcommand() ? root.subcommand() : root;
        List<String> words = call.matchedPositionalValue(0, List.<String>of());
        // First of all, since drop-ins may bring examples.
        MethodRegistry methods = MethodRegistry.discover();
        if (root.hasMatchedOption(HELP) || call.hasMatchedOption(HELP)) {
            out.println(Messages.USAGE
                    .with(String.join(", ", Examples.names()), Topic.keys(List.of(Topic.values())))
                    .in(terminal.locale()));
            return ExitStatus.DONE;
        }
        if (root.hasMatchedOption(VERSION)) {
            out.println(version());
            return ExitStatus.DONE;
        }
        if (!root.hasSubcommand()) {
            return openWorkbench(words, terminal);
        }
        if (!root.matchedPositionals().isEmpty()) {
            throw Refusal.invalidInput(
                    Messages.UNKNOWN_ARGUMENT,
                    root.matchedPositionals().get(0).stringValues().get(0));
        }
        String command = call.commandSpec().name();
        Engine engine =
                new Engine(methods, watchdog(call, command.equals("test") ? Kit.LIMIT : Double.POSITIVE_INFINITY));
        // These two tell of faulty plugins themselves.
        if (!List.of("plugins", "test").contains(command)) {
            methods.problems().forEach(problem -> terminal.complain(problem.message()));
        }
        return switch (command) {
            case "plugins" -> new PluginsCommand(new Plugins(methods), terminal).run(words);
            case "new-plugin" -> new NewPluginCommand(terminal).run(words, option(call, ID));
            case "test" -> new TestCommand(engine, terminal).run(words);
            case "run" -> runProjects(call, words, engine, terminal);
            case "calc" ->
                new CalcCommand(engine, terminal, call.hasMatchedOption(CHECK), new ExportCall(call, terminal))
                        .run(words, option(call, INPUT));
            case "materials" -> new MaterialsCommand(terminal).run(words);
            case "verify" -> new VerifyCommand(engine, terminal).run(words, option(call, REPORT));
            case "import" -> new ImportCommand(call, engine.methods(), terminal).run(words);
            default -> new MethodsCommand(engine.methods(), terminal).run(words);
        };
    }

    /** A firm's product is named first. */
    private static String version() {
        String scarp = "Scarp " + FrameworkUtil.getBundle(Cli.class).getVersion();
        return Optional.ofNullable(Platform.getProduct())
                .filter(product -> !"Scarp".equals(product.getName()))
                .map(product ->
                        product.getName() + " " + product.getDefiningBundle().getVersion() + " (" + scarp + ")")
                .orElse(scarp);
    }

    private static Watchdog watchdog(ParseResult call, double usualLimit) {
        return Watchdog.usual()
                .within(option(call, TIMEOUT)
                        .map(text -> Numbers.parse(text, Locale.ROOT).stream()
                                .filter(seconds -> seconds > 0)
                                .findFirst()
                                .orElseThrow(() -> Refusal.invalidInput(Messages.BAD_TIMEOUT, text)))
                        .orElse(usualLimit));
    }

    private static ExitStatus runProjects(ParseResult call, List<String> sources, Engine engine, Terminal terminal) {
        if (sources.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_FILE);
        }
        boolean adopts = Stream.of(ADOPT, PROPOSAL, OUT).anyMatch(call::hasMatchedOption);
        ExportCall exports = new ExportCall(call, terminal);
        boolean reports = exports.isWanted() || Stream.of(SUMMARY, CHECK, MERGE).anyMatch(call::hasMatchedOption);
        if (call.hasMatchedOption(PART)) {
            if (adopts || reports) {
                throw Refusal.invalidInput(Messages.PART_ALONE);
            }
            Parts.write(option(call, PART).orElseThrow(), sources, engine, terminal);
            return ExitStatus.DONE;
        }
        if (adopts) {
            return new AdoptCommand(engine, terminal)
                    .run(reports ? List.of() : sources, option(call, ADOPT), option(call, PROPOSAL), option(call, OUT));
        }
        return new RunCommand(engine, terminal, call.hasMatchedOption(CHECK))
                .run(sources, exports, option(call, SUMMARY), call.matchedOptionValue(MERGE, List.<String>of()));
    }

    private ExitStatus openWorkbench(List<String> words, Terminal terminal) throws Exception {
        Optional<String> source = words.stream().findFirst();
        if (source.isPresent()) {
            String name = source.get();
            if (words.size() > 1 || name.matches("[a-z]+") && !Files.exists(Path.of(name))) {
                throw Refusal.invalidInput(Messages.UNKNOWN_COMMAND, name);
            }
            try {
                Examples.open(name, terminal.locale());
            } catch (FileProblem e) {
                throw Refusal.invalidInput(Json.located(e, name));
            }
        }
        workbench.open(source, terminal.locale());
        return ExitStatus.DONE;
    }

    /** The commands with their flags. */
    public static CommandSpec grammar() {
        CommandSpec run = command()
                .addOption(flag(CHECK))
                .addOption(OptionSpec.builder(MERGE)
                        .arity("1..*")
                        .paramLabel("PART")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build());
        Stream.of(SUMMARY, PART, ADOPT, PROPOSAL, OUT, TIMEOUT).forEach(name -> run.addOption(valued(name)));
        CommandSpec calc =
                command().addOption(flag(CHECK)).addOption(valued(INPUT)).addOption(valued(TIMEOUT));
        ExportCall.options().forEach(name -> Stream.of(run, calc).forEach(command -> command.addOption(valued(name))));
        return command()
                .addOption(flag(VERSION))
                .addSubcommand("run", run)
                .addSubcommand("calc", calc)
                .addSubcommand("import", ImportCommand.withOptions(command()))
                .addSubcommand("verify", command().addOption(valued(REPORT)))
                .addSubcommand("materials", command())
                .addSubcommand("plugins", command())
                .addSubcommand("new-plugin", command().addOption(valued(ID)))
                .addSubcommand("test", command().addOption(valued(TIMEOUT)))
                .addSubcommand("methods", command());
    }

    private static CommandSpec command() {
        return CommandSpec.create()
                .addOption(OptionSpec.builder("-h", HELP).usageHelp(true).build())
                .addOption(flag(JSON))
                .addOption(valued(LANGUAGE))
                .addPositional(PositionalParamSpec.builder()
                        .arity("0..*")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build());
    }

    private static OptionSpec flag(String name) {
        return OptionSpec.builder(name).arity("0").type(boolean.class).build();
    }

    static OptionSpec valued(String name) {
        return OptionSpec.builder(name)
                .arity("1")
                .paramLabel("VALUE")
                .type(String.class)
                .build();
    }

    static Optional<String> option(ParseResult call, String name) {
        return call.hasMatchedOption(name) ? Optional.of(call.matchedOptionValue(name, "")) : Optional.empty();
    }

    static Optional<String> language(String... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].startsWith(LANGUAGE + "=")) {
                return Optional.of(arguments[i].substring(LANGUAGE.length() + 1));
            }
            if (arguments[i].equals(LANGUAGE) && i + 1 < arguments.length) {
                return Optional.of(arguments[i + 1]);
            }
        }
        return Optional.empty();
    }
}
